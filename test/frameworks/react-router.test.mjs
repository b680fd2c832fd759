import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serveSites } from '../support/drivers.mjs';
import { Site, until } from '../support/site.js';
import { openHydrated } from './browser.mjs';
import { bundle } from './bundle.mjs';
import { example } from '../support/manual.mjs';

const origin = await serveSites();

/** One route, whose action notes each request that it gets in `window.received`. */
const ROUTER = `
  import { useEffect } from 'react';
  import { createRoot } from 'react-dom/client';
  import { createBrowserRouter } from 'react-router';
  import { RouterProvider } from 'react-router/dom';
  import Card from 'Card.jsx';

  window.received = [];
  async function action({ request }) {
    window.received.push(request.method + ' ' + (await request.text()));
  }
  function Component() {
    useEffect(() => void (window.isHydrated = true), []);
    return <Card />;
  }
  const router = createBrowserRouter([{ path: location.pathname, action, Component }]);
  createRoot(document.querySelector('main')).render(<RouterProvider router={router} />);`;

const card = (markup) => `import { Form, useFetcher } from 'react-router';
  export default function Card() {
    const fetcher = useFetcher();
    return ${markup};
  }`;

async function openCard(source) {
  const site = new Site(origin);
  const body = `<!doctype html><link rel="icon" href="data:,"><main data-app-guard></main>
    <script src="/lib/app-buttons.dev.js"></script><script src="router.js"></script>`;
  await site.reply({
    page: { body },
    'router.js': {
      body: await bundle(ROUTER, { 'Card.jsx': source }),
      headers: { 'content-type': 'text/javascript' },
    },
  });
  return openHydrated(site.url('page'));
}

async function receivedBy(page) {
  await page.waitForFunction(() => window.received.length);
  return page.evaluate(() => window.received);
}

test("the manual's recipe gives React Router's action a DELETE", async () => {
  const page = await openCard(example('Card.jsx'));
  await page.click('app-button');
  await page.locator('dialog button:last-child').click();
  assert.deepEqual(await receivedBy(page), ['DELETE title=Visa']);
  assert.deepEqual(page.problems, []);
});

for (const form of ['Form', 'fetcher.Form']) {
  test(`so does <${form} method="delete"> with a plain element`, async () => {
    const page = await openCard(
      card(
        `<${form} method="delete"><app-button name="id" value="7">Delete</app-button></${form}>`,
      ),
    );
    await page.click('app-button');
    assert.deepEqual(await receivedBy(page), ['DELETE id=7']);
    assert.deepEqual(page.problems, []);
  });
}

test('formMethod on the element is a POST with _method, and the development build says so', async () => {
  const page = await openCard(
    card('<Form method="post"><app-button formMethod="delete">Delete</app-button></Form>'),
  );
  await until(() => page.problems.length, 'a warning');
  assert.match(page.problems.join(), /not a DELETE\. Write formmethod="delete" on a <button>/);
  await page.click('app-button');
  assert.deepEqual(await receivedBy(page), ['POST _method=delete']);
});
