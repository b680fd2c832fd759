// One engine is enough here, as what varies is the framework.
import assert from 'node:assert/strict';
import { after } from 'node:test';
import { browsers, launch } from '../support/drivers.mjs';
import { until } from '../support/site.js';

const browser = await launch('chromium' in browsers ? 'chromium' : Object.keys(browsers)[0]);
after(() => browser.close());

/** Opens a page that sets `isHydrated`. Its `problems` are its errors and warnings so far. */
export async function openHydrated(url) {
  const page = await browser.newPage();
  page.problems = [];
  page.on('pageerror', (error) => page.problems.push(error.message));
  page.on('console', (message) => {
    if (['error', 'warn'].includes(message.type())) page.problems.push(message.text());
  });
  await page.goto(url);
  await page.waitForFunction(() => window.isHydrated && customElements.get('app-button'));
  return page;
}

/** The names of the elements' buttons, as a screen reader gets them. */
export async function labelsIn(page) {
  const controls = await page.$$('app-button > *, app-button-to > *');
  const nodes = controls.map((root) => page.accessibility.snapshot({ root }));
  return (await Promise.all(nodes)).map(({ name }) => name);
}

/** Checks a page with the manual's `Payment`, whose server answers a POST with what it got. */
export async function checkPayment(page) {
  assert.deepEqual(await labelsIn(page), ['Pay 5', 'Remove card 7']);
  await page.click('#more');
  await until(async () => (await labelsIn(page))[0] === 'Pay 6', 'the new label');

  const [response] = await Promise.all([page.waitForNavigation(), page.click('app-button-to')]);
  assert.deepEqual(page.problems, []);
  assert.equal(await response.text(), 'POST /cards/7 amount=6&_method=delete');
}
