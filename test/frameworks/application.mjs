// What the production builds of Next and SvelteKit must both do.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serveSites } from '../support/drivers.mjs';
import { line, Site, until } from '../support/site.js';
import { checkPayment, openHydrated } from './browser.mjs';

const storeOrigin = await serveSites();

/** Opens the form whose action posts to `store`, which holds its answer back until it is released. */
async function openForm(origin) {
  const store = new Site(storeOrigin);
  await store.reply({ save: { status: 204, hold: true } });
  const page = await openHydrated(`${origin}/save?store=${store.url('save')}`);
  return { page, store };
}

const doubleClick = (page, by) => page.click(`[value=${by}]`, { count: 2, delay: 40 });

/** Whether something is spinning over the button. */
function showsSpinner(control) {
  const box = control.getBoundingClientRect();
  return document.getAnimations().some(({ effect, playState }) => {
    const { x, y, width, height } = effect.target.getBoundingClientRect();
    const [centreX, centreY] = [x + width / 2, y + height / 2];
    const isOver =
      centreX > box.left && centreX < box.right && centreY > box.top && centreY < box.bottom;
    return isOver && playState === 'running' && effect.getTiming().iterations === Infinity;
  });
}

/** Every run of the action. A last press comes after any run that the framework has queued. */
async function runsOf({ page, store }) {
  await store.reply({ save: { status: 204 } });
  await store.release();
  await page.waitForSelector('[data-busy], [aria-disabled]', { hidden: true });
  await page.click('[value=last]');
  const runs = async () => (await store.state()).log.map(line);
  await until(async () => (await runs()).includes('POST save by=last'), 'the last run');
  return (await runs()).filter((run) => run !== 'POST save by=last');
}

export function testApplication(origin) {
  test("hydrates the manual's example, whose label and params follow the state", async () => {
    await checkPayment(await openHydrated(origin));
  });

  test("sends the example's params as the server wrote them", async () => {
    const page = await openHydrated(origin);
    const [response] = await Promise.all([page.waitForNavigation(), page.click('app-button-to')]);
    assert.equal(await response.text(), 'POST /cards/7 amount=5&_method=delete');
  });

  for (const by of ['native', 'element']) {
    test(`runs a slow action once, with a spinner, on a double click of the ${by} button`, async () => {
      const { page, store } = await openForm(origin);
      const control = await page.$(`[value=${by}]`);
      assert.equal(await control.evaluate(showsSpinner), false);
      await doubleClick(page, by);
      await store.held();
      await page.waitForSelector(`[value=${by}][data-busy][aria-disabled=true]`);
      await page.waitForFunction(showsSpinner, {}, control);

      assert.deepEqual(await runsOf({ page, store }), [`POST save by=${by}`]);
      assert.deepEqual(page.problems, []);
    });
  }

  test('runs it twice without data-app-guard', async () => {
    const { page, store } = await openForm(origin);
    await page.$eval('body', (body) => body.removeAttribute('data-app-guard'));
    await doubleClick(page, 'native');
    await store.held();
    assert.deepEqual(await runsOf({ page, store }), Array(2).fill('POST save by=native'));
  });
}
