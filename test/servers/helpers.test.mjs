// What the Rails helper and the Django tags write, pressed before our script arrives and after.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { inEachBrowser, serveSites } from '../support/drivers.mjs';
import { html, Site } from '../support/site.js';
import { CASES } from './fixtures/cases.mjs';
import { HELPERS } from './fixtures/helpers.mjs';

const [site, foreignSite] = [new Site(await serveSites()), new Site(await serveSites())];
const text = '"><i>Zoë & 李';
const values = {
  text,
  nested: { a: { b: [1, 2.5] }, rows: [{ c: 1 }, { c: 2 }], no: false, none: null, e: [], text },
  query: 'q=red&tag=a&tag=%22%3E%3Cb%3E&page=1',
  here: site.url('a'),
  elsewhere: foreignSite.url('a'),
  disguised: foreignSite.url('a').replace('http://', '/\\'),
};

/** A request with its fields sorted by name. Tokens are masked anew each time, so only named. */
function summary({ method, path, query, fields }) {
  const named = fields
    .map(([name, value]) => (/token$/.test(name) && value.length > 40 ? ['TOKEN'] : [name, value]))
    .sort(([a], [b]) => Number(a > b) - Number(a < b));
  const url = path + (method === 'GET' ? '' : query);
  return `${method} ${url} ${named.map((field) => field.join('=')).join('&')}`.trim();
}

async function open(browser, body) {
  const page = { quiet: true, body: html(body, { load: ['app-buttons.css'] }) };
  await site.reply({ page, a: { status: 204 }, outer: { status: 204 } });
  await foreignSite.reply({ a: { status: 204 } });
  await browser.goto(site.url('page'));
}

async function addScript(browser) {
  await browser.run(() => {
    const src = '/lib/app-buttons.js';
    document.head.append(Object.assign(document.createElement('script'), { src }));
  });
  await browser.waitFor(() => !!window.AppButtons);
}

async function requestAfter(press, server = site) {
  const before = (await server.state()).log.length;
  await press();
  return summary(await server.request(before + 1));
}

/** Presses a control, and says whether the browser set out to submit a form or follow a link. */
async function setsOut(browser, selector) {
  await browser.run(() => {
    window.hasSetOut = false;
    window.onsubmit = (event) => void (window.hasSetOut = !event.defaultPrevented);
  });
  await browser.click(selector);
  return browser.run(
    (selector) => window.hasSetOut || document.querySelector(selector).hasAttribute('href'),
    selector,
  );
}

const boxes = () =>
  [...document.querySelectorAll('.case :is(button, a), #end')].map((control) => {
    const { x, y, width, height } = control.getBoundingClientRect();
    return `${control.closest('.case')?.dataset.title}: ${[x, y, width, height].map(Math.round)}`;
  });

for (const [name, { render, call, token }] of Object.entries(HELPERS)) {
  const cases = Object.entries(CASES).filter(([, each]) => each[name]);
  const forms = cases.map(
    ([title, each], index) => `
      <form class="case" id="case-${index}" data-title='${title}' action="outer" method="post">
        <input type="hidden" name="_method" value="patch"><input name="title" value="T">
        ${call(each[name])}
      </form>`,
  );
  const [page, switched] = render(
    [
      `${token} ${forms.join('')} <input id="end" form="joined" name="email" value="e">
       <form id="shared" method="post"><input type="hidden" name="scope" value="all"></form>
       ${call('app_button_forms')}`,
      `<form action="a" method="post">${call(
        {
          rails: 'app_button "Go", disabled: true, enable_on: "ready"',
          django: 'app_button "Go" disabled=True enable_on="ready"',
        }[name],
      )}</form>`,
    ],
    site.origin,
    values,
  );
  assert.doesNotMatch(page, /^Error/);

  inEachBrowser(`the ${name} helper`, (browser) => {
    function pressEach(expected) {
      for (const [index, [title, each]] of cases.entries()) {
        test(title, async () => {
          const control = `#case-${index} :is(button, a)`;
          if (!expected(each)) return assert.equal(await setsOut(browser, control), false);

          const server = each.isForeign ? foreignSite : site;
          const request = await requestAfter(() => browser.click(control), server);
          // The script adds Rails' session token where a button changes the form's verb or path.
          assert.equal(
            each.withPageToken ? request.replace('TOKEN&', '') : request,
            expected(each),
          );
        });
      }
    }

    describe('before the script', () => {
      test("writes users' text as text", async () => {
        await open(browser, page);
        assert.equal((await browser.text('app-button-to[block]')).trim(), text);
      });
      pressEach((each) => ('plain' in each ? each.plain : each.sends));
    });

    describe('when the script arrives', () => {
      test('nothing moves', async () => {
        await open(browser, page);
        const before = await browser.run(boxes);
        await addScript(browser);
        assert.equal(before.length, cases.length + 1);
        assert.deepEqual(await browser.run(boxes), before);
      });
      pressEach((each) => each.sends);

      test('a name that came from the tooltip is read once, and follows the tooltip', async () => {
        const spoken = () => {
          const control = document.querySelector('[tooltip^=More] > button');
          return `${control.getAttribute('aria-label')}, ${control.getAttribute('aria-description')}`;
        };
        await open(browser, page);
        assert.equal(await browser.run(spoken), 'More, null');
        await addScript(browser);
        assert.equal(await browser.run(spoken), 'More, null');
        await browser.run(() => void (document.querySelector('[tooltip=More]').tooltip += ' ways'));
        assert.equal(await browser.run(spoken), 'More ways, null');
      });

      test('a disabled button can be enabled through its element', async () => {
        await open(browser, switched);
        assert.equal(await setsOut(browser, 'button'), false);
        await addScript(browser);
        await browser.run(() => void window.dispatchEvent(new Event('ready')));
        assert.equal(await requestAfter(() => browser.click('button')), 'POST a');
      });
    });
  });
}
