// What of the question needs Chromium's debugging protocol: media features, a click count, a finger.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { browsers, launch, serveSites } from '../support/drivers.mjs';
import { html, line, Site } from '../support/site.js';

describe('the question in Chromium', { skip: !browsers.chromium }, () => {
  let browser, origin;
  before(async () => ([browser, origin] = await Promise.all([launch('chromium'), serveSites()])));
  after(() => browser.close());

  async function open(body, features = {}) {
    const site = new Site(origin);
    await site.reply({ page: { body: html(body), quiet: true }, a: { status: 204 } });
    const page = await browser.newPage();
    await page.setViewport({ width: 400, height: 400, hasTouch: true });
    await (
      await page.createCDPSession()
    ).send('Emulation.setEmulatedMedia', {
      features: Object.entries(features).map(([name, value]) => ({ name, value })),
    });
    await page.goto(site.url('page'));
    return [page, site];
  }

  const BUTTON = '<app-button-to action="a" confirm="Sure?">Go</app-button-to>';

  test('makes an entrance, unless motion is to be reduced', async () => {
    for (const motion of ['no-preference', 'reduce']) {
      const [page] = await open(BUTTON, { 'prefers-reduced-motion': motion });
      const animations = await page.$eval(
        'button',
        (button) => (button.click(), document.getAnimations().length),
      );
      assert.equal(animations > 0, motion !== 'reduce');
    }
  });

  test('has an edge in forced colours', async () => {
    const [page] = await open(BUTTON, { 'forced-colors': 'active' });
    await page.click('button');
    const { borderTopColor, color, backgroundColor } = await page.$eval('dialog', (dialog) => {
      const { borderTopColor, color, backgroundColor } = getComputedStyle(dialog);
      return { borderTopColor, color, backgroundColor };
    });
    assert.equal(borderTopColor, color);
    assert.notEqual(backgroundColor, color);
  });

  test('is answered neither by a double click nor by a key that stays down', async () => {
    const [page, site] = await open(BUTTON, { 'prefers-reduced-motion': 'reduce' });
    await page.focus('button');
    await page.keyboard.down('Enter');
    await page.keyboard.down('Enter');
    await page.keyboard.up('Enter');
    const places = await page.$$eval('dialog button', (answers) =>
      answers.map((answer) => answer.getBoundingClientRect().toJSON()),
    );
    assert.equal(places.length, 2);
    for (const { x, y } of places) {
      await page.keyboard.press('Escape');
      await page.$eval(
        'app-button-to',
        ({ style }, x, y) => (style.cssText = `position: fixed; left: ${x}px; top: ${y}px`),
        x,
        y,
      );
      await page.mouse.click(x + 20, y + 20, { count: 2 });
      assert.equal(await page.evaluate('document.activeElement.textContent'), 'Cancel');
    }
    assert.deepEqual((await site.state()).log, []);
  });

  test('opened by a key takes a click, whatever the count that runs on from earlier ones', async () => {
    const [page, site] = await open(BUTTON, { 'prefers-reduced-motion': 'reduce' });
    await page.focus('button');
    await page.keyboard.press('Enter');
    await page.hover('dialog button:last-child');
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
    assert.equal((await site.request()).method, 'POST');
  });

  test('a tap is sent with the value that the field it leaves has given it', async () => {
    const [page, site] = await open(`<form action="a" method="post">
      <input name="amount" onchange="b.value = value; b.innerHTML = '<b>Pay</b> ' + value">
      <app-button id="b" name="pay"><b>Pay</b></app-button></form>`);
    await page.type('input', '7');
    await page.tap('#b');
    assert.equal(line(await site.request()), 'POST a amount=7&pay=7');
  });
});
