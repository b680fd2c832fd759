// The demo's table page, used as its visitors would.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createDemo } from '../../demo/app.mjs';
import { WORDS } from '../../demo/pages/table-words.mjs';
import { inEachBrowser, listen } from '../support/drivers.mjs';
import { overflowsOnPhone } from '../support/phone.mjs';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

test('each language of the back office has every word', () => {
  for (const words of Object.values(WORDS)) {
    assert.deepEqual(
      Object.keys(WORDS.en).filter((name) => !words[name]),
      [],
    );
  }
});

test('the back office changes nothing for an unknown invoice or a wrong total', async () => {
  const origin = await listen(createDemo());
  const [, token] = /csrf-token" content="(.+)"/.exec(
    await (await fetch(`${origin}/table`)).text(),
  );
  for (const [path, fields] of [
    ['/invoices/999', '_method=delete'],
    ['/invoices/999/copies', ''],
    ['/invoices/999', '_method=patch&customer=A&total=1'],
    ['/invoices', '_method=delete'],
    ['/invoices?lang=constructor&show=toString', 'customer=A&total=-1'],
    ['/invoices', 'customer=+&total=1'],
  ]) {
    const body = `${fields}&authenticity_token=${token}`;
    const page = await (await fetch(origin + path, { method: 'POST', body })).text();
    assert.match(page, /Nothing was (changed|saved)/, `${path} ${fields}`);
    assert.equal(page.match(/<tr id=/g).length, 5);
  }
});

inEachBrowser('the back office', (browser) => {
  const open = async (query = '') => browser.goto(`${await listen(createDemo())}/table${query}`);
  const rows = () =>
    browser.run(() =>
      [...document.querySelectorAll('tbody tr')].map(({ id }) => id.slice(-3)).join(' '),
    );
  const has = (selector) =>
    browser.waitFor(
      (selector) => document.readyState === 'complete' && !!document.querySelector(selector),
      selector,
    );
  const hasFocus = (selector, text = '') =>
    browser.waitFor(
      (selector, text) =>
        document.readyState === 'complete' &&
        !!document.activeElement.closest(selector)?.textContent.includes(text),
      selector,
      text,
    );

  async function keys(...names) {
    for (const name of names) await browser.key(name);
  }

  async function tabTo(selector) {
    const isThere = () =>
      browser.run((selector) => !!document.activeElement.closest(selector), selector);
    for (let presses = 0; !(await isThere()); presses++) {
      assert.ok(presses < 40, `Tab never reaches ${selector}`);
      await browser.key('Tab');
    }
  }

  /** Opens the menu of the focused button, and chooses the item that the keys lead to. */
  async function choose(moves, item) {
    await keys('Enter');
    await hasFocus(':popover-open');
    await keys(...moves);
    await hasFocus('[role^=menuitem]', item);
    await keys('Enter');
  }

  async function accept(question) {
    await hasFocus('dialog', question);
    await keys('Tab', 'Enter');
  }

  async function expectResult(notice, focus, shown) {
    await browser.waitForText(notice);
    await hasFocus(focus);
    assert.equal(await rows(), shown);
  }

  test('works with keys alone, and keeps the focus near the work', async () => {
    await open();
    await tabTo('#star-101');
    await keys('Enter');
    await expectResult('Starred invoice 101.', '#star-101', '101 102 103 104 105');
    await has('#star-101 > [aria-pressed=true]');

    await keys('Tab', 'Enter');
    await expectResult('Marked as paid: 101.', '#pay-102', '102 103 104 105');

    await keys('Tab');
    await choose(['End'], 'Delete');
    await accept('Delete invoice 102?');
    await expectResult('Deleted: 102.', '#more-103', '103 104 105');

    await choose(['ArrowDown'], 'Duplicate');
    await expectResult('Saved invoice 108.', '#more-108', '103 104 105 108');

    await choose([], 'Edit');
    await hasFocus('#customer-108');
    await keys('End', '!');
    await browser.run(() => document.querySelector('#star-103').focus());
    await keys('Enter');
    await browser.waitForText('Starred invoice 103.');
    await tabTo('#save-more');
    await choose([], 'Save as paid');
    await expectResult('Saved invoice 108.', '#more-108', '101 103 104 105 106 107 108');
    assert.match(await browser.text('#invoice-108'), /Kitchens![^]*Paid[^]*€86\.40/);
    assert.equal(await browser.text('#count'), '6');
  });

  test('filters and deletes the selection with keys', async () => {
    await open();
    await tabTo('#show-open');
    await keys('ArrowRight');
    await has('#invoice-106');
    await hasFocus('#show-paid');
    await keys('Tab', ' ');
    await tabTo('#delete-selected');
    await keys('Enter');
    await accept('Delete 2 invoices?');
    await expectResult('Deleted: 106, 107.', '#show-paid', '');
  });

  test('keeps a selection and a draft through a row’s action, and asks with the count', async () => {
    await open();
    await browser.click('#delete-selected');
    await browser.click('#customer-new');
    await keys('A');
    // Firefox scrolls to the caret in the next frame, which would move the box from under the click.
    await browser.run(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    for (const id of [101, 103, 104]) await browser.click(`#select-${id}`);
    await browser.click('#star-102');
    await browser.waitForText('Took the star from invoice 102.');
    await browser.click('#delete-selected');
    await accept('Delete 3 invoices?');
    await browser.waitForText('Deleted: 101, 103, 104.');

    await browser.click('#total-new');
    await keys('9', 'Enter');
    await expectResult('Saved invoice 108.', '#total-new', '102 105 108');
    assert.match(await browser.text('#invoice-108'), /A\s+Invoice 108[^]*€9\.00/);
    assert.equal(await browser.text('#count'), '3');
  });

  // Only Chromium's driver counts a click as the second however late, so that it meets the next page.
  const skip = browser.engine !== 'chromium';
  test(
    'changes one record for a double click, and another for the next click',
    { skip },
    async () => {
      await open();
      await browser.doubleClick('#pay-101', 1000);
      await browser.waitForText('Marked as paid');
      await browser.click('#pay-105');
      await browser.waitForText('Marked as paid: 105.');
      assert.equal(await rows(), '102 103 104');
      assert.equal(await browser.text('#count'), '2');
    },
  );

  test('switches its language, and the package’s with it', async () => {
    await open('?show=paid');
    await tabTo('#language');
    await choose(['d'], 'Deutsch');
    await hasFocus('#language[popovertarget]', 'Deutsch');
    await browser.click('#select-107');
    await browser.click('#delete-selected');
    await hasFocus('dialog button', 'Abbrechen');
    await accept('1 Rechnung löschen?');
    await browser.waitForText('Gelöscht: 107.');
    assert.equal(await rows(), '106');
  });

  test('shows a tooltip, and has nothing that axe objects to', async () => {
    await open('?show=all');
    await tabTo('#pay-101');
    await browser.waitFor(() =>
      [...document.querySelectorAll('[role=tooltip]')].some(
        (tip) => tip.checkVisibility() && tip.textContent === 'Mark as paid',
      ),
    );
    await browser.run((source) => void window.eval(source), AXE);
    await browser.run(() => void window.axe.run('body').then((result) => (window.result = result)));
    const { faults } = await browser.waitFor(
      () =>
        window.result && {
          faults: window.result.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        },
    );
    assert.deepEqual(faults, []);
  });

  test('fits a phone in each language, also at 200% text', async () => {
    await open();
    for (const language of Object.keys(WORDS)) {
      const path = `/table?show=all&edit=101&lang=${language}`;
      assert.deepEqual(await overflowsOnPhone(browser, path), [0, 0], language);
    }
  });
});
