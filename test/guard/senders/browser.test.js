import { expect, open, test, until } from '../../support/page.js';

const form = (button = '', attributes = 'method="post"') => `
  <form action="a" ${attributes}><input name="q" value="1">
    <app-button id="save" name="do" value="save" ${button}>Save</app-button>
    <app-button id="other" name="do" value="other">Other</app-button><button id="plain">Plain</button>
  </form>`;
const SAVED = 'POST a q=1&do=save';
const held = (reply = { redirect: 'page' }) => ({ replies: { a: { hold: true, ...reply } } });

/** Replaces the page's timers, to show which delay was asked for without waiting for it. */
function captureLongTimers(page) {
  const timers = [];
  const { setTimeout } = page.window;
  page.window.setTimeout = (run, delay) =>
    delay >= 500 ? -timers.push({ run, delay }) : setTimeout(run, delay);
  return timers;
}

describe('a native POST under way', () => {
  test("sends one request, with the button's pair, however it is tried again", async () => {
    const page = await open(form(), held());
    await page.click('#save');
    await page.held();
    for (let presses = 0; presses < 10; presses++) await page.click('#save');
    await page.click('#other');
    await page.click('#plain');
    await page.key('Enter', 'input');
    page.$('form').requestSubmit();
    page.$('form').requestSubmit(page.$('#plain'));
    expect(await page.sent()).to.deep.equal([SAVED]);
    expect([page.$('#save').busy, page.$('#other').busy]).to.deep.equal([true, false]);
  });

  test('drops a second submission in the same task', async () => {
    const page = await open(form(), held());
    const submits = page.record('submit');
    page.$('#save').click();
    page.$('#other').click();
    page.$('form').requestSubmit();
    await page.held();
    expect(submits).to.have.length(1);
    expect(await page.sent()).to.deep.equal([SAVED]);
  });

  test('is guarded when a listener stops the submit event', async () => {
    const page = await open(form(), held());
    page.$('form').onsubmit = (event) => event.stopImmediatePropagation();
    await page.click('#plain');
    await page.held();
    await page.click('#save');
    expect(await page.sent()).to.deep.equal(['POST a q=1']);
  });

  test('keeps the focus and size of the button, and announces it', async () => {
    const page = await open(form('busy-label="Saving"'), held({ status: 204 }));
    const changes = page.record('app-busy-change');
    const control = page.$('#save > button');
    const size = () => [control.offsetWidth, control.offsetHeight];
    const before = size();
    await page.key('Enter', control);
    await until(() => page.$('[role=status]')?.textContent === 'Saving');
    expect(control.matches('[data-busy][aria-disabled=true]:enabled')).to.equal(true);
    expect(page.document.activeElement).to.equal(control);
    expect(size()).to.deep.equal(before);
    expect(changes).to.deep.equal([{ busy: true }]);
  });

  test('leaves other forms alone', async () => {
    const page = await open(`${form()}<app-button-to action="b">Go</app-button-to>`, held());
    await page.click('#save');
    await page.held();
    expect(await page.submit('app-button-to')).to.equal('POST b');
  });

  test('does not guard a form that has none of our buttons', async () => {
    const page = await open('<form action="a" method="post"><button>Go</button></form>', held());
    await page.click('button');
    await page.request(1);
    await page.click('button');
    expect((await page.request(2)).method).to.equal('POST');
  });

  test('stays guarded when it replaces a GET', async () => {
    const page = await open(`${form()}<app-button-to method="get" action="b">Go</app-button-to>`, {
      replies: { a: { hold: true }, b: { hold: true } },
    });
    await page.click('app-button-to');
    await page.request(1);
    await page.click('#save');
    await page.request(2);
    await page.settle();
    await page.click('#save');
    expect(await page.sent()).to.deep.equal(['GET b', SAVED]);
  });

  test('stays guarded when the page rewrites its address', async () => {
    const page = await open(form(), held());
    await page.click('#save');
    await page.held();
    page.window.history.replaceState(null, '', '#scrolled');
    await page.settle();
    await page.click('#save');
    expect(await page.sent()).to.deep.equal([SAVED]);
  });

  test('is not busy in a clone', async () => {
    const page = await open(
      `${form()}<app-button loading><button>Own</button></app-button>`,
      held(),
    );
    await page.click('#save');
    await page.held();
    page.document.body.append(...page.$$('form, [loading]').map((node) => node.cloneNode(true)));
    await page.settle();
    expect(
      page.$$('#save > button').map((control) => control.matches('[data-busy],[aria-disabled]')),
    ).to.deep.equal([true, false]);
    expect(page.$$('[loading] > [data-busy]')).to.have.length(2);
  });
});

describe('a native submission ends', () => {
  for (const [title, button, attributes, configured, delay] of [
    ['after 30 seconds', '', undefined, undefined, 30_000],
    ['after the configured time', '', undefined, 5000, 5000],
    ['after busy-timeout', 'busy-timeout=" 700 "', undefined, 5000, 700],
    [
      'after 30 seconds when busy-timeout is no number',
      'busy-timeout="soon"',
      undefined,
      undefined,
      30_000,
    ],
    ['after a second with download', 'download', undefined, undefined, 1000],
    ['after a second when aimed at a frame', '', 'method="post" target="side"', undefined, 1000],
    [
      'after 30 seconds when aimed at itself',
      'formtarget="_self"',
      'method="post" target="side"',
      undefined,
      30_000,
    ],
  ]) {
    test(title, async () => {
      const page = await open(`${form(button, attributes)}<iframe name="side"></iframe>`, {
        replies: { a: { status: 204 } },
      });
      page.configure({ busyTimeout: configured });
      const timers = captureLongTimers(page);
      const changes = page.record('app-busy-change');
      await page.click('#save');
      await page.request(1);
      expect(timers.map((timer) => timer.delay)).to.deep.equal([delay]);
      timers[0].run();
      expect(changes).to.deep.equal([{ busy: true }, { busy: false }]);
      expect(page.$('[data-busy],[aria-disabled],[role=status]')).to.equal(null);
      const questions = [];
      page.configure({ confirm: (message) => !!questions.push(message) });
      // Firefox itself drops a submission of a form with a `target` until the last has its answer.
      await until(async () => {
        await page.click('#save');
        timers.at(-1).run();
        return (await page.state()).log[1];
      }, 'a second request');
      // Only the default time is no end that the page has named.
      expect(questions.length > 0).to.equal(delay === 30_000);
    });
  }

  test('when the navigation is stopped', async (context) => {
    // Only Chromium reports it; elsewhere the timeout ends it.
    if (!navigator.userAgent.includes('Chrome')) context.skip();
    const page = await open(form(), held());
    await page.click('#save');
    await page.held();
    expect(page.$('#save').busy).to.equal(true);
    page.window.stop();
    await page.idle();
  });

  test('when a router has handled it', async (context) => {
    if (!window.navigation) context.skip();
    const page = await open(form());
    let finish;
    page.window.navigation.onnavigate = (event) =>
      event.intercept({ handler: () => new Promise((resolve) => (finish = resolve)) });
    await page.click('#save');
    await until(() => finish);
    expect(page.$('#save').busy).to.equal(true);
    finish();
    await page.idle();
  });
});

describe('a native GET', () => {
  test('shows the spinner and blocks nothing', async () => {
    const page = await open(form('', ''), held());
    await page.click('#save');
    await page.request(1);
    expect(page.$('#save > [data-busy]')).not.to.equal(null);
    page.$('input').value = '2';
    await page.click('#save');
    await page.request(2);
    expect(await page.sent()).to.deep.equal(['GET a q=1&do=save', 'GET a q=2&do=save']);
  });
});

describe('a submission never turns busy', () => {
  for (const [title, body, prepare] of [
    ['when it fails validation', form(), (page) => page.$('input').setCustomValidity('No')],
    [
      'when it is cancelled',
      form(),
      (page) => page.window.addEventListener('submit', (event) => event.preventDefault()),
    ],
    ['when it closes a dialog', `<dialog open>${form('formmethod="dialog"')}</dialog>`, () => {}],
  ]) {
    test(title, async () => {
      const page = await open(body);
      const changes = page.record('app-busy-change');
      prepare(page);
      await page.click('#save');
      new page.window.FormData(page.$('form'));
      expect(await page.sent()).to.deep.equal([]);
      expect(changes).to.deep.equal([]);
      expect(page.$('dialog[open]')).to.equal(null);
    });
  }
});

describe('a button that the page makes busy', () => {
  test('takes no Enter while it is loading', async () => {
    const page = await open(form('loading'));
    await page.key('Enter', 'input');
    expect(await page.sent()).to.deep.equal([]);
  });

  test('still submits when its own click listener sets loading', async () => {
    const page = await open(form('onclick="this.loading = true"'));
    expect(await page.submit('#save')).to.equal(SAVED);
  });

  test('is busy until every promise has settled', async () => {
    const page = await open(form());
    const button = page.$('#save');
    const changes = page.record('app-busy-change');
    const [first, second] = [Promise.withResolvers(), Promise.withResolvers()];
    const results = [button.busyUntil(first.promise), button.busyUntil(second.promise)];
    await page.click(button);
    first.resolve('value');
    expect(await results[0]).to.equal('value');
    expect(button.busy).to.equal(true);
    second.resolve();
    await results[1];
    expect(changes).to.deep.equal([{ busy: true }, { busy: false }]);
    expect(await page.sent()).to.deep.equal([]);
  });

  test('comes back after a rejection, which is not swallowed', async () => {
    const page = await open(
      form('type="button" onclick="this.busyUntil(Promise.reject(new Error(\'Failed\')))"'),
    );
    await page.click('#save');
    await until(() => page.errors.length);
    expect(page.takeErrors()).to.deep.equal(['Failed']);
    expect(page.$('#save').busy).to.equal(false);
  });

  test('is announced in translation, inside a modal dialog', async () => {
    const page = await open(`<dialog>${form()}</dialog>`);
    page.configure({ labels: { busy: 'Lädt' } });
    page.configure({ labels: { cancel: 'Nein' } });
    page.$('dialog').showModal();
    page.$('#save').loading = true;
    await until(() => page.$('dialog > [role=status]')?.textContent === 'Lädt');
    page.$('#save').remove();
    expect(page.$('[role=status]')).to.equal(null);
  });
});
