// Loads every HTML example of the manual in the development build, and runs its recipes as written.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { inEachBrowser } from '../support/drivers.mjs';
import { press, problemsOf, TOKEN, visit } from '../support/example-page.mjs';
import { blocks, example } from '../support/manual.mjs';

const inScript = (code) => `<script>${code}</script>`;
const fill = (browser) =>
  browser.run(() => {
    for (const input of document.querySelectorAll('[required]')) input.value = 'a@example.com';
  });
const isBusy = (browser) => browser.waitFor(() => !!document.querySelector('[data-busy]'));
const isIdle = (browser) => browser.waitFor(() => !document.querySelector('[data-busy]'));

/** For each example, what its buttons send. A second label is the answer to its question. */
const REQUESTS = {
  'readme.html': {
    'Pay now': 'POST /payments amount=a@example.com',
    'Remove card > Confirm': `POST /cards/7 _method=delete&${TOKEN}`,
  },
  'verbs.html': {
    Delete: `POST /posts/1 _method=delete&title=Hello&${TOKEN}`,
    Save: 'POST /posts/1 _method=patch&title=Hello',
  },
  'remove.html': { Remove: `POST /cards/7 _method=delete&${TOKEN}` },
  'fields.html': {
    Invite: `POST /invitations email=a@example.com&source=settings&team[id]=7&${TOKEN}`,
  },
  'host.html': {
    Publish: `POST /posts/1 _verb=put&locale=de&${TOKEN}`,
    Publier: `POST /posts/2 locale=fr&${TOKEN}`,
  },
  'shared.html': {
    'Delete 1': `POST /rows/1 _method=delete&${TOKEN}`,
    'Delete 2': `POST /rows/2 _method=delete&${TOKEN}`,
  },
  'guarded.html': {
    Order: 'POST /orders item=Tea',
    'Save draft': 'POST /orders item=Tea&draft=Save draft',
  },
  'refresh.html': { Refresh: 'POST /refresh' },
  'export.html': { Export: `POST /export ${TOKEN}` },
  'delete.html': { 'Delete project > Delete': `POST /projects/7 _method=delete&${TOKEN}` },
  'turbo.html': { Remove: `POST /items/7 _method=delete&${TOKEN}` },
  'htmx.html': { Delete: `POST /rows/7 _method=delete&${TOKEN}` },
  'unpoly.html': { Remove: `POST /cards/7 _method=delete&${TOKEN}` },
  'ujs.html': { Remove: `POST /cards/7 _method=delete&${TOKEN}` },
  'no-script.html': {
    Save: 'POST /posts/1',
    Delete: `POST /posts/1 _method=delete&${TOKEN}`,
    'Remove card': `POST /cards/7 _method=delete&${TOKEN}`,
  },
};

const LIBRARIES = {
  'turbo.html': 'turbo.js',
  'htmx.html': 'htmx2.js',
  'unpoly.html': 'unpoly.js',
  'ujs.html': 'rails-ujs.js',
};

// That one names an outside host, so other-origin.test.mjs runs it against a server of its own.
const htmlBlocks = blocks.filter(
  ({ language, name }) => language === 'html' && name !== 'other-origin.html',
);

test('every HTML example that can send a request is run', () => {
  const sending = htmlBlocks.filter(
    // guide.test.mjs runs the guide's, and the architecture's is no recipe.
    ({ page, code }) => !/guide|architecture/.test(page) && /action=|fetch\(/.test(code),
  );
  const tests = readdirSync('test')
    .flatMap((folder) => readdirSync(`test/${folder}`).map((file) => `test/${folder}/${file}`))
    .filter((file) => file.endsWith('.test.mjs'))
    .map((file) => readFileSync(file, 'utf8'))
    .join();
  const isRun = ({ name }) => name && tests.includes(`'${name}'`);
  assert.ok(sending.length >= Object.keys(REQUESTS).length);
  assert.deepEqual(
    sending.filter((block) => !isRun(block)).map(({ page, line }) => `${page}:${line}`),
    [],
  );
});

inEachBrowser('the manual', (browser) => {
  describe('loads with no error or warning:', () => {
    test('a faulty example would be noticed', async () => {
      await visit(
        browser,
        '<app-button size="huge">A</app-button><app-button-to>B</app-button-to>',
      );
      const problems = (await problemsOf(browser)).join();
      assert.match(problems, /size="huge" is unknown/);
      assert.match(problems, /"action" must be/);
    });

    for (const { page, line, name, code } of htmlBlocks) {
      test(`${page}:${line}`, async () => {
        await visit(browser, code, { library: LIBRARIES[name] });
        await browser.waitFor(() => !!customElements.get('app-button'));
        assert.deepEqual(await problemsOf(browser), []);
      });
    }
  });

  for (const [name, requests] of Object.entries(REQUESTS)) {
    for (const [labels, request] of Object.entries(requests)) {
      test(`${name}: ${labels} turns busy and sends its request`, async () => {
        const [label, answer] = labels.split(' > ');
        const library = LIBRARIES[name];
        const site = await visit(browser, example(name), { library });
        await browser.run(() => addEventListener('app-busy-change', () => (window.wasBusy = true)));
        await fill(browser);
        await press(browser, label);
        if (answer) await press(browser, answer, 'dialog');
        await browser.waitFor(() => window.wasBusy);
        const sender = library || name === 'refresh.html' ? 'script' : 'browser';
        await site.expectRequests(`${sender}: ${request}`);
        assert.deepEqual(await problemsOf(browser), []);
      });
    }
  }

  test('readme.html sends the payment once', async () => {
    const site = await visit(browser, example('readme.html'));
    await fill(browser);
    for (const label of ['Pay now', 'Pay now', 'Remove card']) await press(browser, label);
    await press(browser, 'Confirm', 'dialog');
    const expected = Object.values(REQUESTS['readme.html']);
    await site.expectRequests(...expected.map((request) => `browser: ${request}`));
  });

  test('refresh.html drops clicks until its fetch is answered', async () => {
    const site = await visit(browser, example('refresh.html'));
    await press(browser, 'Refresh');
    await isBusy(browser);
    await press(browser, 'Refresh');
    site.release();
    await isIdle(browser);
    await site.expectRequests('script: POST /refresh');
  });

  for (const [label, request] of Object.entries({
    Save: 'POST /posts/1',
    Delete: 'POST /posts/1 _method=delete',
    'Remove card': `POST /cards/7 _method=delete&${TOKEN}`,
  })) {
    test(`no-script.html: ${label} works with no script`, async () => {
      const site = await visit(browser, example('no-script.html'), { hasScript: false });
      await press(browser, label);
      await site.expectRequests(`browser: ${request}`);
    });
  }

  describe('send.js', () => {
    const page = `<form action="/posts" method="post">
        <input name="action" value="edit">
        <app-button>Save</app-button>
        <button formaction="/drafts">Draft</button>
        <app-button formmethod="delete">Delete</app-button>
        <button formmethod="get" formaction="/preview">Preview</button>
        <app-button-to action="/cards/7" method="put" params='{"id":7}'>Card</app-button-to>
      </form>
      ${inScript(`const showResult = ({ status }) => (document.title = status);`)}
      ${inScript(example('send.js'))}`;

    for (const [label, request] of Object.entries({
      Save: 'POST /posts action=edit',
      Draft: 'POST /drafts action=edit',
      Delete: `POST /posts action=edit&_method=delete&${TOKEN}`,
      Card: `POST /cards/7 id=7&_method=put&${TOKEN}`,
    })) {
      test(`sends ${label} once, with a spinner`, async () => {
        const site = await visit(browser, page);
        await press(browser, label);
        await isBusy(browser);
        assert.equal(
          await browser.run(() => !!document.querySelector('.pressed-next[data-busy]')),
          true,
        );
        await press(browser, label);
        if (label !== 'Card') await press(browser, 'Save');
        site.release();
        await isIdle(browser);
        await site.expectRequests(`script: ${request}`);
        assert.equal(await browser.run(() => document.title), '204');
        assert.deepEqual(await problemsOf(browser), []);
      });
    }

    test('tells the user when the network is down, and frees the form', async () => {
      const site = await visit(browser, page);
      site.goOffline();
      await press(browser, 'Save');
      await browser.waitFor(() => document.title === 'TypeError');
      await isIdle(browser);
      assert.deepEqual(await problemsOf(browser), []);
    });

    test('leaves a GET to the browser', async () => {
      const site = await visit(browser, page);
      await press(browser, 'Preview');
      await site.expectRequests('browser: GET /preview?action=edit');
    });
  });

  test('export.html is soon free again', async () => {
    const site = await visit(browser, example('export.html'), { library: 'turbo.js' });
    await press(browser, 'Export');
    await site.expectRequests(`browser: POST /export ${TOKEN}`);
    await isIdle(browser);
  });

  test('token.js gives the token', async () => {
    const setUp = inScript(`const session = { token: 'xyz' }; ${example('token.js')}`);
    const site = await visit(browser, example('remove.html') + setUp);
    await press(browser, 'Remove');
    await site.expectRequests('browser: POST /cards/7 _method=delete&csrf_token=xyz');
  });

  test('ask.js asks in place of the dialog', async () => {
    const setUp = inScript(`confirm = (text) => !!(document.title = text); ${example('ask.js')}`);
    const site = await visit(browser, example('delete.html') + setUp);
    await press(browser, 'Delete project');
    await site.expectRequests(`browser: POST /projects/7 _method=delete&${TOKEN}`);
    assert.equal(await browser.run(() => document.title), 'Its boards go too.');
  });

  test('labels.js translates the dialog', async () => {
    await visit(browser, example('delete.html') + inScript(example('labels.js')));
    await press(browser, 'Delete project');
    await browser.waitFor(() => !!document.querySelector('dialog[open]'));
    assert.match(await browser.text('dialog'), /Delete this project\?[^]*Abbrechen\s*Delete/);
  });

  test('brand.css colours a button', async () => {
    await visit(
      browser,
      `<style>${example('brand.css')}</style><p style="height: 90vh"></p><app-button>Go</app-button>`,
    );
    await browser.click('p');
    await browser.waitFor(
      () =>
        getComputedStyle(document.querySelector('button')).backgroundColor === 'rgb(11, 107, 98)',
    );
  });

  // Last, as the next `goto` after a download hangs in Firefox.
  test('export.http frees the button', async () => {
    const lines = example('export.http').trim().split('\n');
    const headers = Object.fromEntries(lines.map((header) => header.split(': ')));
    await visit(browser, example('export.html').replace(' download', ''), { headers });
    await browser.run(() => {
      window.states = [];
      addEventListener('app-busy-change', ({ detail }) => window.states.push(detail.busy));
    });
    await press(browser, 'Export');
    await browser.waitFor(() => window.states.join() === 'true,false');
  });
});

test('labels.js names every label', () => {
  const labels = /interface Labels \{[^]*?\n\}/.exec(readFileSync('src/dom/settings.ts', 'utf8'));
  const namesIn = (code) => code.match(/\w+(?=\??: (string|'))/g).sort();
  assert.deepEqual(namesIn(example('labels.js')), namesIn(labels[0]));
});
