// What the production builds of Next and SvelteKit must both do.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkPayment, openHydrated } from './browser.mjs';

export function testApplication(origin) {
  test("hydrates the manual's example, whose label and params follow the state", async () => {
    await checkPayment(await openHydrated(origin));
  });

  test("sends the example's params as the server wrote them", async () => {
    const page = await openHydrated(origin);
    const [response] = await Promise.all([page.waitForNavigation(), page.click('app-button-to')]);
    assert.equal(await response.text(), 'POST /cards/7 amount=5&_method=delete');
  });
}
