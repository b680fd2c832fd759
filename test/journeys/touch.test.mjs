// What needs Chromium's debugging protocol: a finger, and the name that a `<label>` gives.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { browsers, launch, serveSites } from '../support/drivers.mjs';
import { html, line, Site, until } from '../support/site.js';

describe('on a touch screen in Chromium', { skip: !browsers.chromium }, () => {
  let browser, origin;
  before(async () => ([browser, origin] = await Promise.all([launch('chromium'), serveSites()])));
  after(() => browser.close());

  async function open(body) {
    const site = new Site(origin);
    const load = ['app-buttons.js', 'idiomorph.js'];
    await site.reply({ page: { body: html(body, { load }), quiet: true }, a: { status: 204 } });
    const page = await browser.newPage();
    await page.setViewport({ width: 400, height: 400, hasTouch: true });
    await page.goto(site.url('page'));
    return [page, site];
  }

  const card = (action, label) =>
    `<app-button-to id="b" action="${action}" style="width:300px">${label}</app-button-to>`;

  /** Taps a button that `change` alters in a listener for `type`, and gives clicks and requests. */
  async function tap(type, change) {
    const [page, site] = await open(card('a', '<b>Pay now</b>'));
    await page.evaluate(`clicks = 0; b.addEventListener('click', () => clicks++);
      addEventListener('mouseup', () => setTimeout(() => (window.hasEnded = true)));
      addEventListener('${type}', () => { ${change} }, { once: true })`);
    await page.tap('b');
    await page.waitForFunction('window.hasEnded', { polling: 20 });
    const clicks = await page.evaluate('clicks');
    if (clicks) await site.request();
    return [clicks, (await site.state()).log.map(line)];
  }

  for (const type of ['pointerdown', 'mousedown']) {
    test(`a tap is sent once when the label changes at ${type}`, async () => {
      for (const change of [
        `b.innerHTML = '<i>Pay twelve</i>'`,
        `Idiomorph.morph(b, '${card('a', '<i>Pay twelve</i>')}')`,
      ]) {
        assert.deepEqual(await tap(type, change), [1, ['POST a']], change);
      }
    });
  }

  test('a tap is not carried over to another record', async () => {
    const change = `Idiomorph.morph(b, '${card('other', 'Pay now')}')`;
    assert.deepEqual(await tap('pointerdown', change), [0, []]);
  });

  test('a touch that turns into a scroll sends nothing, though the label changed', async () => {
    const [page, site] = await open(`${card('a', '<b>Pay now</b>')}<p style="height:200vh">`);
    await page.evaluate(`clicks = 0; b.addEventListener('click', () => clicks++);
      addEventListener('pointerdown', () => (b.innerHTML = '<i>Pay twelve</i>'), { once: true });
      addEventListener('pointercancel', () => (window.isCancelled = true))`);
    await page.touchscreen.touchStart(150, 25);
    await page.touchscreen.touchMove(150, 200);
    await page.waitForFunction('window.isCancelled', { polling: 20 });
    await page.touchscreen.touchEnd();
    await page.tap('app-button-to');
    await site.request();
    assert.equal(await page.evaluate('clicks'), 1);
  });

  test('a label names the button as it names a native one, unless ARIA does', async () => {
    const pair = (tag, attributes) => {
      const id = tag + attributes.length;
      return `<label for="${id}">Labelled</label><${tag} id="${id}" ${attributes}>Go</${tag}>`;
    };
    const [page] = await open(
      ['button', 'app-button']
        .map((tag) => pair(tag, '') + pair(tag, 'aria-label="Aria"'))
        .join(''),
    );
    const session = await page.createCDPSession();
    await until(async () => {
      const { nodes } = await session.send('Accessibility.getFullAXTree');
      const names = nodes
        .filter(({ role }) => role?.value === 'button')
        .map(({ name }) => name.value);
      return names.sort().join() === 'Aria,Aria,Labelled,Labelled';
    }, 'the four names');
  });
});
