// Default production builds of the installed package, compared with the linked stylesheet and script.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { promisify } from 'node:util';
import { browsers, launch, serveSites } from '../support/drivers.mjs';
import { html, line, Site } from '../support/site.js';
import { installedProject } from './project.mjs';

const project = installedProject('bundled');
const installed = (file) => readFileSync(join(project, 'node_modules/app-buttons', file), 'utf8');
const origin = await serveSites();
const browser = await launch('chromium' in browsers ? 'chromium' : Object.keys(browsers)[0]);
const page = await browser.newPage();
after(() => browser.close());

const VARIANTS = ['primary', 'secondary', 'danger', 'ghost', 'link', 'success', 'warning'];
const STATES = ['', 'disabled', 'loading', 'appearance="outline"', 'appearance="soft"'];
const BODY = `<div style="font: 16px/1.5 sans-serif">
  <app-button-to action="a" method="delete" size="small">Go</app-button-to>
  <a class="app-button" data-variant="secondary" href="a">Class</a>
  ${VARIANTS.flatMap((variant) =>
    STATES.map((state) => `<app-button variant="${variant}" ${state}>Label</app-button>`),
  ).join('')}</div>`;

/** What each control looks like. Colours are painted, as a bundler may spell them otherwise. */
function readLooks() {
  for (const animation of document.getAnimations()) animation.cancel();
  const canvas = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  const paint = (colour) => {
    canvas.clearRect(0, 0, 1, 1);
    canvas.fillStyle = colour;
    canvas.fillRect(0, 0, 1, 1);
    return canvas.getImageData(0, 0, 1, 1).data.join();
  };
  return [...document.querySelectorAll('.app-button')].map((control) => {
    const [style, spinner] = [getComputedStyle(control), getComputedStyle(control, '::after')];
    const colours = [style.color, style.backgroundColor, style.borderTopColor].map(paint);
    const shape = ['width', 'height', 'padding', 'border-radius', 'font-size', 'font-weight'];
    return [
      control.parentNode.cloneNode().outerHTML,
      ...colours,
      ...shape.map((name) => style.getPropertyValue(name)),
      spinner.content,
      spinner.content === 'none' || paint(spinner.borderTopColor),
    ].join(' ');
  });
}

/** Opens a page with this CSS and script, and gives its looks in both themes and its request. */
async function visit({ css, js }, tags = '<script type="module" src="main.js"></script>') {
  const site = new Site(origin);
  const file = (type, body) => ({ quiet: true, body, headers: { 'content-type': type } });
  const head = `<link rel="icon" href="data:,"><link rel="stylesheet" href="main.css">${tags}`;
  await site.reply({
    page: { quiet: true, body: html(BODY, { load: [], head }) },
    'main.css': file('text/css', css),
    'main.js': file('text/javascript', js),
    a: { status: 204 },
  });
  const looks = {};
  for (const theme of ['light', 'dark']) {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: theme }]);
    await page.goto(site.url('page'));
    await page.waitForSelector('app-button > button');
    looks[theme] = await page.evaluate(readLooks);
  }
  await page.click('app-button-to > button');
  return { looks, request: line(await site.request()) };
}

// Not synchronous, as the site's server runs in this process.
const tool = (name, cwd, args) =>
  promisify(execFile)(join(project, 'node_modules/.bin', name), args.split(' '), { cwd });

const STYLESHEET = `import 'app-buttons/styles.css';`;

/** Each gives an application's sources, and builds them into `dist`. */
const BUNDLERS = {
  Vite: {
    sources: (importsStyles, ownCss) => ({
      'index.html': '<script type="module" src="main.js"></script>',
      'main.js': `import 'app-buttons'; ${importsStyles ? STYLESHEET : ''} import './own.css';`,
      'own.css': ownCss,
    }),
    build: (folder) => tool('vite', folder, 'build'),
  },
  esbuild: {
    sources: (...options) => BUNDLERS.Vite.sources(...options),
    build: (folder) => tool('esbuild', folder, 'main.js --bundle --minify --outdir=dist'),
  },
  Tailwind: {
    sources: (importsStyles, ownCss) => ({
      'main.js': `import 'app-buttons';`,
      'own.css': `@import 'tailwindcss';
        ${importsStyles ? `@import 'app-buttons/styles.css' layer(components);` : ''} ${ownCss}`,
    }),
    async build(folder) {
      await BUNDLERS.esbuild.build(folder);
      await tool('tailwindcss', folder, '--input own.css --output dist/main.css --minify');
    },
  },
};

async function buildWith({ sources, build }, name, ...options) {
  const folder = join(project, name.replace(/\W+/g, '-'));
  mkdirSync(folder);
  for (const [file, text] of Object.entries(sources(...options))) {
    writeFileSync(join(folder, file), text);
  }
  await build(folder);
  const output = (extension) =>
    readdirSync(join(folder, 'dist'), { recursive: true })
      .filter((file) => file.endsWith(extension))
      .map((file) => readFileSync(join(folder, 'dist', file), 'utf8'))
      .join('');
  return { css: output('.css'), js: output('.js') };
}

const linked = (ownCss) => ({
  css: installed('dist/app-buttons.css') + ownCss,
  js: installed('dist/app-buttons.min.js'),
});

for (const [scheme, ownCss] of Object.entries({
  'color-scheme declared': ':root { color-scheme: light dark }',
  'no color-scheme': 'body { margin: 0 }',
})) {
  // Only Chromium can be told which theme to prefer.
  describe(`with ${scheme}`, { skip: !browsers.chromium }, () => {
    let expected;

    test('the linked files, which are the reference, follow the theme only if asked', async () => {
      expected = await visit(linked(ownCss));
      assert.equal(expected.request, 'POST a _method=delete');
      assert.equal(expected.looks.light.length, VARIANTS.length * STATES.length + 2);
      const isThemed = expected.looks.light.join() !== expected.looks.dark.join();
      assert.equal(isThemed, ownCss.includes('color-scheme'));
    });

    for (const [name, bundler] of Object.entries(BUNDLERS)) {
      for (const importsStyles of [true, false]) {
        const title = `${name}, ${importsStyles ? 'with' : 'without'} the stylesheet`;
        test(`${title}, looks and works the same`, async () => {
          const built = await buildWith(bundler, `${title} ${scheme}`, importsStyles, ownCss);
          assert.equal(built.css.includes('app-button'), importsStyles);
          assert.deepEqual(await visit(built), expected);
        });
      }
    }

    test('the self-contained module, by an import map with one entry, does too', async () => {
      const tags = `
        <script type="importmap">{ "imports": { "app-buttons": "./main.js" } }</script>
        <script type="module">
          import * as exported from 'app-buttons';
          document.title = Object.keys(exported);
        </script>`;
      const js = installed('dist/app-buttons.module.js');
      assert.deepEqual(await visit({ css: ownCss, js }, tags), expected);
      assert.equal(await page.title(), 'AppButton,AppButtonTo,AppFormHost,busyUntil,configure');
      assert.match(js, /Copyright 2017 Google LLC.*BSD-3-Clause/);
    });
  });
}

describe('an application that picks its entries', () => {
  async function open(name, entries, body) {
    const sources = () => ({
      ...BUNDLERS[name].sources(false, ''),
      'main.js': entries.map((entry) => `import 'app-buttons/${entry}';`).join(''),
    });
    const { js } = await buildWith({ ...BUNDLERS[name], sources }, `${name} ${entries}`);
    const site = new Site(origin);
    const head = '<link rel="icon" href="data:,"><script type="module" src="main.js"></script>';
    await site.reply({
      page: { quiet: true, body: html(body, { load: [], head }) },
      'main.js': { quiet: true, body: js, headers: { 'content-type': 'text/javascript' } },
      a: { status: 204 },
    });
    await page.goto(site.url('page'));
    return site;
  }

  for (const name of ['Vite', 'esbuild']) {
    test(`gets from ${name} a guard that works with no element`, async () => {
      const form = '<form action="a" method="post" data-app-guard><button>Pay</button></form>';
      const site = await open(name, ['guard'], form);
      await page.click('button');
      assert.equal(line(await site.request()), 'POST a');
      await page.waitForSelector('button[data-busy]');
      assert.equal(await page.evaluate(() => !!customElements.get('app-button')), false);
    });

    test(`gets from ${name} a menu, a tooltip and a language that work`, async () => {
      const site = await open(
        name,
        ['locales', 'menu', 'tooltip', 'core'],
        `<div lang="de">
          <app-button type="button" popovertarget="more" tooltip="Mehr" caret></app-button>
          <div id="more" class="app-button-menu" popover>
            <app-button-to action="a" method="delete" confirm="Sicher?">Entfernen</app-button-to>
          </div>
        </div>`,
      );
      await page.locator('[aria-label=Mehr]').click();
      await page.locator('[role=menuitem]').click();
      await page.locator('dialog ::-p-text(Bestätigen)').click();
      assert.equal(line(await site.request()), 'POST a _method=delete');
    });
  }
});
