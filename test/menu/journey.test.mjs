// The manual's menus and Back in each engine, and what needs Chromium's debugging protocol.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { browsers, inEachBrowser, launch, serveSites } from '../support/drivers.mjs';
import { press, problemsOf, TOKEN, visit } from '../support/example-page.mjs';
import { example } from '../support/manual.mjs';
import { html, line, Site, until } from '../support/site.js';

const origin = await serveSites();

inEachBrowser('a menu', (browser) => {
  test('of the manual sends its action', async () => {
    const page = await visit(browser, example('menu.html'));
    await press(browser, 'More');
    await press(browser, 'Archive');
    await page.expectRequests(`browser: POST /invoices/7/archive ${TOKEN}`);
    assert.deepEqual(await problemsOf(browser), []);
  });

  for (const tag of ['app-button', 'button']) {
    test(`comes back from Turbo's cache closed and idle, with <${tag}> as its opener`, async () => {
      const site = new Site(origin);
      const load = ['app-buttons.js', 'turbo.js'];
      const body = html(
        `<h1>First</h1><${tag} id="more" type="button" popovertarget="m">More</${tag}>
        <div id="m" class="app-button-menu" popover>
          <app-button-to action="next" method="get">Show</app-button-to>
        </div>`,
        { load },
      );
      await site.reply({
        page: { body, quiet: true },
        next: { body: html('<h1>Next</h1>', { load }), delay: 50 },
      });
      await browser.goto(site.url('page'));
      await browser.run(() => (document.querySelector('h1').textContent = 'Cached'));
      const arriveAt = (title) =>
        browser.waitFor(
          (title) => document.querySelector(':root:not([aria-busy]) h1')?.textContent === title,
          title,
        );

      for (const leave of [
        () => press(browser, 'Show'),
        () => browser.run(() => history.forward()),
      ]) {
        await press(browser, 'More');
        await browser.waitFor(() => document.activeElement.matches('[role=menuitem]'));
        await leave();
        await arriveAt('Next');
        await browser.run(() => history.back());
        await arriveAt('Cached');
        await browser.waitFor(
          () =>
            document.querySelector('[aria-expanded=false]') &&
            !document.querySelector(':popover-open,[data-busy]'),
        );
      }
    });
  }
});

describe('a menu in Chromium', { skip: !browsers.chromium }, () => {
  let browser;
  before(async () => (browser = await launch('chromium')));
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

  test('takes no choice from the key that opened it and is still down', async () => {
    const [page, site] = await open();
    await page.keyboard.press('Tab');
    await page.keyboard.down('Enter');
    await page.waitForSelector('a:focus');
    await page.keyboard.down('Enter');
    await page.keyboard.up('Enter');
    await page.keyboard.press('End');
    await page.keyboard.press('Enter');
    assert.equal(line(await site.request()), 'POST a');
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
