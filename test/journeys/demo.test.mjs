import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { createDemo } from '../../demo/app.mjs';
import { inEachBrowser, listen } from '../support/drivers.mjs';
import { overflowsOnPhone } from '../support/phone.mjs';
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
      'Paid €5.00 with Mastercard',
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
    await expectRequest(() => browser.click('#restore'), 'Restored', 'PUT /cards; _method = put');
  });

  test('logs out', async () => {
    await browser.goto(`${origin}/account`);
    await expectRequest(() => browser.click('#session'), 'Logged out', 'POST /logout');
  });

  // back-office.test.mjs has the rest of this page.
  test('changes one row, and then the selected ones', async () => {
    await browser.goto(`${origin}/table`);
    await expectRequest(
      () => browser.click('#pay-102'),
      'Marked as paid: 102',
      'PUT /invoices/102/paid; _method = put',
    );
    assert.doesNotMatch(await browser.text('table'), /102/);
    await browser.click('#select-103');
    await expectRequest(
      () => browser.click('#delete-selected').then(accept),
      'Deleted: 103',
      'DELETE /invoices; _method = delete; ids[] = 103',
    );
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

  keepsItsWord(browser);

  // WebKit's test browser asks where to save a file, in a window that a driver cannot answer.
  test('downloads, and comes back', { skip: browser.engine === 'webkit' }, async () => {
    await browser.goto(`${origin}/busy`);
    const before = await count();
    await browser.click('#download');
    await until(async () => (await count()) === before + 1);
    await browser.waitFor(() => !document.querySelector('#download').busy);
    await browser.waitForText('POST /report');
    assert.equal(Number(await browser.text('#count')), before + 1);
    await expectRequest(() => browser.click('#slow'), 'Saved', 'POST /slow');
  });
});

/** These share the browser of the suite above, as each start of one costs seconds. */
function keepsItsWord(browser) {
  async function open(path) {
    const server = createDemo({ work: (reply) => reply });
    const origin = await listen(server);
    await browser.goto(origin + path);
    return { server, origin };
  }

  const valueOf = (selector) =>
    browser.run((selector) => document.querySelector(selector).value, selector);
  const fill = (selector, value) =>
    browser.run(
      (selector, value) => (document.querySelector(selector).value = value),
      selector,
      value,
    );
  const hasFocus = (selector) =>
    browser.waitFor((selector) => !!document.activeElement.closest(selector), selector);

  async function enter(selector) {
    await browser.run((selector) => document.querySelector(selector).focus(), selector);
    await browser.key('Enter');
  }

  async function enterAndAccept(selector) {
    await enter(selector);
    await hasFocus('dialog');
    await browser.click('dialog button:last-child');
  }

  async function expectNotice(text) {
    await browser.waitForText(text);
    await browser.waitFor(() => !document.querySelector('.htmx-settling, [data-busy]'));
  }

  test('keeps the card and the amount while another card is removed', async () => {
    await open('/payment');
    await browser.click('#card-3');
    await fill('#amount', '12.50');
    await enterAndAccept('#remove-2');
    await expectNotice('Removed Mastercard 4444.');
    await hasFocus('#remove-3');
    assert.deepEqual([await valueOf(':checked'), await valueOf('#amount')], ['3', '12.50']);

    await enter('#amount');
    await expectNotice('Paid €12.50 with Amex 0005.');
    await hasFocus('#amount');
    assert.deepEqual([await valueOf(':checked'), await valueOf('#amount')], ['3', '']);

    await fill('#amount', '1e3');
    await enter('#pay');
    await expectNotice('Paid €1,000.00 with Amex 0005.');
    await hasFocus('#pay');

    await browser.run(() => (document.querySelector('#payment').noValidate = true));
    await fill('#amount', '-4');
    await enter('#pay');
    await expectNotice('Nothing was paid.');
  });

  test('keeps an unsaved title while the article is published or sent', async () => {
    await open('/article');
    await fill('#title', 'Unsaved');
    await fill('#email', 'desk@example.com');
    for (const [button, notice] of [
      ['#status', 'is published'],
      ['#send', 'write to desk@example.com'],
      ['#save', 'Saved “Unsaved”'],
    ]) {
      await enter(button);
      await expectNotice(notice);
      await hasFocus(button);
      assert.deepEqual(
        [await valueOf('#title'), await valueOf('#email')],
        ['Unsaved', 'desk@example.com'],
      );
    }
  });

  test('shows the page after a failed save and a reload, or at the address of an action', async () => {
    const { origin } = await open('/busy');
    await enter('#failing');
    await expectNotice('The save failed');
    await hasFocus('#failing');
    for (const address of [await browser.run(() => location.href), `${origin}/failing`]) {
      await browser.goto(address);
      assert.deepEqual(
        [await browser.text('h1'), await browser.text('#count'), await browser.text('#notice')],
        ['Busy and confirm', '1', ''],
      );
    }
    await enterAndAccept('#confirm');
    await hasFocus('#restore');
  });

  test('fits a phone on every page, also at 200% text', async () => {
    await open('/account');
    for (const path of ['payment', 'guard', 'account', 'article', 'busy', 'turbo', 'htmx']) {
      assert.deepEqual(await overflowsOnPhone(browser, `/${path}`), [0, 0], path);
    }
  });

  for (const path of ['/turbo', '/htmx']) {
    test(`shows what was saved, typed or deleted at ${path}, and a cut network`, async () => {
      const { server, origin } = await open(path);
      await fill('#note', '<b>"Tea"');
      await enter('#save');
      await expectNotice('Saved “<b>"Tea"”');
      await hasFocus('#save');
      assert.equal(await valueOf('#note'), '<b>"Tea"');

      await fill('#note', 'Jam');
      await enter('#failing');
      await expectNotice('The save failed');
      await hasFocus('#failing');
      assert.equal(await valueOf('#note'), 'Jam');
      await browser.goto(origin + path);
      assert.equal(await valueOf('#note'), '<b>"Tea"');

      await enterAndAccept('#confirm');
      await expectNotice('Deleted the note');
      await hasFocus('#note');
      assert.equal(await valueOf('#note'), '');

      server.close().closeAllConnections();
      await fill('#note', 'Lost');
      await enter('#save');
      await expectNotice('The server did not answer');
      assert.doesNotMatch(await browser.text('#notice'), /Deleted/);
      assert.equal(await valueOf('#note'), 'Lost');
    });
  }
}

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
