// What only a top-level page shows of the guard.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inEachBrowser, serveSites } from '../support/drivers.mjs';
import { html, line, Site } from '../support/site.js';

const origin = await serveSites();

inEachBrowser('the guard', (browser) => {
  for (const blocked of ['action', 'redirect']) {
    // Firefox does not hold a redirect to the policy.
    const skip = blocked === 'redirect' && browser.engine === 'firefox';
    test(`ends when the page's form-action policy blocks the ${blocked}`, { skip }, async () => {
      const site = new Site(origin);
      const elsewhere = site.url('b').replace('127.0.0.1', 'localhost');
      await site.reply({
        page: {
          quiet: true,
          body: html(
            `<form action="${blocked === 'action' ? elsewhere : 'a'}" method="post"><app-button>Go</app-button></form>`,
          ),
          headers: { 'content-security-policy': "form-action 'self'" },
        },
        a: { quiet: true, status: 303, headers: { location: elsewhere } },
      });
      await browser.goto(site.url('page'));
      // A driver may wait for a navigation that is under way, so the page reports by itself.
      await browser.run(() => {
        addEventListener('app-busy-change', ({ detail }) => detail.busy || fetch('idle'));
        setTimeout(() => document.querySelector('app-button').click());
      });
      assert.equal(line(await site.request()), 'GET idle');
    });
  }
});
