import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { webdriverLauncher } from '@web/test-runner-webdriver';
import { findBrowsers, puppeteerOptions, startWebKit } from './scripts/browsers.mjs';
import { browserTotalsReporter } from './scripts/totals.mjs';
import { heldKeysPlugin } from './test/support/held-keys-plugin.mjs';
import { siteMiddleware } from './test/support/site-server.mjs';

async function launcher([engine, path]) {
  if (engine === 'webkit') return webdriverLauncher((await startWebKit(path)).options);
  // These tests ask the server what it got, so Puppeteer need not follow every request as well.
  const unwatched = { networkEnabled: false, issuesEnabled: false };
  const launchOptions = { ...puppeteerOptions(engine, path), ...unwatched };
  return Object.assign(chromeLauncher({ launchOptions }), { name: engine });
}

const browsers = Object.entries(await findBrowsers());
console.log(`Browsers: ${browsers.map(([engine, path]) => `${engine} (${path})`).join(', ')}`);

export default {
  files: 'test/**/*.test.js',
  hostname: '127.0.0.1',
  nodeResolve: true,
  browsers: await Promise.all(browsers.map(launcher)),
  // Real input goes to the page that has focus, so each browser runs one file at a time.
  concurrency: 1,
  // Each engine spends much of its time waiting for frames, which the others can use.
  concurrentBrowsers: browsers.length,
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 30_000, grep: process.env.GREP } },
  browserLogs: false,
  plugins: [heldKeysPlugin(), sendKeysPlugin(), sendMousePlugin()],
  middleware: [siteMiddleware()],
  reporters: [
    defaultReporter({ reportTestProgress: !!process.stdout.isTTY }),
    browserTotalsReporter(),
  ],
};
