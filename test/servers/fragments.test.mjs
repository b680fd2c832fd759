// A helper's button-to that arrives inside a form, by a Turbo stream, a Turbo frame or htmx.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inEachBrowser, serveSites } from '../support/drivers.mjs';
import { html, Site } from '../support/site.js';
import { HELPERS } from './fixtures/helpers.mjs';

const origin = await serveSites();

const stream = (attributes, content) =>
  `<turbo-stream action="append" ${attributes}><template>${content}</template></turbo-stream>`;

const [railsButton, railsForms] = HELPERS.rails
  .render(
    ['<%= app_button_to "Go", "a", method: :delete, params: { id: 7 } %>|<%= app_button_forms %>'],
    origin,
  )[0]
  .split('|');
const [djangoButton, djangoForms] = HELPERS.django
  .render(
    ['{% app_button_to "Go" "a" method="delete" param_id=7 %}|{% app_button_forms %}'],
    origin,
  )[0]
  .split('|');

const htmx = (library) => ({
  library,
  trigger: '<button id="load" hx-get="fragment" hx-target="#list">Load</button>',
  reply: (hasForms) => ({
    body: djangoButton + (hasForms ? `<div hx-swap-oob="beforeend:body">${djangoForms}</div>` : ''),
  }),
  token: 'csrfmiddlewaretoken',
});

const WAYS = {
  'a Turbo stream': {
    library: 'turbo.js',
    trigger: '<a id="load" href="fragment" data-turbo-stream>Load</a>',
    reply: (hasForms) => ({
      headers: { 'content-type': 'text/vnd.turbo-stream.html' },
      body:
        stream('target="list"', railsButton) +
        (hasForms ? stream('targets="body"', railsForms) : ''),
    }),
    token: 'authenticity_token',
  },
  'htmx 2': htmx('htmx2.js'),
  'htmx 4': htmx('htmx4.js'),
};

inEachBrowser("a helper's fragment", (browser) => {
  async function pressIn(body, load, replies, head = '') {
    const site = new Site(origin);
    const page = { quiet: true, body: html(body, { load, head }) };
    await site.reply({ page, a: { status: 204 }, ...replies });
    await browser.goto(site.url('page'));
    await browser.click('#load');
    await browser.waitFor((count) => document.forms.length >= count, replies.fragment.forms ?? 0);
    await browser.click('app-button-to > button');
    const { method, path, fields, headers } = await site.request();
    const sorted = fields.map(([name, value]) => (value.length > 40 ? name : `${name}=${value}`));
    return { request: `${method} ${path} ${sorted.sort().join('&')}`, headers };
  }

  for (const [way, { library, trigger, reply, token }] of Object.entries(WAYS)) {
    const body = `${trigger}<form action="outer"><input name="t" required><div id="list"></div></form>`;
    const fragment = (hasForms) => ({
      fragment: { quiet: true, forms: hasForms ? 2 : 1, ...reply(hasForms) },
    });

    for (const load of [[library], [library, 'app-buttons.js']]) {
      test(`from ${way} with its forms, under ${load.join(' and ')}`, async () => {
        const { request } = await pressIn(body, load, fragment(true));
        assert.equal(request, `POST a _method=delete&${token}&id=7`);
      });
    }

    test(`from ${way} without its forms, with the page's token`, async () => {
      const head = '<meta name="csrf-token" content="page">';
      const { request } = await pressIn(body, [library, 'app-buttons.js'], fragment(false), head);
      assert.equal(request, 'POST a _method=delete&_token=page&id=7');
    });
  }

  test('in a Turbo frame answers in that frame, though its fallback form is outside', async () => {
    const frame = (content) => `<turbo-frame id="list">${content}</turbo-frame>`;
    const { request, headers } = await pressIn(
      frame('<a id="load" href="fragment">Load</a>') + railsForms,
      ['turbo.js', 'app-buttons.js'],
      { fragment: { quiet: true, body: frame(railsButton) } },
    );
    assert.equal(request, 'POST a _method=delete&authenticity_token&id=7');
    assert.equal(headers['turbo-frame'], 'list');
  });
});
