// The manual's menus in each engine, and what needs Chromium's debugging protocol.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { browsers, inEachBrowser, launch, serveSites } from '../support/drivers.mjs';
import { press, problemsOf, TOKEN, visit } from '../support/example-page.mjs';
import { example } from '../support/manual.mjs';
import { html, line, Site, until } from '../support/site.js';

inEachBrowser('the menus of the manual', (browser) => {
  test('a menu sends its action', async () => {
    const page = await visit(browser, example('menu.html'));
    await press(browser, 'More');
    await press(browser, 'Archive');
    await page.expectRequests(`browser: POST /invoices/7/archive ${TOKEN}`);
    assert.deepEqual(await problemsOf(browser), []);
  });

  test('a split button submits its form', async () => {
    const page = await visit(browser, example('split.html'));
    await browser.click('[caret]');
    await press(browser, 'Save as draft');
    await page.expectRequests('browser: POST /posts as=draft');
    assert.deepEqual(await problemsOf(browser), []);
  });
});

describe('a menu in Chromium', { skip: !browsers.chromium }, () => {
  let browser, origin;
  before(async () => ([browser, origin] = await Promise.all([launch('chromium'), serveSites()])));
  after(() => browser.close());

  async function open() {
    const site = new Site(origin);
    const body =
      html(`<app-button id="more" type="button" popovertarget="m" caret tooltip="More"></app-button>
      <div id="m" class="app-button-menu" popover>
        <a href="a">Edit</a><app-button toggle pressed>Pinned</app-button><hr>
        <app-button-to action="a" tooltip="Keeps a copy">Archive</app-button-to>
      </div>`);
    await site.reply({ page: { body, quiet: true }, a: { status: 204 } });
    const page = await browser.newPage();
    await page.setViewport({ width: 360, height: 600, hasTouch: true });
    await page.goto(site.url('page'));
    return [page, site];
  }

  /** One line for each node of the accessibility tree that has a role of interest. */
  async function treeOf(page) {
    const linesOf = ({ role, name, description, haspopup, expanded, checked, children = [] }) => [
      ...(/menu|button|link|separator|tooltip/.test(role)
        ? [
            [role, name, description, haspopup, expanded, checked]
              .filter((each) => (each ?? '') !== '')
              .join(', '),
          ]
        : []),
      ...children.flatMap(linesOf),
    ];
    return linesOf(await page.accessibility.snapshot({ interestingOnly: false }));
  }

  test('is a menu in the accessibility tree, where a tooltip stands once', async () => {
    const [page] = await open();
    await page.keyboard.press('Tab');
    await page.waitForSelector('.app-button-tooltip');
    assert.deepEqual(await treeOf(page), ['button, More, menu, false']);
    await page.keyboard.press('ArrowUp');
    assert.deepEqual(await treeOf(page), [
      'button, More, menu, true',
      'menu, More',
      'menuitem, Edit',
      'menuitemcheckbox, Pinned, true',
      'separator',
      'menuitem, Archive, Keeps a copy',
    ]);
  });

  test('is opened, closed and chosen from by a finger, with no tooltip', async () => {
    const [page, site] = await open();
    const untilOpen = (isOpen) =>
      until(
        async () => isOpen === (await page.$eval('#m', (menu) => menu.matches(':popover-open'))),
      );
    for (const close of [() => page.tap('#more'), () => page.touchscreen.tap(300, 500)]) {
      await page.tap('#more');
      await untilOpen(true);
      await close();
      await untilOpen(false);
    }
    await page.tap('#more');
    await untilOpen(true);
    assert.ok(await page.$eval('#m a', (item) => item.offsetHeight >= 44));
    await page.tap('app-button-to');
    assert.equal(line(await site.request()), 'POST a');
    await untilOpen(false);
    assert.equal(await page.$('.app-button-tooltip'), null);
  });
});
