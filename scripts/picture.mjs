// Draws the README's picture from the gallery's examples. Run it after a build.
import puppeteer from 'puppeteer-core';
import '../demo/gallery/examples.js';
import { findBrowsers, puppeteerOptions } from './browsers.mjs';

const rows = globalThis.EXAMPLES.filter(({ pictured }) => pictured)
  .map(({ markup }) => `<div class="actions">${markup}</div>`)
  .join('');
const panel = (scheme) => `<section style="color-scheme: ${scheme}">${rows}</section>`;

const browser = await puppeteer.launch(
  puppeteerOptions('chromium', (await findBrowsers()).chromium),
);
const page = await browser.newPage();
await page.setViewport({ width: 1120, height: 400, deviceScaleFactor: 1.5 });
await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
await page.setContent(`<!doctype html><style>
  main { display: grid; grid-template-columns: 1fr 1fr; font-family: Arial, sans-serif }
  section { display: grid; gap: 1rem; padding: 2rem; background: light-dark(#f7f7f9, #161619) }
  .actions { display: flex; gap: 0.75rem }
</style>${globalThis.SPRITE}<main>${panel('light')}${panel('dark')}</main>`);
await page.addScriptTag({ path: 'dist/app-buttons.min.js' });
await (await page.$('main')).screenshot({ path: 'docs/buttons.png' });
await browser.close();
