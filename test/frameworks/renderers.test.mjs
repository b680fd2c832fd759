// The manual's examples under each server renderer. In development mode, a framework reports every
// mismatch that it finds, where a production build passes over most.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { describe, test } from 'node:test';
import { listen } from '../support/drivers.mjs';
import { run } from '../support/programs.mjs';
import { until } from '../support/site.js';
import { checkPayment, labelsIn, openHydrated } from './browser.mjs';
import { bundle } from './bundle.mjs';
import { example, firstBeside } from '../support/manual.mjs';

/** `page` shows a `Payment` under a button that raises its amount. */
const FRAMEWORKS = {
  React: {
    language: 'jsx',
    page: `import { useEffect, useState } from 'react';
      import Payment from 'Payment.jsx';
      export default function Page() {
        const [amount, setAmount] = useState(5);
        useEffect(() => void (window.isHydrated = true), []);
        return <><button id="more" onClick={() => setAmount(6)}>More</button><Payment amount={amount} card={7} /></>;
      }`,
    server: `import { renderToString } from 'react-dom/server';
      console.log(renderToString(<Page />))`,
    client: `import { hydrateRoot } from 'react-dom/client';
      hydrateRoot(document.querySelector('main'), <Page />)`,
  },
  Vue: {
    language: 'vue',
    page: `<script setup>
        import { onMounted, ref } from 'vue';
        import Payment from 'Payment.vue';
        const amount = ref(5);
        onMounted(() => (window.isHydrated = true));
      </script>
      <template><button id="more" @click="amount++">More</button><Payment :amount :card="7" /></template>`,
    server: `import { createSSRApp } from 'vue';
      import { renderToString } from 'vue/server-renderer';
      renderToString(createSSRApp(Page)).then(console.log)`,
    client: `import { createSSRApp } from 'vue';
      createSSRApp(Page).mount('main')`,
  },
  Svelte: {
    language: 'svelte',
    page: `<script>
        import { onMount } from 'svelte';
        import Payment from 'Payment.svelte';
        let amount = $state(5);
        onMount(() => (window.isHydrated = true));
      </script>
      <button id="more" onclick={() => amount++}>More</button><Payment {amount} card={7} />`,
    server: `import { render } from 'svelte/server';
      console.log(render(Page).body)`,
    client: `import { hydrate } from 'svelte';
      hydrate(Page, { target: document.querySelector('main') })`,
  },
};

/** Renders a `Payment` on a server. Gives the address of its page; at `/late` the script is last. */
async function serve({ language, page, server, client }, payment) {
  const components = { [`Page.${language}`]: page, [`Payment.${language}`]: payment };
  const withPage = (entry) => `import Page from 'Page.${language}'; ${entry}`;
  const input = await bundle(withPage(server), components, { isServer: true });
  const markup = run(process.execPath, ['--input-type=commonjs'], { input }).trim();
  const pageWith = (script) => `<!doctype html><link rel="icon" href="data:,">
    <main>${markup}</main>${script}<script src="/client.js"></script>`;

  const bodies = {
    '/': pageWith('<script src="/app-buttons.js"></script>'),
    '/late': pageWith(`<script type="module">
      while (!window.isHydrated) await new Promise(requestAnimationFrame);
      await import('/app-buttons.js')</script>`),
    '/client.js': await bundle(withPage(client), components),
    '/app-buttons.js': readFileSync('dist/app-buttons.dev.js'),
  };
  return listen(
    createServer(async (request, response) => {
      const { method, url } = request;
      response.setHeader('content-type', url.endsWith('.js') ? 'text/javascript' : 'text/html');
      response.end(bodies[url] ?? `${method} ${url} ${await text(request)}`);
    }),
  );
}

for (const [name, framework] of Object.entries(FRAMEWORKS)) {
  const file = `Payment.${framework.language}`;
  const origin = await serve(framework, example(file));

  describe(`the manual's example for ${name}`, () => {
    test('is the first that it shows', () => {
      assert.equal(firstBeside(file, framework.language), example(file));
    });

    test('hydrates after the script', async () => checkPayment(await openHydrated(origin)));

    test('hydrates before the script', async () =>
      checkPayment(await openHydrated(`${origin}/late`)));
  });
}

async function onlyProblemOf(page) {
  await until(() => page.problems.length, 'a warning');
  assert.equal(page.problems.length, 1);
  return page.problems[0];
}

for (const label of ['Pay {amount}', '<b>Pay {amount}</b>']) {
  test(`the development build warns that Svelte loses the bare label ${label}`, async () => {
    const payment = `<script>let { amount } = $props()</script><app-button>${label}</app-button>`;
    const page = await openHydrated(await serve(FRAMEWORKS.Svelte, payment));
    assert.match(await onlyProblemOf(page), /its label will not change/);
    await page.click('#more');
    assert.deepEqual(await labelsIn(page), ['Pay 5']);
  });
}

test("an object as params, which React's server leaves out, is sent once hydrated and is warned of", async () => {
  const payment = example('Payment.jsx').replace('JSON.stringify({ amount })', '{ amount }');
  const origin = await serve(FRAMEWORKS.React, payment);
  const page = await openHydrated(origin);
  const [response] = await Promise.all([page.waitForNavigation(), page.click('app-button-to')]);
  assert.equal(await response.text(), 'POST /cards/7 amount=5&_method=delete');

  const late = await openHydrated(`${origin}/late`);
  assert.match(await onlyProblemOf(late), /Give them as a JSON string/);
});
