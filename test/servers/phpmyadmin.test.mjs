// phpMyAdmin, given only the guard's script and `<body data-app-guard="all">`, beside the untouched one.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { browsers, launch } from '../support/drivers.mjs';
import { eventually } from '../support/eventually.mjs';
import { startPhpMyAdmin } from './phpmyadmin.mjs';

const DATA = `DROP DATABASE IF EXISTS shop; CREATE DATABASE shop;
  CREATE TABLE shop.fruit (id INT PRIMARY KEY AUTO_INCREMENT, name VARCHAR(20));
  INSERT shop.fruit (name) VALUES ('apple'), ('pear'), ('plum');`;

/** What its pages post by themselves, each time in another order. */
const BACKGROUND = /^\/(config\/|navigation|lint|database\/sql\/autocomplete)/;
/** Fields that differ in each session or request. */
const UNREPEATABLE = ['token', '_nocache'];

const NAME_FIELD = '#field_2_3';
const FIRST_ROW = '.table_results tbody tr:first-child';

describe('phpMyAdmin', { skip: !browsers.chromium }, () => {
  let application, browser, page;
  const problems = [];

  before(async () => {
    application = await startPhpMyAdmin();
    browser = await launch('chromium');
    page = await browser.newPage();
    await page.setViewport({ width: 1200, height: 1000 });
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('dialog', (dialog) => (problems.push(dialog.message()), dialog.accept()));
  });
  after(async () => {
    await browser?.close();
    await application?.stop();
  });

  const rows = () => application.query('SELECT GROUP_CONCAT(name ORDER BY id) FROM shop.fruit');
  const posts = () =>
    application.proxy.posts
      .filter(({ route }) => !BACKGROUND.test(route))
      .map(({ fields, ...post }) => ({
        ...post,
        fields: fields.map(([name, value]) => (UNREPEATABLE.includes(name) ? name : [name, value])),
      }));

  /** Waits until the page has its answers, and has stopped scrolling and fading. */
  async function settle() {
    await page.waitForFunction('!jQuery.active && !AJAX.active && !jQuery.timers.length');
    // A request that the browser itself has begun reaches the server before this one is answered.
    await page.evaluate(() => fetch('/robots.txt').then(({ ok }) => ok));
  }

  async function open(route, isGuarded) {
    application.query(DATA);
    application.proxy.isGuarded = isGuarded;
    // Once is enough for it to note the language in a cookie, and to leave that out of its forms.
    if (page.url() === 'about:blank') await page.goto(application.origin);
    await page.goto(`${application.origin}/index.php?route=${route}&db=shop&table=fruit`);
    await settle();
    assert.equal(await page.evaluate(() => !!window.AppButtons), isGuarded);
    application.proxy.posts.length = problems.length = 0;
  }

  const shows = (text) =>
    page.waitForFunction((text) => document.body.innerText.includes(text), {}, text);

  /** Each flow gives `press` its buttons that send. It `sends` these routes, and `leaves` these rows. */
  const FLOWS = {
    insert: {
      route: '/table/change',
      async run(press) {
        await page.type(NAME_FIELD, 'fig');
        await press('#buttonYes');
        await shows('1 row inserted');
      },
      sends: ['/table/replace'],
      leaves: 'apple,pear,plum,fig',
    },
    edit: {
      route: '/sql',
      async run(press) {
        await press(`${FIRST_ROW} a[data-post*="default_action=update"]`);
        await page.waitForSelector(NAME_FIELD);
        await settle();
        await page.type(NAME_FIELD, 'pine');
        await press('#buttonYes');
        await shows('1 row affected');
      },
      sends: ['/table/change', '/table/replace'],
      leaves: 'pineapple,pear,plum',
    },
    delete: {
      route: '/sql',
      async run(press) {
        await press(`${FIRST_ROW} a.delete_row`);
        await shows('1 row deleted');
      },
      sends: ['/sql'],
      leaves: 'pear,plum',
    },
    // It asks only on a list that it has loaded by script.
    'delete, after its own question': {
      route: '/table/change',
      async run(press) {
        await page.click('#topmenu a[href*="route=/sql"]');
        await shows('apple');
        await settle();
        await page.click(`${FIRST_ROW} a.delete_row`);
        await press('.ui-dialog .submitOK');
        await page.waitForFunction(() => !/apple/.test(document.body.innerText));
      },
      sends: ['/sql'],
      leaves: 'pear,plum',
    },
    SQL: {
      route: '/table/sql',
      async run(press) {
        await page.click('#clear');
        await page.click('#sqlqueryform .CodeMirror');
        await page.keyboard.sendCharacter("INSERT fruit (name) VALUES ('fig');");
        await press('#button_submit_query');
        await shows('1 row inserted');
      },
      sends: ['/import'],
      leaves: 'apple,pear,plum,fig',
    },
    export: {
      route: '/table/export',
      run: (press) => press('#buttonGo'),
      sends: ['/export'],
      leaves: 'apple,pear,plum',
    },
  };

  /** Clicks, and has the server answer only when the clicks are over. */
  const clicking = (count) => async (selector) => {
    const before = posts().length;
    let answer;
    application.proxy.mayAnswer = new Promise((resolve) => (answer = resolve));
    try {
      await page.locator(selector).click({ count, delay: 50 });
      await eventually(
        () => posts().length > before,
        () => `a POST from ${selector}`,
      );
    } finally {
      answer();
    }
  };

  /** The second click of a double click, for a server that has answered before it comes. */
  async function clickAgain() {
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
  }

  async function outcome() {
    await settle();
    return { posts: posts(), rows: rows(), problems: [...problems] };
  }

  async function outcomeOf({ route, run }, { isGuarded, clicks }) {
    await open(route, isGuarded);
    await run(clicking(clicks));
    return outcome();
  }

  for (const [name, flow] of Object.entries(FLOWS)) {
    describe(name, () => {
      let untouched;
      before(async () => {
        untouched = await outcomeOf(flow, { isGuarded: false, clicks: 1 });
        assert.deepEqual(
          untouched.posts.map(({ route }) => route),
          flow.sends,
        );
        assert.equal(untouched.rows, flow.leaves);
      });

      test('sends what it sends untouched, and no more for a second click after the answer', async () => {
        assert.deepEqual(await outcomeOf(flow, { isGuarded: true, clicks: 1 }), untouched);
        // A download leaves the page as it is, so the guard cannot see that one end.
        if (name !== 'export')
          await page.waitForFunction(() => !document.querySelector('[data-busy]'));
        await clickAgain();
        assert.deepEqual(await outcome(), untouched);
      });

      test('sends that once on a double click', async () => {
        assert.deepEqual(await outcomeOf(flow, { isGuarded: true, clicks: 2 }), untouched);
      });
    });
  }

  test('untouched, a double click runs a statement twice', async () => {
    const { rows } = await outcomeOf(FLOWS.SQL, { isGuarded: false, clicks: 2 });
    assert.equal(rows, 'apple,pear,plum,fig,fig');
  });
});
