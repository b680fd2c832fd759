import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import '../../demo/gallery/examples.js';
import { inEachBrowser, serveSites } from '../support/drivers.mjs';
import { html, Site } from '../support/site.js';

const GALLERY = pathToFileURL('demo/gallery/index.html').href;
const AXE = pathToFileURL('node_modules/axe-core/axe.min.js').href;

const site = new Site(await serveSites());

/** A stylesheet's text with its imports filled in, as a served page cannot link a file. */
const withImports = (url) =>
  readFileSync(new URL(url), 'utf8').replace(
    /@import '(.+)' layer\((\w+)\);/g,
    (_, path, layer) => `@layer ${layer} { ${withImports(new URL(path, url))} }`,
  );

/** Runs in the page: the size and paint of all that each stage holds, its closed menus too. */
function looksOf(selector) {
  const PAINT = ['color', 'backgroundColor', 'borderTopColor', 'borderRadius', 'fontSize'];
  const describe = (element) => {
    const popover = element.closest('[popover]');
    popover?.showPopover();
    document.getAnimations().forEach((animation) => animation.cancel());
    const { width, height } = element.getBoundingClientRect();
    const style = getComputedStyle(element);
    const isBlank = element.naturalWidth === 0 || element.getBBox?.().width === 0;
    const look = [Math.round(width), Math.round(height), ...PAINT.map((name) => style[name])];
    popover?.hidePopover();
    return `${element.localName} ${isBlank ? 'BLANK' : look.join(' ')}`;
  };
  const DRAWN = 'button, a, label, input, img, i, dialog, table, hr, svg:has(use)';
  return [...document.querySelectorAll(selector)].map((stage) => ({
    markup: stage.parentNode.querySelector('pre')?.textContent,
    // What a snippet is meant to take from the page around it.
    around: `width: ${stage.clientWidth}px; font: 1rem/1.5 ${getComputedStyle(stage).fontFamily}`,
    looks: [...stage.querySelectorAll(DRAWN)].map(describe),
  }));
}

inEachBrowser('the gallery, opened as a file', (browser) => {
  async function violations() {
    await browser.run((src) => {
      const onload = async () => (window.found = (await window.axe.run()).violations);
      document.head.append(Object.assign(document.createElement('script'), { src, onload }));
    }, AXE);
    return browser.waitFor(() =>
      window.found?.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`),
    );
  }

  for (const scheme of ['light', 'dark']) {
    test(`shows every example, and axe finds nothing in the ${scheme} theme`, async () => {
      await browser.goto(GALLERY);
      if (scheme === 'dark') await browser.click('#dark');
      const titles = await browser.run(() =>
        [...document.querySelectorAll('h2')].map((heading) => heading.textContent),
      );
      assert.deepEqual(titles, ['Playground', ...globalThis.EXAMPLES.map(({ title }) => title)]);
      assert.equal(
        await browser.run(() => document.documentElement.style.colorScheme),
        scheme === 'dark' ? 'dark' : '',
      );
      assert.deepEqual(await violations(), []);
    });
  }

  test('has a confirm dialog in which axe finds nothing', async () => {
    await browser.goto(GALLERY);
    await browser.click('#the-confirm-dialog [confirm]');
    await browser.waitFor(() => !!document.querySelector('dialog:modal'));
    assert.deepEqual(await violations(), []);
  });

  test('has an index that leads to every example', async () => {
    await browser.goto(GALLERY);
    const targets = await browser.run(() =>
      [...document.querySelectorAll('#index a')].map(
        ({ hash }) => document.querySelector(`${hash} > h2`).textContent,
      ),
    );
    assert.deepEqual(targets, ['Playground', ...globalThis.EXAMPLES.map(({ title }) => title)]);

    await browser.click('#index a[href="#the-confirm-dialog"]');
    await browser.waitFor(() => {
      const top = document.querySelector(':target')?.getBoundingClientRect().top;
      return top >= 0 && top < 50;
    });
    await browser.click(':target [confirm-title]');
    await browser.waitFor(() => !!document.querySelector('dialog:modal'));
    assert.equal(await browser.text('dialog:modal h2'), 'Delete this project?');
  });

  test('lets Tab reach every control that is not disabled, with a focus ring', async () => {
    await browser.goto(GALLERY);
    const stops = await browser.run(() => {
      window.missed = new Set(
        document.querySelectorAll(
          '.app-button:not([disabled], [disabled] > *, [popover] *, :has([type=radio]:not(:checked)))',
        ),
      );
      document.addEventListener('keyup', ({ target }) => {
        const control = target.closest('.app-button') ?? target;
        if (getComputedStyle(control).outlineStyle === 'solid') window.missed.delete(control);
      });
      const others = document.querySelectorAll('#playground form :is(input, select), pre');
      return window.missed.size + others.length;
    });
    assert.ok(stops > 50);
    for (let stop = 0; stop < stops; stop++) await browser.key('Tab');
    assert.deepEqual(
      await browser.run(() => [...window.missed].map((control) => control.outerHTML)),
      [],
    );
  });

  test('has a playground that shows its markup', async () => {
    await browser.goto(GALLERY);
    await browser.click('[name=loading]');
    await browser.waitFor(() => !!document.querySelector('#playground [data-busy]'));
    assert.equal(
      await browser.text('#playground pre'),
      '<app-button loading>Save changes</app-button>',
    );
  });

  test('has a playground whose preview agrees with its controls after Back', async () => {
    await browser.goto(GALLERY);
    await browser.click('[name=caret]');
    // This keeps the page out of the back/forward cache, so that it is loaded anew.
    await browser.run(() => addEventListener('unload', () => {}));
    await browser.click('[href="bootstrap.html"]');
    await browser.waitFor(() => document.readyState === 'complete' && !window.EXAMPLES);
    await browser.run(() => history.back());
    await browser.waitFor(
      () =>
        document.readyState === 'complete' &&
        document.querySelector('[name=caret]').checked &&
        document.querySelector('#playground .live > app-button').caret,
    );
  });

  async function checkPasted({ markup, around, looks }, head) {
    assert.ok(looks.length && !looks.join().includes('BLANK'), markup);
    const body = html(`<main style='${around}'>${markup}</main>`, {
      load: ['app-buttons.min.js'],
      head,
    });
    await site.reply({ page: { quiet: true, body } });
    await browser.goto(site.url('page'));
    const [pasted] = await browser.run(looksOf, 'main');
    assert.deepEqual([markup, pasted.looks], [markup, looks]);
  }

  test('offers only markup that looks the same in a bare page with the script', async () => {
    await browser.goto(GALLERY);
    await browser.run(() => {
      const { icon } = document.querySelector('#playground form').elements;
      icon.value = 'trash';
      icon.dispatchEvent(new Event('input', { bubbles: true }));
    });
    // The pointer rests in the corner, where it shades nothing on either page.
    await browser.clickAt(1, 1);
    const snippets = await browser.run(looksOf, '.live');
    assert.equal(snippets.length, globalThis.EXAMPLES.length + 1);

    for (const snippet of snippets) await checkPasted(snippet);
  });

  for (const framework of ['bootstrap', 'tailwind']) {
    test(`offers markup that needs only the script and ${framework}'s stylesheet`, async () => {
      await browser.goto(new URL(`${framework}.html`, GALLERY).href);
      const sheet = await browser.run(() => document.querySelector('[rel=stylesheet]').href);
      const [snippet] = await browser.run(looksOf, '#live');
      await checkPasted(snippet, `<style>${withImports(sheet)}</style>`);
    });
  }
});
