// A boosted button-to must get from htmx what a plain form in its place gets.
import { expect, open, test, until } from '../../support/page.js';
import { hidden, show } from '../../support/senders.js';

const ANSWER = '<b id="part">Part</b><i id="extra">Extra</i>';
const AROUND = `<p id="out">Out</p><p id="extra">Old</p><input id="more" name="more" value="1"><span id="wait"></span>`;

/** Attributes of an outer and an inner ancestor, and of the form or button itself. `~` marks what is inherited. */
const PLACES = [
  ['hx-target~="#out"'],
  ['hx-target~="this"'],
  ['hx-target~="#out"', 'hx-target~="this"'],
  ['hx-target~="closest section"'],
  ['hx-target~="next p"'],
  ['hx-target~="previous p"'],
  ['hx-target~="next"'],
  ['hx-target~="find button"'],
  ['hx-target~="previous"'],
  ['', '', 'hx-target="closest div" hx-swap="beforeend"'],
  ['data-hx-target~="#out" data-hx-swap~="afterend"'],
  ['hx-target~="#out" hx-select~="#part"'],
  ['hx-target~="#out" hx-select~="#part" hx-select-oob~="#extra"'],
  ['hx-target~="#out" hx-push-url~="pushed"'],
  ['hx-target~="#out" hx-push-url~="false" hx-replace-url~="replaced"'],
  [
    `hx-target~="#out" hx-headers~='{"X-A":"outer","X-B":"outer"}'`,
    `hx-headers~='{"X-B":"inner"}'`,
  ],
  [`hx-target~="#out" hx-headers~='{"X-A":"outer"}'`, `hx-headers~:append='{"X-B":"inner"}'`],
  [
    `hx-target~="#out" hx-vals~='{"a":1,"k":"outer"}'`,
    `hx-vals~='js:{b: 1 + 1}'`,
    `hx-vals='{"do":"vals"}'`,
  ],
  ['hx-target~="#out" hx-vars~="a:1"'],
  ['hx-target~="#out"', 'hx-swap~="beforeend" hx-disinherit="hx-swap"'],
  ['hx-target~="#out" hx-confirm~="Outer?"', 'hx-confirm~="unset"'],
  ['hx-target~="#out" hx-confirm~="Sure?" hx-prompt~="Why?"'],
  ['hx-target~="#out" hx-include~="#more"'],
  ['hx-target~="#out" hx-include~="closest div"'],
  ['hx-target~="#out" hx-params~="not k"'],
  ['hx-target~="#out" hx-encoding~="multipart/form-data"'],
  ['hx-target~="#out" hx-indicator~="#wait"', 'hx-sync~="this:drop"'],
  ['hx-target~="#out" hx-indicator~="closest section" hx-disabled-elt~="#more"'],
  [`hx-target~="#out" hx-request~='{"timeout":60000}' hx-config~='{"headers":{"X-C":"1"}}'`],
  ['hx-target~="#out"', 'hx-ext~="mark"'],
];

for (const version of [1, 2, 4]) {
  describe(`htmx ${version}: a boosted button-to is as a plain form`, () => {
    const written = (attributes = '') =>
      attributes.replaceAll('~', version === 4 ? ':inherited' : '');
    let page, questions;
    async function start() {
      page = await open(
        `<main></main><div ${written(`hx-vals~='{"host":1}'`)}><app-form-host></app-form-host></div>`,
        {
          load: ['app-buttons.js', `htmx${version}.js`],
          replies: { a: { hold: true, body: ANSWER } },
        },
      );
      page.window.confirm = page.window.prompt = (question) =>
        questions.push(question) && 'Because';
      page.window.htmx.defineExtension?.('mark', {
        onEvent(name, { detail }) {
          if (name === 'htmx:configRequest') detail.headers['X-Mark'] = '1';
        },
      });
    }

    /** All that a press does: the request, the page while it is under way, and the page afterwards. */
    async function outcome([outer, inner], content) {
      questions = [];
      // WebKit limits how often the history may change.
      if (page.document.URL !== page.url('page'))
        page.window.history.replaceState(null, '', 'page');
      await show(
        page,
        `<section ${written(`hx-boost~="true" hx-push-url~="false"`.replace(outer.includes('push-url') ? / .*/ : '', ''))} ${written(outer)}>
        <div ${written(inner)}><input name="near" value="1"><p>Before</p>${content}<p>After</p></div></section>${AROUND}`,
      );
      const { length } = (await page.state()).log;
      const ends = page.record(version === 4 ? 'htmx:finally:request' : 'htmx:afterSettle');
      page.$('main button').click();
      const { method, path, query, fields, headers } = await page.request(length + 1);
      const meanwhile = page
        .$$('main :is(section, span).htmx-request, #more:disabled')
        .map((each) => each.localName);
      await page.release();
      await until(() => ends.length && !page.$('[data-busy]'));
      return {
        request: [method, path, query, ...fields.map(String).sort()],
        headers: {
          ...headers,
          'content-type': headers['content-type'].split(';')[0],
          'content-length': '',
        },
        questions,
        meanwhile,
        text: page.$('main').textContent.replace(/\s+/g, ''),
        address: page.window.location.href,
      };
    }

    for (const [outer, inner = '', own = ''] of PLACES) {
      test(`under [${outer}] [${inner}] [${own}]`, async () => {
        const plain = `<form action="a" method="post" ${own}>${hidden('k', 'v')}${hidden('_method', 'delete')}<button name="do" value="it">Go</button></form>`;
        const ours = `<app-button-to action="a" method="delete" name="do" value="it" params='{"k":"v"}' ${own}>Go</app-button-to>`;
        await start();
        const expected = await outcome([outer, inner], plain);
        expect(await outcome([outer, inner], ours)).to.deep.equal(expected);
        expect(page.$$('app-form-host')).to.have.length(1);
      });
    }
  });
}
