// Draws the README's picture. Run it after a build.
import puppeteer from 'puppeteer-core';
import '../demo/gallery/icons.js';
import { findBrowsers, puppeteerOptions } from './browsers.mjs';

const segment = (label, state = '') =>
  `<label class="app-button" data-variant="secondary"><input type="radio" ${state}>${label}</label>`;

const BUTTONS = `
  <div class="row">
    <app-button icon="plus">New</app-button>
    <app-button variant="secondary">Preview</app-button>
    <app-button appearance="soft">Share</app-button>
    <app-button variant="success">Approve</app-button>
    <app-button variant="danger" appearance="outline" icon="trash"></app-button>
  </div>
  <div class="row">
    <div class="app-button-group">
      ${segment('All')}${segment('Unpaid', 'checked')}${segment('Overdue')}
    </div>
    <app-button loading spinner="start" appearance="outline">Saving</app-button>
    <app-button disabled>Sent</app-button>
  </div>
  <div class="row">
    <div class="app-button-group">
      <app-button>Publish</app-button>
      <app-button type="button" caret popovertarget="menu"></app-button>
    </div>
    <div id="menu" class="app-button-menu" popover>
      <app-button type="button" icon="edit">Edit</app-button>
      <app-button type="button" icon="plus">Duplicate</app-button>
      <hr>
      <app-button type="button" icon="trash" variant="danger">Delete</app-button>
    </div>
    <app-button variant="ghost" caret>Export</app-button>
    <app-button variant="warning" appearance="soft">Snooze</app-button>
  </div>
  <div class="row last">
    <div class="app-button-group">
      <app-button toggle pressed variant="secondary" icon="bold"></app-button>
      <app-button toggle variant="secondary" icon="italic" tooltip="Italic"></app-button>
      <app-button toggle variant="secondary" icon="underline"></app-button>
    </div>
  </div>`;

const PANEL = { width: 540, height: 346, deviceScaleFactor: 1.5 };

const browser = await puppeteer.launch(
  puppeteerOptions('chromium', (await findBrowsers()).chromium),
);

/** A page has one open menu and one tooltip at a time, so each theme gets a page of its own. */
async function drawPanel(scheme) {
  const page = await browser.newPage();
  await page.setViewport(PANEL);
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.setContent(`<!doctype html><style>
    :root { color-scheme: ${scheme}; background: light-dark(#f7f7f9, #161619) }
    body { display: grid; gap: 1rem; margin: 2rem; font-family: Arial, sans-serif }
    .row { display: flex; justify-content: space-between }
    .last { justify-content: end; margin-top: 4.5rem }
  </style>${globalThis.SPRITE}${BUTTONS}`);
  await page.addScriptTag({ path: 'dist/app-buttons.min.js' });
  await page.click('[popovertarget]');
  await page.hover('[tooltip]');
  await page.waitForSelector('.app-button-tooltip');
  return `<img width="${PANEL.width}" src="data:image/png;base64,${await page.screenshot({ encoding: 'base64' })}">`;
}

const panels = (await drawPanel('light')) + (await drawPanel('dark'));
const page = await browser.newPage();
await page.setViewport({ ...PANEL, width: 2 * PANEL.width });
await page.setContent(`<!doctype html><body style="display: flex; margin: 0">${panels}`);
await page.screenshot({ path: 'docs/buttons.png' });
await browser.close();
