// A browser with no popovers.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { html, line, Site } from '../support/site.js';
import { useOldChromium } from './chromium.mjs';

useOldChromium();
const { inEachBrowser, serveSites } = await import('../support/drivers.mjs');
const origin = await serveSites();

inEachBrowser('without popovers', (browser) => {
  test("a menu's items stand in the page as a list, and a tooltip shows", async () => {
    const site = new Site(origin);
    const body =
      html(`<app-button type="button" popovertarget="m" tooltip="All actions">More</app-button>
      <div id="m" class="app-button-menu" popover>
        <a href="edit">Edit</a><app-button-to action="a">Archive</app-button-to>
      </div><p>After</p>`);
    await site.reply({ page: { body, quiet: true }, a: { status: 204 } });
    await browser.goto(site.url('page'));
    assert.equal(await browser.run(() => 'popover' in document.body), false);

    await browser.key('Tab');
    assert.equal(await browser.text('.app-button-tooltip'), 'All actions');
    const isStacked = (...selectors) =>
      selectors
        .map((selector) => document.querySelector(selector).getBoundingClientRect())
        .every((box, index, boxes) => box.height && box.top >= (boxes[index - 1]?.bottom ?? 0));
    assert.ok(await browser.run(isStacked, 'button', '.app-button-tooltip'));
    assert.ok(await browser.run(isStacked, 'button', 'a', 'app-button-to', 'p'));
    assert.equal(
      await browser.run(() => !!document.querySelector('[aria-haspopup],[role^=menu]')),
      false,
    );

    for (const key of ['Tab', 'Tab', 'Enter']) await browser.key(key);
    assert.equal(line(await site.request()), 'POST a');
  });
});
