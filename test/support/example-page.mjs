// Shows an example of the manual on a page of its own, and notes what it sends and what goes wrong.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { buildSync } from 'esbuild';
import { listen } from './drivers.mjs';
import { siteHandler } from './site-server.mjs';
import { line, until } from './site.js';

const script = readFileSync('dist/app-buttons.dev.js');
const module = buildSync({
  entryPoints: ['dist/development/index.js'],
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles[0].text;

/** Whichever script with the guard an example names, it gets the development build. */
const FILES = {
  '/app-buttons.min.js': ['text/javascript', script],
  '/app-buttons.module.js': ['text/javascript', module],
  '/app-buttons.core.min.js': ['text/javascript', script],
  '/app-buttons.guard.min.js': ['text/javascript', script],
  '/app-buttons.locales.min.js': [
    'text/javascript',
    readFileSync('dist/app-buttons.locales.min.js'),
  ],
  '/app-buttons.css': ['text/css', readFileSync('dist/app-buttons.css')],
  '/icons.svg': ['image/svg+xml', '<svg xmlns="http://www.w3.org/2000/svg"><g id="next"/></svg>'],
};

export const TOKEN = 'authenticity_token=abc123';
const HEAD = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
  <meta name="csrf-param" content="authenticity_token"><meta name="csrf-token" content="abc123">
  <script>
    window.problems = [];
    window.showError = (error) => (document.title = error.name);
    console.error = console.warn = (message) => problems.push(String(message));
    addEventListener('error', (event) => problems.push(event.message ?? event.target.outerHTML), true);
    addEventListener('unhandledrejection', (event) => problems.push(String(event.reason)));
  </script>`;

const serveLibrary = siteHandler();

/**
 * Opens a page, which gets the package unless it loads that itself. The server notes every other
 * request. It answers a `fetch` when `release` is called, and the browser at once, with a 204.
 */
export async function visit(browser, body, { library, hasScript = true, headers } = {}) {
  const tags = [
    library && `<script src="/lib/${library}"></script>`,
    hasScript &&
      !/app-buttons\.\w+\.js/.test(body) &&
      '<script src="/app-buttons.min.js"></script>',
  ];
  const page = `${HEAD}${tags.filter(Boolean).join('')}<body>${body}`;
  const received = [];
  const { promise: released, resolve: release } = deferred();

  const server = createServer(async (request, response) => {
    if (await serveLibrary(request, response)) return;
    const [type, file] = request.url === '/' ? ['text/html', page] : (FILES[request.url] ?? []);
    if (file) return response.writeHead(200, { 'content-type': type }).end(file);

    const content = await buffer(request);
    const init = { headers: { 'content-type': request.headers['content-type'] } };
    const fields = content.length ? [...(await new Response(content, init).formData())] : [];
    const isByScript = request.headers['sec-fetch-mode'] !== 'navigate';
    const sender = isByScript ? 'script' : 'browser';
    received.push(`${sender}: ${line({ method: request.method, path: request.url, fields })}`);
    if (isByScript) await released;
    // WebKit's driver has no scratch folder for a download.
    response.writeHead(headers && browser.engine !== 'webkit' ? 200 : 204, headers).end();
  });
  await browser.goto(`${await listen(server)}/`);

  return {
    release,
    goOffline: () => server.close().closeAllConnections(),
    async expectRequests(...expected) {
      await until(() => received.length >= expected.length, `${expected}, after ${received}`);
      assert.deepEqual(received, expected);
    },
    async expectInAnyOrder(...expected) {
      await until(() => received.length >= expected.length, `${expected}, after ${received}`);
      assert.deepEqual(received.toSorted(), expected.toSorted());
    },
  };
}

function deferred() {
  let resolve;
  return { promise: new Promise((settle) => (resolve = settle)), resolve };
}

/** The development build checks a page in a task that it starts at `load`, so this one is later. */
export async function problemsOf(browser) {
  await browser.run(() => void setTimeout(() => (window.isChecked = true)));
  await browser.waitFor(() => window.isChecked);
  return browser.run(() => window.problems);
}

export async function press(browser, label, within = 'body') {
  await browser.waitFor(
    (label, within) => {
      document.querySelector('.pressed-next')?.classList.remove('pressed-next');
      const button = [...document.querySelectorAll(`${within} :is(button, [type=submit])`)].find(
        (each) =>
          each.matches('button, input') && (each.textContent.trim() || each.value) === label,
      );
      button?.classList.add('pressed-next');
      return !!button;
    },
    label,
    within,
  );
  await browser.click('.pressed-next');
}
