// What only Chromium's debugging protocol can show: the accessibility tree, media features, the heap.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { after, before, describe, test } from 'node:test';
import { compile } from 'tailwindcss';
import { browsers, launch, serveSites } from '../support/drivers.mjs';
import { html, Site, until } from '../support/site.js';

describe('in Chromium', { skip: !browsers.chromium }, () => {
  let browser, origin;
  before(async () => ([browser, origin] = await Promise.all([launch('chromium'), serveSites()])));
  after(() => browser.close());

  async function open(body, options) {
    const site = new Site(origin);
    await site.reply({ page: { body: html(body, options), quiet: true }, a: { status: 204 } });
    const page = await browser.newPage();
    await page.goto(site.url('page'));
    return [page, await page.createCDPSession()];
  }

  /** Every node that has a role, name or focus of its own, with the states that are set. */
  async function tree(session) {
    const STATES = ['disabled', 'pressed', 'expanded', 'hasPopup', 'modal', 'focusable'];
    const { nodes } = await session.send('Accessibility.getFullAXTree');
    return nodes
      .filter(
        ({ ignored, role }) =>
          !ignored && !/RootWebArea|StaticText|InlineTextBox|paragraph/.test(role.value),
      )
      .map(({ role, name, properties }) => {
        const states = properties.filter(
          ({ name, value }) => STATES.includes(name) && value.value !== false,
        );
        return [
          role.value,
          name.value,
          ...states.map(({ name, value }) => `${name}=${value.value}`).sort(),
        ]
          .join(' ')
          .trim();
      })
      .filter((node) => node !== 'generic');
  }

  for (const [markup, expected] of [
    ['<app-button icon="a">Save</app-button>', 'button Save focusable=true'],
    ['<app-button-to action="a" label="Delete"></app-button-to>', 'button Delete focusable=true'],
    [
      '<app-button icon="a" aria-label="Add" tabindex="0" accesskey="a"></app-button>',
      'button Add focusable=true',
    ],
    [
      '<app-button role="menuitem" aria-haspopup="menu" aria-expanded="true">More</app-button>',
      'menuitem More expanded=true focusable=true hasPopup=menu',
    ],
    ['<app-button href="a">Back</app-button>', 'link Back focusable=true'],
    ['<app-button href="a" disabled>Back</app-button>', 'link Back disabled=true'],
    ['<app-button disabled>Save</app-button>', 'button Save disabled=true'],
    ['<app-button soft-disabled>Save</app-button>', 'button Save disabled=true focusable=true'],
    [
      '<app-button loading icon="a"><b>Save</b></app-button>',
      'button Save disabled=true focusable=true',
    ],
    [
      '<app-button toggle pressed="mixed">Bold</app-button>',
      'button Bold focusable=true pressed=mixed',
    ],
    ['<app-button aria-label="Set"><button>Own</button></app-button>', 'button Set focusable=true'],
  ]) {
    test(`the accessibility tree has one node for ${markup}`, async () => {
      const [, session] = await open(markup);
      assert.deepEqual(await tree(session), [expected]);
    });
  }

  test('the accessibility tree has the confirm dialog, and then the announcement', async () => {
    const [page, session] = await open(
      '<app-button-to action="a" confirm="Sure?">Go</app-button-to>',
    );
    await page.click('button');
    assert.deepEqual((await tree(session)).sort(), [
      'alertdialog Sure? focusable=true modal=true',
      'button Cancel focusable=true',
      'button Confirm focusable=true',
    ]);
    await page.click('dialog button:last-child');
    await until(async () =>
      (await session.send('Accessibility.getFullAXTree')).nodes.some(
        ({ name }) => name?.value === 'Loading',
      ),
    );
    assert.deepEqual((await tree(session)).sort(), [
      'button Go disabled=true focusable=true',
      'status',
    ]);
  });

  test('the spinner stands still under reduced motion', async () => {
    const [page] = await open('<app-button loading>Save</app-button>');
    for (const [value, animations] of [
      ['no-preference', 1],
      ['reduce', 0],
    ]) {
      await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value }]);
      assert.equal(await page.evaluate(() => document.getAnimations().length), animations);
    }
  });

  test('forced colours give links and buttons one look, and tell the states apart', async () => {
    const [page, session] = await open(
      ['', 'href="a" variant="ghost"', 'disabled', 'toggle pressed']
        .map((state) => `<app-button ${state}>Go</app-button>`)
        .join(''),
    );
    await session.send('Emulation.setEmulatedMedia', {
      features: [{ name: 'forced-colors', value: 'active' }],
    });
    const looks = await page.$$eval('.app-button', (controls) =>
      controls
        .map((control) => getComputedStyle(control))
        .map((style) => [style.color, style.borderColor, style.backgroundColor]),
    );
    assert.deepEqual(looks[0], looks[1]);
    assert.equal(new Set(looks.map(String)).size, 3);
    for (const [color, border] of looks) assert.equal(border, color);
  });

  for (const [way, imports, attributes, radius] of [
    [
      'the stylesheet in a layer',
      '@import "app-buttons/styles.css" layer(components);',
      'control-class="bg-black"',
      '8px',
    ],
    ['the important modifier', '', 'control-class="bg-black!"', '8px'],
    ['unstyled', '', 'unstyled control-class="bg-black"', '0px'],
  ]) {
    test(`Tailwind's utilities win with ${way}`, async () => {
      const loadStylesheet = async (id) => ({
        base: '',
        path: id,
        content: await readFile(
          new URL(import.meta.resolve(id.replace(/^tailwindcss$/, '$&/index.css'))),
          'utf8',
        ),
      });
      const css = (await compile(`@import "tailwindcss"; ${imports}`, { loadStylesheet })).build([
        'bg-black',
        'bg-black!',
      ]);
      const [page] = await open(`<app-button ${attributes}>Go</app-button>`, {
        load: [],
        head: `<style>${css}</style><script src="/lib/app-buttons.js"></script>`,
      });
      const look = await page.$eval('button', (control) => [
        getComputedStyle(control).backgroundColor,
        getComputedStyle(control).borderRadius,
      ]);
      assert.deepEqual(look, ['rgb(0, 0, 0)', radius]);
    });
  }

  test('removed elements are collected, with their forms and listeners', async () => {
    const [page, session] = await open(
      '<form id="stays" action="a" method="post"></form><app-form-host></app-form-host><main></main>',
    );
    const windowListeners = async () => {
      const { result } = await session.send('Runtime.evaluate', { expression: 'window' });
      return (await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId }))
        .listeners.length;
    };
    const listenersBefore = await windowListeners();

    await page.evaluate(async () => {
      const main = document.querySelector('main');
      main.innerHTML = `<app-button form="stays" busy-timeout="0" enable-on="a" icon="a" aria-label="A"></app-button>
        <app-button loading toggle>B</app-button><div></div>${'<app-button-to action="a" busy-timeout="0">C</app-button-to>'.repeat(250)}`;
      const shadow = main.querySelector('div').attachShadow({ mode: 'open' });
      shadow.innerHTML = '<app-button-to action="a" disable-on="a">D</app-button-to>';
      for (const button of [main.firstChild, main.lastChild]) {
        button.focus();
        button.click();
        await new Promise((resolve) => button.addEventListener('app-busy-change', resolve));
      }
      const nodes = [
        ...document.querySelectorAll('main *, app-form-host *'),
        ...shadow.querySelectorAll('*'),
      ];
      window.references = nodes.map((node) => new WeakRef(node));
      main.replaceChildren();
      // Chromium itself holds on to the latest submitter and its form.
      document.querySelector('#stays').requestSubmit();
    });
    assert.ok((await page.evaluate(() => window.references.length)) > 700);
    await until(async () => {
      await page.evaluate(() => new Promise(requestAnimationFrame));
      await session.send('HeapProfiler.collectGarbage');
      return page.evaluate(() => window.references.every((reference) => !reference.deref()));
    }, 'every node to be collected');
    assert.equal(await windowListeners(), listenersBefore);
  });
});
