import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { createDemo } from '../../demo/app.mjs';
import { inEachBrowser, listen } from '../support/drivers.mjs';
import { until } from '../support/site.js';

inEachBrowser('the demo', (browser) => {
  let origin;
  before(async () => (origin = await listen(createDemo())));

  const count = async () =>
    Number(/id="count">(\d+)/.exec(await (await fetch(`${origin}/account`)).text())[1]);
  const accept = () => browser.click('dialog button:last-child');

  /** Does something, and checks the page's notice and that the server got this one request. */
  async function expectRequest(action, notice, request) {
    const before = Number(await browser.text('#count'));
    await action();
    await browser.waitForText(notice);
    await browser.waitFor(() => !document.querySelector('.htmx-settling, .htmx-added'));
    assert.equal(
      (await browser.text('#last')).replace(/\nauthenticity_token.*/, '').replaceAll('\n', '; '),
      request,
    );
    assert.equal(Number(await browser.text('#count')), before + 1);
  }

  test('removes a card and pays with Enter', async () => {
    await browser.goto(`${origin}/`);
    await expectRequest(
      () => browser.click('app-button-to').then(accept),
      'Removed',
      'DELETE /cards/1; _method = delete',
    );
    await browser.click('[name=amount]');
    await browser.key('5');
    await expectRequest(
      () => browser.key('Enter'),
      'Paid 5 with Mastercard',
      'POST /payments; card = 2; amount = 5',
    );
  });

  test('names the card and the deed in its question, and can restore the cards', async () => {
    await browser.goto(`${origin}/`);
    await browser.click('[action="/cards/3"]');
    await browser.waitFor(() => !!document.querySelector('dialog:modal'));
    assert.equal(await browser.text('dialog h2'), 'Remove Amex 0005?');
    assert.equal(await browser.text('dialog [data-variant=danger]'), 'Remove card');
    await expectRequest(accept, 'Removed', 'DELETE /cards/3; _method = delete');
    await expectRequest(() => browser.click('#restore'), 'Amex', 'PUT /cards; _method = put');
  });

  test('logs out', async () => {
    await browser.goto(`${origin}/account`);
    await expectRequest(() => browser.click('#session'), 'Logged out', 'POST /logout');
  });

  test('deletes a row through the shared form', async () => {
    await browser.goto(`${origin}/table`);
    await expectRequest(
      () => browser.click('tr:nth-child(2) app-button'),
      'Deleted invoice 102',
      'DELETE /invoices/102; _method = delete',
    );
    assert.doesNotMatch(await browser.text('table'), /102/);
    await expectRequest(
      () => browser.click('#restore'),
      'Restored',
      'PUT /invoices; _method = put',
    );
  });

  test('keeps the three requests of the article apart', async () => {
    await browser.goto(`${origin}/article`);
    await expectRequest(
      () => browser.click('#status'),
      'is published',
      'PUT /article/status; article[status] = published; notify[] = feed; notify[] = email; _method = put',
    );
    await expectRequest(
      () => browser.click('#send'),
      'write to',
      'POST /previews; email = editor@example.com; format = html',
    );
    await expectRequest(
      () => browser.click('#save'),
      'Saved',
      'PATCH /article; title = Buttons that behave; _method = patch',
    );
  });

  test('saves, fails and confirms natively', async () => {
    await browser.goto(`${origin}/busy`);
    await expectRequest(() => browser.click('#slow'), 'Saved', 'POST /slow');
    await expectRequest(() => browser.click('#failing'), 'failed', 'POST /failing');
    await expectRequest(
      () => browser.click('#confirm').then(accept),
      'Deleted',
      'DELETE /project; _method = delete',
    );
  });

  for (const path of ['turbo', 'htmx']) {
    test(`takes a double click as one under ${path}, without reloading`, async () => {
      await browser.goto(`${origin}/${path}`);
      await browser.run(() => (window.isSamePage = true));
      const twice = (selector) => () =>
        browser
          .click(selector)
          .then(() =>
            browser.run(
              (selector) => document.querySelector(`${selector} > [data-busy]`)?.click(),
              selector,
            ),
          );
      await expectRequest(twice('#save'), 'Saved', `POST /${path}; note = Hello; outcome = save`);
      await expectRequest(
        twice('#failing'),
        'failed',
        `POST /${path}; note = Hello; outcome = fail`,
      );
      await expectRequest(
        () => browser.click('#confirm').then(accept),
        'Deleted',
        `DELETE /${path}; _method = delete`,
      );
      assert.equal(await browser.run(() => window.isSamePage), true);
    });
  }

  test('refuses a request with no token', async () => {
    await browser.goto(`${origin}/account`);
    await browser.run(() => (document.querySelector('#session').csrf = false));
    await browser.click('#session');
    await browser.waitForText('token is missing');
  });

  // WebKit's test browser asks where to save a file, in a window that a driver cannot answer.
  test('downloads, and comes back', { skip: browser.engine === 'webkit' }, async () => {
    await browser.goto(`${origin}/busy`);
    const before = await count();
    await browser.click('#download');
    await until(async () => (await count()) === before + 1);
    await browser.waitFor(() => !document.querySelector('#download').busy);
  });
});

inEachBrowser("the demo's guard page", (browser) => {
  /** The server holds every reply until `release`, so both clicks fall within the first request. */
  async function openPage() {
    const server = { received: 0 };
    const released = new Promise((resolve) => (server.release = resolve));
    const work = (reply) => (server.received++, released.then(() => reply));
    await browser.goto(`${await listen(createDemo({ work }))}/guard`);
    return server;
  }

  const isGuarded = () => browser.run(() => !!document.querySelector('[data-app-guard]'));

  async function doubleClick(selector) {
    const [x, y] = await browser.run((selector) => {
      const { x, y } = document.querySelector(selector).getBoundingClientRect();
      return [x + 20, y + 20].map(Math.round);
    }, selector);
    // Slow enough for the first request to leave before the second replaces it.
    await browser.clickTwiceAt(x, y, 500);
  }

  for (const [form, button, tally] of [
    ['the plain form', '#order', '#orders'],
    ['the fetch form', '#comment', '#comments'],
  ]) {
    for (const [setting, expected] of [
      ['on', 1],
      ['off', 2],
    ]) {
      test(`counts ${expected} for a double click in ${form}, with the guard ${setting}`, async () => {
        const server = await openPage();
        if (setting === 'off') await browser.click('#switch');
        await doubleClick(button);
        await until(() => server.received >= expected);
        server.release();
        await browser.waitFor(
          (tally) =>
            document.readyState === 'complete' &&
            document.querySelector(tally).textContent !== '0' &&
            !document.querySelector('[data-busy]'),
          tally,
        );
        assert.equal(server.received, expected);
        assert.equal(await browser.text(tally), String(expected));
        assert.equal(await browser.text('#count'), String(expected));
        assert.equal(await isGuarded(), setting === 'on');
      });
    }
  }
});
