// Gestures that only a whole browser can make or count: X input, a finger, a modifier key, a prompt.
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { after, before, describe, test } from 'node:test';
import { promisify } from 'node:util';
import puppeteer from 'puppeteer-core';
import { puppeteerOptions } from '../../scripts/browsers.mjs';
import { browsers, launch, serveSites } from '../support/drivers.mjs';
import { html, line, Site, until } from '../support/site.js';

const load = ['app-buttons.guard.min.js'];
const FILLS_WINDOW =
  'position: fixed; inset: 0; width: 100%; height: 100%; touch-action: manipulation';

/** A page whose one button deletes a record. It notes the count of each press that it sees. */
const rowPage = (record, more = '') =>
  html(
    `<form action="${record}" method="post" data-app-guard><button style="${FILLS_WINDOW}">Delete</button></form>
    <script>counts = []; addEventListener('mouseup', ({ detail }) => counts.push(detail)); ${more}</script>`,
    { load },
  );

async function openRows(page, replies, more) {
  const site = new Site(await serveSites());
  await site.reply({
    page: { body: rowPage('first', more), quiet: true },
    first: { redirect: 'next' },
    next: { body: rowPage('second'), quiet: true },
    second: { status: 204 },
    ...replies,
  });
  await page.goto(site.url('page'));
  return site;
}

const sent = async (site) => (await site.state()).log.map(line);
const isTrue = (page, code) => until(() => page.evaluate(code).catch(() => false), code);

/**
 * Repeats a double press until its second half lands on the next page and is counted as a second,
 * which a busy machine may need several tries for. Then only the first record may have gone.
 */
async function expectOneRecord(page, press) {
  for (let tries = 0; tries < 15; tries++) {
    const site = await openRows(page);
    await press(tries);
    await site.request();
    await isTrue(page, `location.href.endsWith('next') && document.readyState === 'complete'`);
    await page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
    );
    if ((await page.evaluate('counts.join()')) !== '2') continue;
    await page.evaluate(() => fetch('page'));
    return assert.deepEqual(await sent(site), ['POST first']);
  }
  assert.fail('The second press never reached the next page in time.');
}

describe('in Chromium', { skip: !browsers.chromium }, () => {
  let browser;
  before(async () => (browser = await launch('chromium')));
  after(() => browser.close());

  test(
    'a double click by X input across a fast redirect deletes one record',
    { skip: process.platform !== 'linux' },
    async (context) => {
      const screen = ['-displayfd', '1', '-screen', '0', '800x600x24', '-nolisten', 'tcp'];
      const display = spawn('Xvfb', screen, { stdio: ['ignore', 'pipe', 'ignore'] });
      const started = await once(display, 'spawn').catch(() => false);
      if (!started) return context.skip('Xvfb is not installed.');
      context.after(() => display.kill());
      const env = {
        ...process.env,
        DISPLAY: `:${String((await once(display.stdout, 'data'))[0]).trim()}`,
      };
      const options = puppeteerOptions('chromium', browsers.chromium);
      const windowed = await puppeteer.launch({
        ...options,
        env,
        headless: false,
        defaultViewport: null,
      });
      try {
        const [page] = await windowed.pages();
        const xdotool = (words) => promisify(execFile)('xdotool', words.split(' '), { env });
        await expectOneRecord(page, async (tries) => {
          // Each try is in a new spot, so that its count starts afresh.
          let y = 400;
          await until(async () => {
            await xdotool(`mousemove ${100 + 30 * tries} ${(y = 801 - y)}`);
            return page.evaluate(`document.querySelector('button').matches(':hover')`);
          }, 'the window to take input');
          await xdotool('click --repeat 2 --delay 400 1');
        });
      } finally {
        await windowed.close();
      }
    },
  );

  test('a double tap sends once to a fast server', async () => {
    const page = await browser.newPage();
    await page.setViewport({ width: 400, height: 400, hasTouch: true });
    const session = await page.createCDPSession();
    const sends = `onsubmit = (event) => { event.preventDefault(); fetch('first', { method: 'post' }) }`;
    const site = await openRows(page, { first: { status: 204 } }, sends);
    // The taps carry their own times, so the browser counts them as two in a row however long we wait.
    const start = Date.now() / 1000;
    for (const [index, offset] of [0, 0.2].entries()) {
      await session.send('Input.dispatchTouchEvent', {
        type: 'touchStart',
        touchPoints: [{ x: 200, y: 200 }],
        timestamp: start + offset,
      });
      await session.send('Input.dispatchTouchEvent', {
        type: 'touchEnd',
        touchPoints: [],
        timestamp: start + offset + 0.04,
      });
      await isTrue(page, `counts.length > ${index}`);
      await site.request();
      await isTrue(page, `!document.querySelector('[data-busy]')`);
    }
    assert.deepEqual([await page.evaluate('counts'), await sent(site)], [[1, 2], ['POST first']]);
  });

  for (const [what, press] of [
    ['a click', (page) => page.click('button')],
    ['Enter', (page) => page.focus('button').then(() => page.keyboard.press('Enter'))],
  ]) {
    test(`Shift with ${what} opens a window, and frees the form`, async () => {
      const page = await browser.newPage();
      const site = await openRows(
        page,
        {},
        `addEventListener('app-busy-change', () => counts.push('change'))`,
      );
      await page.keyboard.down('Shift');
      await press(page);
      await site.request();
      await isTrue(page, `counts.filter((count) => count === 'change').length === 2`);
    });
  }

  test('a submission that is declined at the prompt to leave never left, and asks nothing', async () => {
    const page = await browser.newPage();
    const site = await openRows(
      page,
      {},
      `addEventListener('beforeunload', (event) => event.preventDefault())`,
    );
    const declined = new Promise((resolve) =>
      page.once('dialog', (prompt) => resolve(prompt.dismiss())),
    );
    await page.click('button');
    await declined;
    await isTrue(page, `!document.querySelector('[data-busy]')`);
    page.once('dialog', (prompt) => prompt.accept());
    await page.click('button');
    assert.equal(line(await site.request()), 'POST first');
  });
});
