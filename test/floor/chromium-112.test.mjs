// The oldest browser that can be run here, one version above the floor.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { html, line, Site } from '../support/site.js';
import { useOldChromium } from './chromium.mjs';

useOldChromium();
const { inEachBrowser, serveSites } = await import('../support/drivers.mjs');
const origin = await serveSites();

const VARIANTS = ['primary', 'secondary', 'danger', 'success', 'warning', 'ghost', 'link'];
const APPEARANCES = ['solid', 'outline', 'soft', 'plain', 'inline'];
const GRID = VARIANTS.flatMap((variant) =>
  APPEARANCES.flatMap((appearance) =>
    ['', 'toggle pressed', 'disabled', 'loading'].map(
      (state) =>
        `<app-button variant="${variant}" appearance="${appearance}" ${state}>Label</app-button>`,
    ),
  ),
).join('');

/** The contrast with its background of each button's label, or of its spinner while it is busy. */
function readContrasts() {
  const canvas = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  const luminance = (...layers) => {
    for (const colour of ['white', ...layers]) {
      canvas.fillStyle = colour;
      canvas.fillRect(0, 0, 1, 1);
    }
    const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data]
      .map((byte) => byte / 255)
      .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  };
  return [...document.querySelectorAll('app-button')].map((button) => {
    const { color, backgroundColor } = getComputedStyle(button.control);
    const behind = [getComputedStyle(document.body).backgroundColor, backgroundColor];
    const contrastOf = (ink) => {
      const pair = [luminance(...behind), luminance(...behind, ink)];
      return (Math.max(...pair) + 0.05) / (Math.min(...pair) + 0.05);
    };
    const spinner = getComputedStyle(button.control, '::after');
    const spins = spinner.content !== 'none' && spinner.animationName !== 'none';
    const ring = [spinner.borderTopColor, spinner.borderBottomColor].map(contrastOf);
    return {
      name: button.cloneNode().outerHTML,
      contrast: button.loading ? Number(spins) * Math.max(...ring) : contrastOf(color),
      least: button.disabled ? 2 : button.loading ? 3 : 4.5,
    };
  });
}

inEachBrowser('Chromium 112', (browser) => {
  async function open(body, { replies, load, head = '' } = {}) {
    const site = new Site(origin);
    head += `<link rel="icon" href="data:,"><script>
      errors = [];
      addEventListener('error', (event) => errors.push(event.message));
      addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)));
    </script>`;
    await site.reply({ page: { quiet: true, body: html(body, { load, head }) }, ...replies });
    await browser.goto(site.url('page'));
    return site;
  }
  const expectNoErrors = async () => assert.deepEqual(await browser.run(() => window.errors), []);

  test('is the browser that runs', async () => {
    assert.match(await browser.run(() => navigator.userAgent), /Chrome\/112\./);
  });

  test('drops further presses while a form is on its way', async () => {
    const site = await open('<form action="a" method="post"><app-button>Pay</app-button></form>', {
      replies: { a: { status: 204 } },
    });
    await browser.run(() => {
      window.submissions = 0;
      window.onsubmit = (event) => void (window.submissions += !event.defaultPrevented);
    });
    await browser.click('app-button');
    assert.equal(line(await site.request()), 'POST a');
    await browser.click('app-button');
    await browser.key('Enter');
    assert.deepEqual(
      await browser.run(() => [window.submissions, !!document.querySelector('[data-busy]')]),
      [1, true],
    );
    await expectNoErrors();
  });

  test('leaves a form with none of our buttons alone', async () => {
    const site = await open('<form action="a" method="post"><button name="b">Go</button></form>', {
      replies: { a: { status: 204 } },
    });
    await browser.click('button');
    assert.equal(line(await site.request()), 'POST a b=');
    await expectNoErrors();
  });

  for (const load of [['app-buttons.js'], ['app-buttons.css', 'app-buttons.js']]) {
    for (const scheme of ['light', 'dark']) {
      test(`can read every look and see its spinner: ${scheme}, with ${load.join(' and ')}`, async () => {
        const head = `<style>html { color-scheme: ${scheme} } body { background: Canvas }</style>`;
        await open(GRID, { load, head });
        await browser.waitFor(() =>
          document
            .getAnimations()
            .every(
              (each) =>
                each.effect.getTiming().iterations === Infinity || each.playState === 'finished',
            ),
        );
        const contrasts = await browser.run(readContrasts);
        assert.equal(contrasts.length, VARIANTS.length * APPEARANCES.length * 4);
        assert.deepEqual(
          contrasts.filter(({ contrast, least }) => contrast < least),
          [],
        );
        await expectNoErrors();
      });
    }
  }
});

// The main journeys: button-tos, confirm, Enter, shared forms, Turbo, htmx and a download.
await import('../journeys/demo.test.mjs');
