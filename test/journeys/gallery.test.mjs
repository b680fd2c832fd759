import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import '../../demo/gallery/examples.js';
import { inEachBrowser } from '../support/drivers.mjs';

const GALLERY = pathToFileURL('demo/gallery/index.html').href;
const AXE = pathToFileURL('node_modules/axe-core/axe.min.js').href;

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
    await browser.click('.live [confirm]');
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
        document.querySelectorAll('.app-button:not([disabled], [disabled] > *)'),
      );
      document.addEventListener(
        'keyup',
        ({ target }) =>
          getComputedStyle(target).outlineStyle === 'solid' && window.missed.delete(target),
      );
      return window.missed.size + document.querySelector('form').length;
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
});
