// Runs each recipe as docs/recipes.md has it, and checks what the page says of it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inEachBrowser } from '../support/drivers.mjs';
import { press, problemsOf, TOKEN, visit } from '../support/example-page.mjs';
import { example } from '../support/manual.mjs';

inEachBrowser('the recipes', (browser) => {
  const open = (name, around = (code) => code) =>
    visit(browser, `<body data-app-guard>${around(example(name))}`);
  const has = (selector) =>
    browser.waitFor((selector) => !!document.querySelector(selector), selector);

  async function type(selector, text) {
    await browser.click(selector);
    for (const key of text) await browser.key(key);
  }

  async function choose(opener, item) {
    await browser.click(opener);
    await has(':popover-open.app-button-menu');
    await press(browser, item);
  }

  test('a row’s menu sends its item’s request, closes, and spins its opener', async () => {
    const site = await open('row-menu.html');
    await choose('[popovertarget]', 'Archive');
    await site.expectRequests(`browser: POST /invoices/7/archive ${TOKEN}`);
    await has('[popovertarget][data-busy][aria-expanded=false]');

    const second = await open('row-menu.html');
    await choose('[popovertarget]', 'Delete');
    await press(browser, 'Confirm', 'dialog');
    await second.expectRequests(`browser: POST /invoices/7 _method=delete&${TOKEN}`);
    assert.deepEqual(await problemsOf(browser), []);
  });

  test('a split button sends the form in each of its ways', async () => {
    for (const [act, request] of [
      [() => type('input', ['Enter']), '/posts title=Hello'],
      [() => choose('[caret]', 'Save and publish'), '/posts title=Hello&then=publish'],
      [() => choose('[caret]', 'Save as a draft'), `/drafts title=Hello&${TOKEN}`],
    ]) {
      const site = await open('split-save.html');
      await act();
      await site.expectRequests(`browser: POST ${request}`);
    }
  });

  test('a segmented control filters by pointer and by arrow key', async () => {
    const site = await open('segmented-filter.html');
    await browser.click('label:last-child');
    await site.expectRequests('browser: GET /invoices?show=paid');
    await browser.run(() => document.querySelector(':checked').focus());
    await browser.key('ArrowLeft');
    await site.expectRequests(
      'browser: GET /invoices?show=paid',
      'browser: GET /invoices?show=open',
    );
  });

  test('bulk actions wait for a selection, and count it in their question', async () => {
    const site = await open('bulk.html');
    await press(browser, 'Archive');
    for (const [ids, question, answer] of [
      [[7], 'Delete 1 invoice?', 'Cancel'],
      [[8, 9], 'Delete 3 invoices?', 'Confirm'],
    ]) {
      for (const id of ids) await browser.click(`[value="${id}"]`);
      await press(browser, 'Delete');
      await has('dialog[open]');
      assert.equal(await browser.text('dialog p'), question);
      await press(browser, answer, 'dialog');
      await has('body:not(:has(dialog[open]))');
    }
    await site.expectRequests(
      `browser: POST /invoices ids[]=7&ids[]=8&ids[]=9&_method=delete&${TOKEN}`,
    );
  });

  test('a toggle sends the request that reverses it, and leaves its state to the server', async () => {
    for (const [state, request] of [
      [false, '/posts/7/star _method=put'],
      [true, '/posts/8/star _method=delete'],
    ]) {
      const site = await open('star.html');
      await browser.click(`button[aria-pressed=${state}]`);
      await site.expectRequests(`browser: POST ${request}&${TOKEN}`);
      await has(`[data-busy][aria-pressed=${state}]`);
      assert.deepEqual(await problemsOf(browser), []);
    }
  });

  test('only the right name deletes, also inside another form', async () => {
    const site = await open(
      'type-to-delete.html',
      (code) => `<form><input name="other">${code}</form>`,
    );
    await press(browser, 'Delete project');
    await type('[name=name]', 'gard');
    await press(browser, 'Delete project');
    await type('[name=name]', 'en');
    await press(browser, 'Delete project');
    await site.expectRequests(`browser: POST /projects/7 name=garden&_method=delete&${TOKEN}`);
  });

  test('an autosave saves each change in turn', async () => {
    const site = await open('autosave.html');
    await type('textarea', ['a', 'Tab']);
    await site.expectRequests('script: POST /drafts/7 text=a');
    await type('textarea', ['End', 'b', 'Tab']);
    site.release();
    await site.expectRequests('script: POST /drafts/7 text=a', 'script: POST /drafts/7 text=ab');
    await browser.waitForText('Saved');
  });

  test('one click on Publish sends both the autosave and itself', async () => {
    const site = await open('autosave.html');
    await type('textarea', 'a');
    await press(browser, 'Publish');
    await site.expectInAnyOrder(
      'script: POST /drafts/7 text=a',
      `browser: POST /drafts/7/publish text=a&${TOKEN}`,
    );
  });

  test('the last of 3,000 native buttons spins, and sends its own request once', async () => {
    const repeatRow = (row) =>
      Array.from({ length: 3000 }, (_, index) => row.replaceAll('1', index + 1)).join('');
    const site = await open('many-rows.html', (code) => code.replace(/<tr>[^]*<\/tr>/, repeatRow));
    await browser.click('tr:last-child button');
    await has('tr:last-child [data-busy]');
    await browser.click('tr:last-child button');
    await site.expectRequests('browser: POST /orders/3000 _method=delete');
  });
});
