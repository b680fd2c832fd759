// Top-level pages in each engine, for what an iframe cannot show: Back, cookies, whole applications.
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { remote } from 'webdriverio';
import { findBrowsers, puppeteerOptions, startWebKit } from '../../scripts/browsers.mjs';
import { clickInFirefox, clickSeries, newSpot } from './click-series.mjs';
import { siteHandler } from './site-server.mjs';
import { until } from './site.js';

export const browsers = await findBrowsers();

export function launch(engine) {
  // Downloads go to a scratch folder, not to the developer's own.
  const downloadPath = mkdtempSync(join(tmpdir(), 'app-buttons-downloads-'));
  process.on('exit', () => rmSync(downloadPath, { recursive: true }));
  const downloads =
    engine === 'firefox'
      ? {
          extraPrefsFirefox: {
            'browser.download.folderList': 2,
            'browser.download.dir': downloadPath,
          },
        }
      : { downloadBehavior: { policy: 'allow', downloadPath } };
  return puppeteer.launch({ ...puppeteerOptions(engine, browsers[engine]), ...downloads });
}

async function puppeteerDriver(engine) {
  const browser = await launch(engine);
  const page = await browser.newPage();
  await page.setViewport({ width: 1100, height: 800 });
  return {
    goto: (url) => page.goto(url),
    run: (script, ...values) => page.evaluate(script, ...values),
    clickAt: (x, y) => page.mouse.click(x, y),
    async clickTwiceAt(x, y, pause) {
      if (engine === 'firefox') return clickInFirefox(page, [x, y], 2, pause);
      await page.mouse.click(x, y);
      await delay(pause);
      await page.mouse.down({ clickCount: 2 });
      await page.mouse.up({ clickCount: 2 });
    },
    key: (key) => page.keyboard.press(key),
    screenshot: () => page.screenshot({ encoding: 'base64' }),
    close: () => browser.close(),
  };
}

async function webKitDriver() {
  const { options, stop } = await startWebKit(browsers.webkit);
  const browser = await remote({ ...options, logLevel: 'silent' });
  const run = (script, ...values) => browser.execute(script, ...values);
  const click = (spot, count, pause) =>
    browser.performActions([clickSeries(newSpot(spot), count, pause)]);
  return {
    async goto(url) {
      await run(() => (window.isOldPage = true));
      await browser.navigateTo(url);
      await until(() =>
        run(() => !window.isOldPage && document.readyState === 'complete').catch(() => false),
      );
    },
    run,
    clickAt: (x, y) => click([x, y], 1),
    // One action, as the driver never answers a second while the page waits for the next one.
    clickTwiceAt: (x, y, pause) => click([x, y], 2, pause),
    key: (key) => browser.keys([key]),
    // The driver answers at the next repaint, so a line that is too faint to show keeps them coming.
    async screenshot() {
      await run(() => {
        window.line = document.documentElement.appendChild(document.createElement('div'));
        window.line.style.cssText =
          'position: fixed; top: 0; height: 1px; background: rgb(0 0 0 / 0.001)';
        window.line.animate({ width: ['1px', '50px'] }, { duration: 500, iterations: Infinity });
      });
      return browser.takeScreenshot().finally(() => run(() => window.line.remove()));
    },
    close: () => browser.deleteSession().finally(stop),
  };
}

export async function startDriver(engine) {
  const driver = await (engine === 'webkit' ? webKitDriver() : puppeteerDriver(engine));
  // A script fails while its page is being replaced, which only means "not yet".
  const waitFor = (script, ...values) =>
    until(() => driver.run(script, ...values).catch(() => false), `${script} ${values}`);
  const spotOf = (selector) =>
    waitFor((selector) => {
      const element = document.readyState === 'complete' && document.querySelector(selector);
      if (!element) return false;
      element.scrollIntoView({ block: 'center' });
      const { x, y, width, height } = element.getBoundingClientRect();
      return [x + width / 2, y + height / 2].map(Math.round);
    }, selector);
  return {
    ...driver,
    waitFor,
    waitForText: (text) =>
      waitFor(
        (text) => document.readyState === 'complete' && document.body.innerText.includes(text),
        text,
      ),
    text: (selector) =>
      driver.run((selector) => document.querySelector(selector).innerText, selector),
    /** A gesture of its own, however soon it follows the last. */
    click: async (selector) => driver.clickAt(...(await spotOf(selector))),
    doubleClick: async (selector, pause = 80) =>
      driver.clickTwiceAt(...(await spotOf(selector)), pause),
  };
}

/** Describes a suite for each browser. `suite` gets an object that is the driver once tests run. */
export function inEachBrowser(title, suite) {
  for (const engine of Object.keys(browsers)) {
    describe(`${title} (${engine})`, () => {
      const browser = { engine };
      before(async () => Object.assign(browser, await startDriver(engine)));
      after(() => browser.close());
      suite(browser);
    });
  }
}

/** Listens on loopback without keeping the process alive, and gives the origin. */
export async function listen(server) {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  server.unref().on('connection', (socket) => socket.unref());
  return `http://127.0.0.1:${server.address().port}`;
}

export function serveSites() {
  const handle = siteHandler();
  return listen(
    createServer(
      async (request, response) =>
        (await handle(request, response)) || response.writeHead(404).end(),
    ),
  );
}
