// Did we see it end? every-sender.test.js has one request cancelling another.
import { sendKeys } from '@web/test-runner-commands';
import {
  allIdle,
  answerWith,
  DONE,
  HELD,
  KINDS,
  marked,
  openGuarded,
  stopClock,
} from '../support/guard.js';
import { expect, isChromium, isWebKit, test, until } from '../support/page.js';

const onSubmit = (code) => `f.onsubmit = (event) => { event.preventDefault(); ${code} }`;

for (const [name, { button, narrow }] of Object.entries(KINDS)) {
  describe(`with ${name}`, () => {
    const FORM = `<form id="f" action="a" method="post">${button('go')}${button('other')}</form><a href="next">Next</a>`;
    const visit = (script, { load, ...replies } = {}) =>
      openGuarded(FORM, {
        load: narrow(load),
        script,
        replies: { a: HELD, next: { status: 204, quiet: true }, ...replies },
      });

    // Outside Chromium, the key is the only sign of Stop.
    const stop = (page) => (isChromium ? page.window.stop() : page.key('Escape'));
    for (const [how, script, cancel, load] of [
      ['Stop', '', stop],
      ['a link', '', (page) => page.click('a')],
      [
        "another of Turbo's visits",
        '',
        (page) => page.window.Turbo.visit('next'),
        ['app-buttons.js', 'turbo.js'],
      ],
      [
        'its script, with fetch',
        onSubmit(
          `c = new AbortController(); fetch('a', { method: 'post', signal: c.signal }).catch(() => {})`,
        ),
        (page) => page.window.c.abort('Stopped'),
      ],
      [
        'its script, with XHR',
        onSubmit(`c = new XMLHttpRequest(); c.open('post', 'a'); c.send()`),
        (page) => page.window.c.abort(),
      ],
    ]) {
      test(`a write that ${how} has cancelled is idle, and the same press asks`, async () => {
        const page = await visit(script, {
          load,
          ...(load && { next: { hold: true, quiet: true } }),
        });
        const declined = answerWith(page, false);
        await page.click('#go');
        await page.held();
        await cancel(page);
        await allIdle(page);
        await page.click('#go');
        expect([(await page.sent()).length, declined.length]).to.deep.equal([1, 1]);

        const accepted = answerWith(page, true);
        await page.reply({ a: DONE });
        for (const count of [2, 3]) {
          await page.click('#go');
          await page.request(count);
          await page.settle();
          await allIdle(page);
        }
        expect(accepted).to.have.length(1);
      });
    }

    test('a press with Ctrl that Firefox sends in this page is not repeated unasked', async (context) => {
      if (isChromium || isWebKit) context.skip();
      const page = await visit();
      const declined = answerWith(page, false);
      await sendKeys({ down: 'Control' });
      await page.click('#go').finally(() => sendKeys({ up: 'Control' }));
      await page.held();
      await allIdle(page);
      await page.click('#go');
      await until(() => declined.length, 'the question');
      expect(await page.sent()).to.deep.equal(['POST a do=go']);
    });

    test('an Escape that only closes a dialog stops nothing', async () => {
      const page = await visit();
      await page.click('#go');
      await page.held();
      const dialog = page.document.body.appendChild(page.document.createElement('dialog'));
      dialog.showModal();
      await page.key('Escape');
      await until(() => !dialog.open);
      expect(marked(page, '[data-busy]')).to.deep.equal(['go']);
    });

    test('after Stop, another press asks nothing', async () => {
      const page = await visit();
      const questions = answerWith(page, false);
      await page.click('#go');
      await page.held();
      await stop(page);
      await allIdle(page);
      await page.click('#other');
      await page.request(2);
      expect(questions).to.deep.equal([]);
    });

    test('a navigation that the page has prevented never left, and asks nothing', async (context) => {
      if (!window.navigation) context.skip();
      const page = await visit(
        `navigation.addEventListener('navigate', (event) => { event.preventDefault(); window.isPrevented = true }, { once: true })`,
      );
      const questions = answerWith(page, false);
      await page.click('#go');
      await until(() => page.window.isPrevented);
      await allIdle(page);
      await page.click('#go');
      await page.request();
      expect(questions).to.deep.equal([]);
    });

    for (const [what, code] of [
      ['a fetch that never settles', `fetch('a', { method: 'post' })`],
      [
        'a long poll that the save wakes',
        `fetch('save', { method: 'post' }).then(() => fetch('a'))`,
      ],
    ]) {
      test(`${what} still spins at the timeout, and the same press asks`, async () => {
        const page = await visit(onSubmit(code), { save: { ...DONE, quiet: true } });
        const [pass, questions] = [stopClock(page), answerWith(page, false)];
        await page.click('#go');
        await page.held();
        pass(29_999);
        await page.click('#go');
        expect(questions).to.have.length(0);
        pass(1);
        await page.click('#go');
        expect([questions.length, marked(page, '[data-busy]')]).to.deep.equal([1, ['go']]);
        await page.reply({ a: { ...HELD, headers: { 'cache-control': 'no-store' } }, save: DONE });
        answerWith(page, true);
        await page.click('#go');
        await page.request(2);
      });
    }
  });
}
