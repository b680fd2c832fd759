import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { serveSites } from '../support/drivers.mjs';
import { html, line, Site } from '../support/site.js';
import { Reader } from './reader.mjs';

const QUESTION = 'Delete card 7?';

describe('Orca', () => {
  const reader = new Reader();
  let origin;
  before(async () => ([origin] = await Promise.all([serveSites(), reader.start()])));
  after(() => reader.stop());

  /** Opens a page with focus on a plain button before the markup. Another follows the markup. */
  async function open(markup) {
    const site = new Site(origin);
    const body = html(
      `<h1>Page ${site.id}</h1><div><button>Start</button></div>
      <div>${markup}</div><div><button>End</button></div>`,
    );
    await site.reply({
      page: { body, quiet: true },
      a: { status: 204 },
      slow: { status: 204, hold: true },
    });
    await reader.page.goto(site.url('page'));
    await reader.page.bringToFront();
    await reader.hear(new RegExp(`Page ${site.id}`));
    await press('Tab', /^Start/);
    return site;
  }

  async function press(key, lastWords) {
    await reader.press(key);
    return reader.hear(lastWords);
  }

  /** Orca speaks in order, so on hearing the next button we have heard all of this one. */
  async function tabToEnd() {
    return (await press('Tab', /^End/)).slice(0, -1);
  }

  /** All that is said for the one tab stop in the markup. */
  async function speechOf(markup) {
    await open(markup);
    return [...(await press('Tab', /./)), ...(await tabToEnd())].join(' ');
  }

  for (const [what, ours, native, expected] of [
    [
      'a button',
      '<app-button icon="a">Save</app-button>',
      '<button>Save</button>',
      'Save push button.',
    ],
    [
      'a button-to with only an icon',
      '<app-button-to action="a" icon="a" aria-label="Archive"></app-button-to>',
      '<button aria-label="Archive"></button>',
      'Archive push button.',
    ],
    ['a link', '<app-button href="a">Back</app-button>', '<a href="a">Back</a>', 'Back link.'],
    [
      'a toggle',
      '<app-button toggle>Bold</app-button>',
      '<button aria-pressed="false">Bold</button>',
      'Bold toggle button not pressed.',
    ],
    [
      'a soft-disabled button and its reason',
      '<app-button soft-disabled aria-describedby="why">Pay</app-button><p id="why">Add a card.</p>',
      '<button aria-disabled="true" aria-describedby="why">Pay</button><p id="why">Add a card.</p>',
      'Pay push button grayed. Add a card.',
    ],
    [
      'a button that a <label> names',
      '<label for="b">Avatar</label> <app-button id="b" type="button">Choose</app-button>',
      '<label for="b">Avatar</label> <button id="b" type="button">Choose</button>',
      'Avatar push button.',
    ],
  ]) {
    test(`reads ${what} as it reads the native one`, async () => {
      assert.deepEqual(
        { ours: await speechOf(ours), native: await speechOf(native) },
        { ours: expected, native: expected },
      );
    });
  }

  test('reads a menu as a menu, and says once that its action is under way', async () => {
    // By fetch: while the browser navigates, Chromium may not report that focus is back on the opener.
    const site = await open(`<app-button type="button" popovertarget="m" caret>More</app-button>
      <div id="m" class="app-button-menu" popover>
        <app-button href="a">Edit</app-button><app-button toggle pressed>Pinned</app-button>
        <app-button-to action="a">Archive</app-button-to>
      </div>
      <script>
        addEventListener('submit', (event) => {
          event.preventDefault();
          AppButtons.busyUntil(event.target, fetch(event.target.action, { method: 'post' }));
        });
      </script>`);
    await site.reply({ a: { status: 204, hold: true } });
    // Down opens and focuses in one task. After Return, focus comes later, and Chromium tells of the
    // open menu and its expanded button in either order.
    const opening = [...(await press('Tab', /^Focus mode/)), ...(await press('Down', /^Edit/))];
    assert.match(
      opening.join(' '),
      /^More collapsed push button\. opens menu .*More menu\. Edit\.$/,
    );
    assert.deepEqual(await press('Down', /^Pinned/), ['Pinned check menu item checked.']);
    assert.deepEqual(await press('Down', /^Archive/), ['Archive.']);
    const heard = [...(await press('Return', /^Loading$/)), ...(await tabToEnd())];
    assert.equal(timesOf(heard, 'Loading'), 1, heard.join(' | '));
    assert.equal(line(await site.request()), 'POST a');
    await site.release();
  });

  test('reads a tooltip once, as the name or after it', async () => {
    for (const [markup, expected] of [
      ['<app-button icon="a" tooltip="Archive"></app-button>', 'Archive push button.'],
      ['<app-button tooltip="Archive">Archive</app-button>', 'Archive push button.'],
      [
        '<app-button tooltip="Keeps a copy.">Archive</app-button>',
        'Archive push button. Keeps a copy.',
      ],
      [
        '<app-button tooltip="Sends it." aria-describedby="why">Pay</app-button><p id="why">No card.</p>',
        'Pay push button. No card. Sends it.',
      ],
    ]) {
      assert.equal(await speechOf(markup), expected);
    }
  });

  test('says when a toggle changes', async () => {
    await open('<app-button toggle>Bold</app-button>');
    await press('Tab', /^Bold/);
    assert.deepEqual(await press('space', /pressed/), ['pressed']);
    assert.deepEqual(await press('space', /pressed/), ['not pressed']);
    assert.deepEqual(await tabToEnd(), []);
  });

  test('says that a button is busy while the server has not answered', async () => {
    const site = await open(
      '<form action="slow" method="post"><app-button>Save</app-button></form>',
    );
    await press('Tab', /^Save/);
    await press('Return', /^Loading$/);
    assert.equal(line(await site.request()), 'POST slow');
    await site.release();
  });

  // No form is sent here, as Chromium reports no move of focus while a navigation is waiting.
  test('says so once, and the button keeps its name and its focus', async () => {
    await open('<app-button busy-label="Saving" onclick="this.loading = true">Save</app-button>');
    await press('Tab', /^Save/);
    const heard = [...(await press('Return', /Saving/)), ...(await tabToEnd())];
    assert.equal(heard.filter((words) => words.includes('Saving')).length, 1, heard.join(' | '));
    assert.deepEqual(await press('shift+Tab', /^Save/), ['Save push button grayed.']);
  });

  /** Presses Return, which opens a dialog, and gives what was said until Tab has reached Confirm. */
  async function hearDialog() {
    const heard = await press('Return', /^alert /);
    // Orca reads the buttons of a new alert by itself. Only a real move is followed by this text.
    await reader.page.$eval('dialog button:last-child', (confirm) =>
      confirm.setAttribute('aria-description', 'Reached'),
    );
    return [...heard, ...(await press('Tab', /^Reached/))];
  }

  async function speechOfDialog(markup) {
    const site = await open(markup);
    await press('Tab', /^Delete/);
    const heard = await hearDialog();
    return { site, heard, times: heard.filter((words) => words.includes(QUESTION)).length };
  }

  test('reads the question once, which is no more often than in a native dialog', async () => {
    const native = await speechOfDialog(`<button onclick="ask.showModal()">Delete</button>
      <dialog id="ask" role="alertdialog" aria-labelledby="question">
        <p id="question">${QUESTION}</p><button autofocus>Cancel</button><button>Confirm</button>
      </dialog>`);
    const { site, heard, times } = await speechOfDialog(
      `<app-button-to action="a" method="delete" confirm="${QUESTION}">Delete</app-button-to>`,
    );
    assert.equal(times, 1, heard.join(' | '));
    assert.ok(times <= native.times, native.heard.join(' | '));
    const opening = heard.indexOf(`alert ${QUESTION}`);
    assert.equal(heard[opening + 1], 'Cancel push button.');

    await press('Return', /^Loading$/);
    assert.equal(line(await site.request()), 'POST a _method=delete');
  });

  const timesOf = (heard, text) => heard.join(' ').split(text).length - 1;

  test('reads a title and its question once each', async () => {
    const { heard } = await speechOfDialog(
      `<app-button confirm-title="Last chance" confirm="${QUESTION}">Delete</app-button>`,
    );
    const times = ['Last chance', QUESTION].map((text) => timesOf(heard, text));
    assert.deepEqual(times, [1, 1], heard.join(' | '));
  });

  test('says once why it asks again', async () => {
    await speechOfDialog(
      `<form><input type="hidden" value="1" name="now"><app-button confirm="${QUESTION}">Delete</app-button></form>`,
    );
    await reader.page.$eval('[name=now]', (field) => (field.value = 2));
    const heard = await hearDialog();
    const times = ['The page has changed', QUESTION].map((text) => timesOf(heard, text));
    assert.deepEqual(times, [1, 1], heard.join(' | '));
  });

  test('reads the notice of a withdrawn press once', async () => {
    await speechOfDialog(`<app-button confirm="${QUESTION}" data-card="1">Delete</app-button>`);
    await reader.page.$eval('app-button', (button) => (button.dataset.card = 2));
    const heard = [...(await reader.hear(/nothing was sent/)), ...(await tabToEnd())];
    assert.equal(timesOf(heard, 'nothing was sent'), 1, heard.join(' | '));
  });

  test('is back on the button after Escape', async () => {
    await speechOfDialog(`<app-button confirm="${QUESTION}">Delete</app-button>`);
    await reader.press('Escape');
    await reader.page.waitForSelector('dialog', { hidden: true });
    // Orca does not speak a return of focus from any modal dialog, but the next key shows it.
    assert.equal((await press('Return', /^alert /)).at(-1), `alert ${QUESTION}`);
  });
});
