// The browser gives no sign of a download, so the guard must not lock the user out after one.
import { sendKeys } from '@web/test-runner-commands';
import { BUTTONS, marked, stopClock } from '../support/guard.js';
import { expect, line, open, test, until } from '../support/page.js';

const form = (kind, attributes = '') => `<form action="a" method="post" ${attributes}>
  <input name="q" value="1" required>${BUTTONS[kind]('export')}${BUTTONS[kind]('save')}</form>`;
const NO_SIGN = { replies: { a: { status: 204 } } };
const EXPORTED = 'POST a q=1&do=export';

async function openAfterExport(markup) {
  const page = await open(markup, NO_SIGN);
  const pass = stopClock(page);
  await page.click('#export');
  await page.request();
  return [page, pass];
}

const question = (page) => until(() => page.$('dialog:modal'));
const answer = (page, place) => page.click(page.$$('dialog button').at(place));

for (const [kind, attributes] of [
  ['an element', ''],
  ['a native input', 'data-app-guard'],
]) {
  describe(`after a download by ${kind}`, () => {
    test('the same request stays dropped, and so does any other for two seconds', async () => {
      const [page, pass] = await openAfterExport(form(kind, attributes));
      pass(1999);
      await page.click('#save');
      pass(1);
      await page.click('#export');
      expect([await page.sent(), page.$('dialog')]).to.deep.equal([[EXPORTED], null]);
    });

    test('another button asks, with Cancel focused, and is sent only if the user agrees', async () => {
      const [page, pass] = await openAfterExport(form(kind, attributes));
      page.configure({ labels: { resend: 'Auch senden?' } });
      pass(2000);
      await page.click('#save');
      expect((await question(page)).textContent).to.include('Auch senden?');
      expect(page.document.activeElement.textContent).to.equal('Cancel');
      await page.key('Escape');
      expect(await page.sent()).to.deep.equal([EXPORTED]);

      await page.click('#save');
      await question(page);
      await answer(page, -1);
      expect(line(await page.request(2))).to.equal('POST a q=1&do=save');
      await until(() => marked(page, '[data-busy]').join() === 'save');
    });

    test('a changed field asks too, once the form is valid', async () => {
      const [page, pass] = await openAfterExport(form(kind, attributes));
      const questions = [];
      page.configure({ confirm: (message) => !!questions.push(message) });
      pass(2000);
      page.$('[name=q]').value = '';
      await page.click('#export');
      expect(questions).to.deep.equal([]);
      page.$('[name=q]').value = '2';
      await page.key('Enter', '[name=q]');
      expect(line(await page.request(2))).to.equal('POST a q=2&do=export');
      expect(questions).to.have.length(1);
    });
  });
}

describe('after a download', () => {
  test("a script's own submit asks nothing", async () => {
    const [page, pass] = await openAfterExport(form('an element'));
    pass(2000);
    page.$('form').requestSubmit();
    expect([await page.sent(), page.$('dialog')]).to.deep.equal([[EXPORTED], null]);
  });

  test("a form.submit() for the user's key asks", async () => {
    const [page, pass] = await openAfterExport(
      form('a native button', 'data-app-guard onkeyup="this.submit()"'),
    );
    page.configure({ confirm: () => true });
    pass(2000);
    page.$('[name=q]').value = '';
    await page.key('2', '[name=q]');
    expect(line(await page.request(2))).to.equal('POST a q=2');
  });
});

describe('the busy state ends soon', () => {
  test('after a click with Ctrl', async (context) => {
    // WebKit's driver cannot hold a key through a click.
    if (navigator.vendor.startsWith('Apple')) context.skip();
    const page = await open(form('an element'), NO_SIGN);
    await sendKeys({ down: 'Control' });
    await page.click('#export').finally(() => sendKeys({ up: 'Control' }));
    await page.idle('#export');
  });
});
