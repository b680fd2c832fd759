// Django's own admin, given only a script and `<body data-app-guard>`, beside the untouched one.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { inEachBrowser } from '../support/drivers.mjs';
import { useExample } from '../support/example-server.mjs';
import { pythonWith } from '../support/programs.mjs';
import { until } from '../support/site.js';

const SCRIPTS = ['app-buttons.guard.min.js', 'app-buttons.min.js'];

const LIST = 'admin/auth/group/';
const CHANGE = `${LIST}1/change/`;
const SAVE = '[name=_save]';
const GO = '[name=index]';
const YES = '#content [type=submit]';

/** From this long after a press, a different one asks whether to send it as well. */
const ASKS_AFTER = 2000;

/**
 * Runs in the page, and tells the server how a button looks after each release of the mouse. A
 * driver cannot ask a page that is waiting for the next one.
 */
function reportPresses(selector) {
  const button = document.querySelector(selector);
  const boxOf = (element) => element.getBoundingClientRect().toJSON();
  const idleBox = boxOf(button);
  const report = () => {
    const spinner = document.querySelector('[data-app-part=spinner]');
    const look = {
      idleBox,
      box: boxOf(button),
      isBusy: button.matches('[data-busy][aria-disabled=true]:enabled'),
      spinnerBox: spinner && getComputedStyle(spinner).visibility === 'visible' && boxOf(spinner),
    };
    navigator.sendBeacon('/test/report', JSON.stringify(look));
  };
  addEventListener('pointerup', () => setTimeout(report), true);
}

const server = useExample(pythonWith('django'), 'test/servers/fixtures/django_admin.py');
const steer = async (command = 'state') => (await fetch(`${server.url}test/${command}`)).json();
const posts = async () => (await steer()).requests.filter((line) => line.startsWith('POST'));
const postNumber = (count) => until(async () => (await posts()).length >= count, `POST ${count}`);
const reportNumber = (count) =>
  until(async () => (await steer()).reports[count - 1], `report ${count}`);

inEachBrowser("Django's admin", (browser) => {
  async function visit(path) {
    if (browser.engine !== 'firefox') return browser.goto(server.url + path);
    // After a download, Firefox never tells its driver that a `goto` has ended.
    await browser.run((url) => {
      window.isOldPage = true;
      setTimeout(() => location.assign(url));
    }, server.url + path);
    await browser.waitFor(
      (url) => !window.isOldPage && location.href === url && document.readyState === 'complete',
      server.url + path,
    );
  }

  /** With no script, the admin is untouched. */
  async function start(script, path) {
    await visit(`test/start?script=${script ?? ''}`);
    await visit(path);
    assert.equal(await browser.run(() => !!window.AppButtons), !!script);
  }

  async function press(selector, text) {
    await browser.click(selector);
    await browser.waitForText(text);
  }

  async function type(selector, key) {
    await browser.click(selector);
    await browser.key('End');
    await browser.key(key);
  }

  const chooseAction = (action) =>
    browser.run((action) => void (document.querySelector('[name=action]').value = action), action);
  const tick = (id) => browser.click(`[name=_selected_action][value="${id}"]`);

  test('idle pages keep every pixel', async () => {
    async function settledScreenshot() {
      await browser.run(async () => {
        // A caret blinks. And Chromium shades a corner differently when it repaints only the field
        // that lost the focus, so the whole page is painted anew.
        document.activeElement.blur();
        document.body.hidden = true;
        await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
        document.body.hidden = false;
      });
      let last;
      return until(
        async () => last === (last = await browser.screenshot()) && last,
        'a still page',
      );
    }

    const paths = ['admin/', LIST, CHANGE, `${LIST}add/`, `${LIST}1/delete/`];
    async function screenshotsWith(script) {
      await start(script, paths.at(-1));
      const screenshots = [];
      for (const path of paths) {
        await visit(path);
        screenshots.push(await settledScreenshot());
      }
      return screenshots;
    }

    const untouched = await screenshotsWith(null);
    assert.equal(new Set(untouched).size, paths.length);
    for (const script of SCRIPTS) {
      const guarded = await screenshotsWith(script);
      const changed = paths.filter((_, index) => guarded[index] !== untouched[index]);
      assert.deepEqual({ script, changed }, { script, changed: [] });
    }
  });

  describe('a slow double click on Save', () => {
    async function clickTwice(script) {
      await start(script, CHANGE);
      await browser.run(reportPresses, SAVE);
      const point = await browser.run((selector) => {
        const button = document.querySelector(selector);
        button.scrollIntoView({ block: 'center' });
        const { x, y } = button.getBoundingClientRect();
        return [x + 10, y + 10].map(Math.round);
      }, SAVE);
      await steer('hold');
      await browser.clickTwiceAt(...point, 1000);
    }

    async function finish() {
      await steer('release');
      await browser.waitForText('Select group to change');
    }

    test('sends two POSTs from the untouched admin', async () => {
      await clickTwice(null);
      await postNumber(2).finally(finish);
    });

    for (const script of SCRIPTS) {
      test(`sends one POST with ${script}, and the button spins in its place`, async () => {
        await clickTwice(script);
        const { isBusy, idleBox, box, spinnerBox } = await reportNumber(2).finally(finish);
        assert.equal((await posts()).length, 1);
        assert.ok(isBusy);
        assert.deepEqual(box, idleBox);
        assert.ok(spinnerBox?.width > 0, 'no spinner is shown');
        const [x, y] = [spinnerBox.x + spinnerBox.width / 2, spinnerBox.y + spinnerBox.height / 2];
        assert.ok(box.left < x && x < box.right && box.top < y && y < box.bottom);
      });
    }
  });

  /** Goes through a flow with no script and with each, and compares the POSTs, of which there must be `count`. */
  function sendsTheSame(title, path, count, flow) {
    test(`${title} sends what the untouched admin sends`, async () => {
      const sent = [];
      for (const script of [null, ...SCRIPTS]) {
        await start(script, path);
        await flow(!!script);
        sent.push(await posts());
      }
      assert.equal(sent[0].length, count, sent[0].join('\n'));
      assert.deepEqual(
        sent.slice(1),
        SCRIPTS.map(() => sent[0]),
      );
    });
  }

  // The admin's own submit listener selects the chosen permissions, so that they are sent.
  sendsTheSame('saving, by a click and by Enter,', CHANGE, 2, async () => {
    await type('#id_name', 'x');
    await press('[name=_continue]', 'You may edit it again');
    await type('#id_name', 'y');
    await browser.key('Enter');
    await browser.waitForText('Select group to change');
    assert.match((await posts())[1], /name=Authorsxy&permissions=\d&permissions=\d&_save=Save$/);
  });

  sendsTheSame('a bulk action', LIST, 2, async () => {
    await tick(1);
    await tick(3);
    await chooseAction('delete_selected');
    await press(GO, 'Are you sure');
    await press(YES, 'Successfully deleted 2 groups');
  });

  sendsTheSame('deleting', CHANGE, 1, async () => {
    await press('.deletelink', 'Are you sure');
    await press(YES, 'was deleted successfully');
  });

  sendsTheSame('an export and then another action', LIST, 2, async (isGuarded) => {
    await tick(2);
    await chooseAction('export');
    await browser.click(GO);
    await postNumber(1);
    await delay(ASKS_AFTER);
    await chooseAction('delete_selected');
    await browser.click(GO);
    if (isGuarded) {
      await browser.waitFor(() => document.activeElement.matches('dialog button:first-of-type'));
      assert.equal((await posts()).length, 1);
      await browser.click('dialog button:last-of-type');
    }
    await browser.waitForText('Are you sure you want to delete the selected group');
  });

  sendsTheSame('saving, Back and saving again', CHANGE, 2, async () => {
    await browser.run(() =>
      addEventListener('pageshow', (event) => event.persisted && fetch('/admin/jsi18n/')),
    );
    await press(SAVE, 'Select group to change');
    const before = (await steer()).requests.length;
    await browser.run(() => void setTimeout(() => history.back()));
    // WebKit's driver may never answer a script that it is sent while the pages are swapped. The
    // page asks for this file once it is back, whether it was restored or loaded anew.
    if (browser.engine === 'webkit') {
      await until(async () => (await steer()).requests.includes('GET /admin/jsi18n/', before));
    }
    await browser.waitForText('Change group');
    await browser.waitFor(() => !document.querySelector('[data-busy], [data-app-part=spinner]'));
    await press(SAVE, 'Select group to change');
  });
});
