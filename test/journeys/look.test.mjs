// The look where it needs a whole page or an emulated medium.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { transform } from 'lightningcss';
import { browsers, launch } from '../support/drivers.mjs';

const GALLERY = pathToFileURL('demo/gallery/').href;

const EVERY_LOOK = [
  'primary',
  'secondary',
  'danger',
  'success',
  'warning',
  'ghost',
  'link',
].flatMap((variant) =>
  ['solid', 'outline', 'soft', 'plain', 'inline'].map(
    (appearance) => `data-variant="${variant}" data-appearance="${appearance}"`,
  ),
);

test('Lightning CSS leaves light-dark() alone, even for browsers that lack it', async () => {
  const targets = { chrome: 111 << 16, firefox: 114 << 16, safari: (16 << 16) | (4 << 8) };
  const lower = (code) => String(transform({ filename: 'a.css', code, targets }).code);
  assert.match(lower(Buffer.from('a { color: light-dark(red, tan) }')), /--lightningcss/);
  assert.doesNotMatch(lower(await readFile('dist/app-buttons.css')), /--lightningcss/);
});

describe('the gallery in Chromium', { skip: !browsers.chromium }, () => {
  let browser;
  before(async () => (browser = await launch('chromium')));
  after(() => browser.close());

  async function open(file, media = {}, width = 1100) {
    const page = await browser.newPage();
    await page.setViewport({ width, height: 800 });
    const features = Object.entries(media).map(([name, value]) => ({ name, value }));
    await (await page.createCDPSession()).send('Emulation.setEmulatedMedia', { features });
    await page.goto(GALLERY + file);
    return page;
  }

  async function violations(page) {
    await page.addScriptTag({ path: 'node_modules/axe-core/axe.min.js' });
    return page.evaluate(async () => (await window.axe.run()).violations.map(({ id }) => id));
  }

  for (const file of ['bootstrap.html', 'tailwind.html']) {
    test(`${file} keeps the framework's look, and spins in the colour of the text`, async () => {
      const page = await open(file);
      assert.deepEqual(await violations(page), []);
      for (const [spinner, pseudo] of [
        ['overlay', '::after'],
        ['start', '::before'],
      ]) {
        const control = await page.$(`[spinner=${spinner}] > button`);
        await control.evaluate(({ parentNode }) => (parentNode.loading = true));
        const ring = (control, pseudo) => getComputedStyle(control, pseudo).display !== 'none';
        await page.waitForFunction(ring, {}, control, pseudo);
        const [text, border, radius] = await control.evaluate(
          (control, pseudo) => [
            getComputedStyle(control).color,
            getComputedStyle(control, pseudo).borderTopColor,
            getComputedStyle(control).borderRadius,
          ],
          pseudo,
        );
        assert.equal(border, text);
        assert.notEqual(text, 'rgb(0, 0, 0)');
        assert.doesNotMatch(radius, /^[08]px$/);
      }
    });
  }

  test('fits a phone, where axe finds nothing with the menu open', async () => {
    const page = await open('index.html', {}, 320);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
    await page.click('[popovertarget=publish-menu] > button');
    const items = await page.$$eval(':popover-open button', (all) => all.map((b) => b.innerText));
    assert.deepEqual(items, ['Publish tomorrow', 'Archive']);
    assert.deepEqual(await violations(page), []);
  });

  test("keeps the playground's preview in view of every control on a phone", async () => {
    const page = await open('index.html', {}, 360);
    const outOfView = await page.$$eval('#playground form :is(input, select)', (controls) =>
      controls.flatMap((control) => {
        control.scrollIntoView();
        const { top, bottom } = document.querySelector('#playground .live').getBoundingClientRect();
        return top >= 0 && bottom <= control.getBoundingClientRect().top ? [] : control.name;
      }),
    );
    assert.deepEqual(outOfView, []);
  });

  test('prints every button in black, and boxed unless it is inline', async () => {
    const page = await open('index.html', { 'prefers-color-scheme': 'dark' });
    await page.emulateMediaType('print');
    const looks = await page.$$eval(
      '.app-button:not([aria-disabled], :disabled, [appearance=inline] > *, [popover] *)',
      (controls) =>
        controls.map((control) => {
          const { color, backgroundColor, border } = getComputedStyle(control);
          return `${color} on ${backgroundColor}, ${border}`;
        }),
    );
    assert.deepEqual(
      [...new Set(looks)],
      ['rgb(0, 0, 0) on rgb(255, 255, 255), 1px solid rgb(0, 0, 0)'],
    );
  });

  test('in forced colours highlights whatever is selected, and draws the caret', async () => {
    const page = await open('index.html', { 'forced-colors': 'active' });
    const [found, wanted, caret] = await page.evaluate((looks) => {
      document.body.innerHTML = `<p style="forced-color-adjust: none; color: HighlightText; background: Highlight"></p>
        ${looks.map((look) => `<label class="app-button" ${look}><input type="checkbox" checked>A</label><a class="app-button" aria-current="page" ${look}>A</a>`).join('')}
        <button class="app-button" data-caret></button>`;
      const paintOf = (element) => {
        const { color, backgroundColor } = getComputedStyle(element);
        return `${color} on ${backgroundColor}`;
      };
      const button = document.querySelector('button');
      return [
        [...new Set([...document.querySelectorAll('label, a')].map(paintOf))],
        paintOf(document.querySelector('p')),
        [getComputedStyle(button, '::after').borderBottomColor, getComputedStyle(button).color],
      ];
    }, EVERY_LOOK);
    assert.deepEqual(found, [wanted]);
    assert.equal(caret[0], caret[1]);
  });

  test('has no colour transition under reduced motion', async () => {
    for (const [value, duration] of [
      ['no-preference', '0.12s'],
      ['reduce', '0s'],
    ]) {
      const page = await open('index.html', { 'prefers-reduced-motion': value });
      await page.hover('.live button');
      const found = await page.$eval('.live button', (b) => getComputedStyle(b).transitionDuration);
      assert.equal(found, duration);
    }
  });

  test('in forced colours borders every button but an inline one, which is a link', async () => {
    const page = await open('index.html', { 'forced-colors': 'active' });
    const looks = await page.$$eval(
      '.app-button:not([aria-disabled], :disabled, [popover] *)',
      (controls) =>
        controls.map((control) => {
          const { color, borderColor, borderTopWidth } = getComputedStyle(control);
          const isInline = control.matches('[appearance=inline] > *');
          return { isInline, color, hasBorder: borderTopWidth === '1px' && borderColor === color };
        }),
    );
    const linkText = await page.evaluate(() => {
      const link = Object.assign(document.createElement('a'), { href: 'unvisited' });
      return getComputedStyle(document.body.appendChild(link)).color;
    });
    assert.ok(looks.some(({ isInline }) => isInline));
    for (const { isInline, color, hasBorder } of looks) {
      assert.deepEqual([hasBorder, color === linkText], [!isInline, isInline]);
    }
  });
});
