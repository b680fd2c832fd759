import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inEachBrowser, serveSites } from '../support/drivers.mjs';
import { html, line, Site } from '../support/site.js';

const origin = await serveSites();

const CACHES = [
  ['the back/forward cache', [], 'post'],
  // Turbo empties its cache after a POST.
  ["Turbo's cache", ['turbo.js'], 'get'],
  ["htmx 2's history", ['htmx2.js'], 'post'],
  ["htmx 4's history", ['htmx4.js'], 'post'],
];

/** Presses `#go`, which leads to another page, and goes back. */
async function leaveAndComeBack(browser, library, markup) {
  const site = new Site(origin);
  const options = { load: ['app-buttons.js', ...library] };
  const page = html(`<div hx-boost="true" hx-boost:inherited="true">${markup}</div>`, options);
  await site.reply({
    page: { body: page, quiet: true, headers: { 'cache-control': 'max-age=600' } },
    a: { redirect: 'next' },
    back: { status: 204 },
    next: { body: html('<p>Arrived</p>', options), quiet: true },
  });

  await browser.goto(site.url('page'));
  await browser.run(() => {
    document.querySelector('#go').dataset.seen = 'before';
    addEventListener('popstate', () => fetch('back'));
    addEventListener('pageshow', ({ persisted }) => persisted && fetch('back'));
  });
  await browser.click('#go');
  await browser.waitForText('Arrived');
  await browser.waitFor(() => !document.querySelector('[aria-busy]'));
  await browser.run(() => void setTimeout(() => history.back()));
  // WebKit's driver may never answer a script that it is sent while the pages are swapped.
  assert.equal(line(await site.request(2)), 'GET back');
  return site;
}

inEachBrowser('after Back', (browser) => {
  for (const [cache, library, method] of CACHES) {
    test(`from ${cache} the button is idle, and the page's own states stay`, async () => {
      const site = await leaveAndComeBack(
        browser,
        library,
        `<app-button-to id="go" action="a" method="${method}">Go</app-button-to>
        <app-button id="disabled" disabled>A</app-button><app-button id="loading" loading>B</app-button>`,
      );
      await browser.waitFor(
        () => !!document.querySelector('#go > button:not([data-busy], [aria-disabled])'),
      );

      const state = await browser.run(() => {
        const ids = (selector) =>
          [...document.querySelectorAll(selector)].map((control) => control.parentNode.id).join();
        return [
          ids('button'),
          ids('[data-busy]'),
          ids(':disabled'),
          document.forms.length,
          document.querySelector('#go').dataset.seen ?? 'reloaded',
        ];
      });
      // The mark shows that the page was restored. htmx 4 keeps no snapshots, and fetches it anew.
      assert.deepEqual(state, [
        'go,disabled,loading',
        'loading',
        'disabled',
        1,
        library[0] === 'htmx4.js' ? 'reloaded' : 'before',
      ]);
      await browser.click('#go');
      assert.equal(line(await site.request(3)), `${method.toUpperCase()} a`);
      await browser.waitForText('Arrived');
    });
  }

  for (const [cache, library, method] of CACHES) {
    test(`from ${cache} a guarded native button is idle`, async () => {
      const site = await leaveAndComeBack(
        browser,
        library,
        `<form data-app-guard action="a" method="${method}"><button id="go">Go</button><input type="submit"></form>`,
      );
      await browser.waitFor(
        () =>
          !!document.querySelector('#go') &&
          !document.querySelector('[data-busy], [aria-disabled], :disabled, [data-app-part]'),
      );
      await browser.click('#go');
      assert.equal(line(await site.request(3)), `${method.toUpperCase()} a`);
      await browser.waitForText('Arrived');
    });
  }
});
