// Under each library, `<app-button href>` must do what `<a>` does with the same attributes.
import { expect, html, line, open, test, until } from '../support/page.js';
import { TOKEN_METAS } from '../support/senders.js';

const REST = '<input id="more" name="more" value="1"><p id="out">Out</p>';
const ANSWER = html('<main id="swup"><p id="out">New <b id="part">part</b></p></main>', {
  load: [],
});
const TELLING_HEADERS = /^(hx-|x-(up-(target|mode)|requested-with|mine|csrf)|turbo-frame|upgrade-)/;

const boosted = (version) => ({
  load: [`htmx${version}.js`],
  around: `hx-boost${version === 4 ? ':inherited' : ''}="true"`,
  // In htmx 4 the header names the tag that has the verb.
  rename: (value) => value.replace('app-button', 'a'),
  attributes: [
    '',
    'hx-boost="false"',
    'hx-get="part" hx-target="#out"',
    'hx-post="part" hx-target="#out" hx-confirm="Sure?"',
    'hx-get="part" hx-trigger="never"',
    'hx-confirm="Sure?" hx-target="#out"',
    'hx-target="next" hx-swap="afterend" hx-select="#part" hx-push-url="false"',
    `hx-target="#out" hx-include="#more" hx-headers='{"X-Mine":"1"}' hx-vals='js:{asked: confirm("Once?")}'`,
  ],
});
const ujs = (...load) => ({
  load,
  attributes: [
    'data-confirm="Sure?"',
    'data-method="delete" data-confirm="Sure?"',
    'data-remote="true" data-type="json" data-params="k=v"',
    'data-remote="true" data-method="put" data-disable-with="Wait"',
  ],
});
const turbo = (file) => ({
  load: [file],
  around: 'data-turbo-prefetch="false"',
  attributes: ['', 'data-turbo="false"', 'data-turbo-frame="frame"', 'data-turbo-action="replace"'],
});

const LIBRARIES = {
  'htmx 1.9': boosted(1),
  'htmx 2': boosted(2),
  'htmx 2, with no inheritance': {
    load: ['htmx2.js'],
    head: `<meta name="htmx-config" content='{"disableInheritance":true}'>`,
    attributes: ['hx-boost="true" hx-target="#out" hx-confirm="Sure?"'],
  },
  'htmx 2, with no global': {
    ...boosted(2),
    load: ['htmx2-module.js'],
    attributes: ['hx-get="part" hx-target="#out" hx-confirm="Sure?"', 'hx-target="#out"'],
  },
  'htmx 4': boosted(4),
  'htmx 4, with no boost around': {
    load: ['htmx4.js'],
    attributes: ['hx-boost="true" hx-target="#out"'],
  },
  'Turbo 7': turbo('turbo-rails7.js'),
  'Turbo 8': turbo('turbo.js'),
  Unpoly: {
    load: ['unpoly.js'],
    attributes: [
      'up-follow="false"',
      'up-target="#out" up-confirm="Sure?" up-history="true"',
      `up-target="#out" up-href="part" up-params='{"k":"v"}' up-headers='{"X-Mine":"1"}'`,
      'up-target="#out" up-instant',
    ],
  },
  'rails-ujs': ujs('rails-ujs.js'),
  'jquery-ujs': ujs('jquery.js', 'jquery-ujs.js'),
  swup: {
    load: ['swup-links.js'],
    attributes: ['', 'data-no-swup', 'data-swup-history="replace"'],
  },
};

/** Each library's sign that it has dealt with an answer. */
const DONE = `htmx:afterSettle htmx:finally:request turbo:load turbo:frame-load up:fragment:inserted
  ajax:complete swup:visit:end`.split(/\s+/);

/** All that a click does: the questions, the requests, and the page afterwards. */
async function outcome({ load, around = '', head = '', rename = String }, tag, attributes) {
  const page = await open(
    `<main id="swup" ${around}><${tag} id="go" href="next" ${attributes}>Go</${tag}><i>Next</i>${REST}
    <turbo-frame id="frame">Frame</turbo-frame></main>`,
    {
      load: ['app-buttons.js', ...load],
      head: TOKEN_METAS + head,
      replies: Object.fromEntries(
        ['next', 'part'].map((path) => [
          path,
          {
            body: ANSWER.replace('</main>', '<turbo-frame id="frame">Framed</turbo-frame></main>'),
          },
        ]),
      ),
    },
  );
  const { document: before } = page;
  const questions = [];
  const actions = [];
  let isDone = false;
  page.window.confirm = (question) => !!questions.push(question);
  for (const name of ['pushState', 'replaceState']) {
    const change = page.window.history[name].bind(page.window.history);
    page.window.history[name] = (...values) => (actions.push(name), change(...values));
  }
  for (const type of DONE) before.addEventListener(type, () => (isDone = true));
  page.window.jQuery?.(before).on('ajax:complete', () => (isDone = true));

  await page.click('#go');
  await page.request();
  await until(() => (page.document === before ? isDone : page.isLoaded()), 'the result');
  await page.settle();
  const result = {
    questions,
    requests: (await page.state()).log.map((request) => [
      line(request),
      ...Object.entries(request.headers)
        .filter(([name]) => TELLING_HEADERS.test(name))
        .map((header) => rename(header.join(': ').replace(page.id, '')))
        .sort(),
    ]),
    isPushed: actions.includes('pushState'),
    isSamePage: page.document === before,
    text: page.document.body.innerText.replace(/\s|Loading/g, ''),
    address: page.window.location.href.replace(page.id, ''),
  };
  page.frame.remove();
  return result;
}

for (const [name, library] of Object.entries(LIBRARIES)) {
  describe(`a link under ${name}`, () => {
    for (const attributes of library.attributes) {
      test(`is as an <a>, with [${attributes}]`, async () => {
        const expected = await outcome(library, 'a', attributes);
        expect(expected.requests).to.have.length(1);
        expect(await outcome(library, 'app-button', attributes)).to.deep.equal(expected);
      });
    }
  });
}

test('without window.htmx, a boosted link whose verb waits for another event keeps its click', async () => {
  const page = await open(
    '<div hx-boost="true"><app-button href="next" hx-get="part" hx-trigger="never">Go</app-button></div>',
    { load: ['app-buttons.js', 'htmx2-module.js'], replies: { next: { status: 204 } } },
  );
  await page.click('app-button');
  expect((await page.request()).path).to.equal('next');
});
