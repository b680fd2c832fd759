import { expect, open, test, until } from '../support/page.js';

describe('a library without its integration', () => {
  const FORM = '<form method="dialog"><app-button>Go</app-button></form>';

  const script = (path) => `<script src="/node_modules/${path}"></script>`;
  const BOOTSTRAP = script('bootstrap/dist/js/bootstrap.bundle.js');

  for (const [name, file, head] of [
    ['turbo', 'turbo.js'],
    ['htmx', 'htmx1.js'],
    ['htmx', 'htmx2.js'],
    ['htmx', 'htmx4.js'],
    ['unpoly', 'unpoly.js'],
    ['ujs', 'rails-ujs.js'],
    ['ujs', 'jquery.js', script('jquery-ujs/src/rails.js')],
    ['bootstrap', 'jquery.js', BOOTSTRAP],
  ]) {
    test(`is warned of once: ${name}, with ${file}`, async () => {
      const page = await open(FORM, { load: ['core.dev.js', file], head });
      await until(() => page.warnings.length);
      await page.click('button');
      expect(page.warnings).to.have.length(1);
      expect(page.warnings[0]).to.include(`Import "app-buttons/${name}"`);
    });
  }

  // A submit event checks at once, so these need not wait.
  for (const [load, head] of [
    [['core.dev.js']],
    [['core-and-turbo.dev.js', 'turbo.js']],
    [['app-buttons.dev.js', 'turbo.js', 'htmx2.js', 'unpoly.js', 'rails-ujs.js'], BOOTSTRAP],
  ]) {
    test(`is not found with ${load.join(', ')}`, async () => {
      const page = await open(`${FORM}<p id="htmx"></p><p id="bootstrap"></p>`, { load, head });
      const submits = page.record('submit');
      await page.click('button');
      await until(() => submits.length);
      expect(page.warnings).to.deep.equal([]);
    });
  }
});

describe('a script that sends a form', () => {
  const FETCH = `fetch('a', { method: 'post' })`;
  const XHR = `const request = new XMLHttpRequest(); request.open('post', 'a'); request.send()`;
  const BUTTON = '<app-button>Go</app-button>';

  const form = (script, attributes = '', button = BUTTON) =>
    `<form ${attributes} onsubmit="event.preventDefault(); ${script}">${button}</form>`;

  /** Presses the button, and gives the warnings once the page has the timing of the request. */
  async function warningsAfterPress(markup, libraries = []) {
    const page = await open(markup, {
      load: ['app-buttons.dev.js', ...libraries],
      replies: { a: { status: 204, hold: true } },
    });
    const { fetch, XMLHttpRequest, performance } = page.window;
    const { send } = XMLHttpRequest.prototype;
    await page.click(page.$('button') ?? page.$('div').shadowRoot.querySelector('button'));
    await page.held();
    if (!page.$('[data-app-guard]')) {
      expect([page.window.fetch, XMLHttpRequest.prototype.send]).to.deep.equal([fetch, send]);
    }
    await page.release();
    await until(() => performance.getEntriesByName(page.url('a')).length);
    await page.settle();
    return page.warnings;
  }

  for (const [what, markup] of Object.entries({
    fetch: form(FETCH),
    XMLHttpRequest: form(XHR, 'method="post"'),
    'a native button': form(FETCH, '', '<button>Go</button>'),
    'a field named localName': form(FETCH, '', `<input name="localName">${BUTTON}`),
    'a shadow root': `<div><template shadowrootmode="open">${form(FETCH)}</template></div>`,
  })) {
    test(`is warned of where nothing guards it: ${what}`, async () => {
      const warnings = await warningsAfterPress(markup);
      await until(() => warnings.length);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.match(/^<form>: a script sent it.*Add data-app-guard/);
    });
  }

  for (const [what, markup, libraries] of [
    ['data-app-guard', `<main data-app-guard>${form(FETCH)}</main>`],
    ['data-app-guard="false"', form(FETCH, 'data-app-guard="false"')],
    [
      'data-app-guard around a button-to, whose form is elsewhere',
      `<p data-app-guard><app-button-to action="a">Go</app-button-to></p>
      <script>addEventListener('submit', (event) => (event.preventDefault(), ${FETCH}))</script>`,
    ],
    ['busyUntil', form(`event.submitter.parentNode.busyUntil(${FETCH})`)],
    ['a button that the page disables', form(`event.submitter.disabled = true; ${FETCH}`)],
    ['method="get"', form(`fetch('a')`, 'method="get"')],
    ['a beacon', form(`navigator.sendBeacon('a')`)],
    ['a much later request', form(`setTimeout(() => ${FETCH}, 400)`)],
    ['Turbo', `<form method="post" action="a">${BUTTON}</form>`, ['turbo.js']],
    ['htmx', `<form hx-post="a">${BUTTON}</form>`, ['htmx2.js']],
  ]) {
    test(`is not warned of with ${what}`, async () => {
      expect(await warningsAfterPress(markup, libraries)).to.deep.equal([]);
    });
  }
});

test('the production builds hold none of these warnings', async () => {
  const words = ['without its integration', 'a script sent it', 'its label will not change'];
  const found = async (file) => {
    const text = await (await fetch(`/dist/${file}`)).text();
    return words.filter((each) => text.includes(each));
  };
  expect(await found('app-buttons.dev.js')).to.deep.equal(words);
  expect(await found('app-buttons.min.js')).to.deep.equal([]);
});
