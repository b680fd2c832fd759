// Draws the README's picture. Run it after a build.
import puppeteer from 'puppeteer-core';
import '../demo/gallery/examples.js';
import { findBrowsers, puppeteerOptions } from './browsers.mjs';

const grid = globalThis.EXAMPLES.find(({ title }) => title === 'Colours and appearances').markup;

const BUTTONS = `<div class="grid">${grid}</div>
  <div class="row">
    <app-button icon="plus" variant="secondary">New</app-button>
    <div class="app-button-group">
      <app-button toggle pressed variant="secondary" icon="bold"></app-button>
      <app-button toggle variant="secondary" icon="italic"></app-button>
      <app-button toggle variant="secondary" icon="underline"></app-button>
    </div>
    <div class="app-button-group">
      <app-button>Publish</app-button>
      <app-button icon="chevron"></app-button>
    </div>
    <app-button icon="trash" variant="danger" appearance="soft"></app-button>
  </div>
  <div class="row">
    <app-button loading>Save</app-button>
    <app-button loading spinner="start" appearance="outline">Saving</app-button>
    <app-button disabled>Sent</app-button>
    <span>Not you? <app-button appearance="inline">Log out</app-button></span>
  </div>`;

const panel = (scheme) => `<section style="color-scheme: ${scheme}">${BUTTONS}</section>`;

const browser = await puppeteer.launch(
  puppeteerOptions('chromium', (await findBrowsers()).chromium),
);
const page = await browser.newPage();
await page.setViewport({ width: 1080, height: 400, deviceScaleFactor: 1.5 });
await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
await page.setContent(`<!doctype html><style>
  body { margin: 0 }
  main { display: grid; grid-template-columns: 1fr 1fr; font-family: Arial, sans-serif }
  section { display: grid; gap: 0.75rem; padding: 2rem; background: light-dark(#f7f7f9, #161619); color: CanvasText }
  .grid { display: grid; grid-template-columns: repeat(4, 1fr); gap: 0.75rem; margin-bottom: 1rem }
  .row { display: flex; align-items: center; justify-content: space-between }
</style>${globalThis.SPRITE}<main>${panel('light')}${panel('dark')}</main>`);
await page.addScriptTag({ path: 'dist/app-buttons.min.js' });
await (await page.$('main')).screenshot({ path: 'docs/buttons.png' });
await browser.close();
