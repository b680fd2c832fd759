import { allIdle, BUTTONS, DONE, marked } from '../support/guard.js';
import { expect, line, open, test, until } from '../support/page.js';

const form = (kind) =>
  `<form action="a" method="post"><input name="q">${BUTTONS[kind]('go')}${BUTTONS[kind]('other')}</form>`;

/** Cancels each submit event, and has `hold` pass a promise on. Gives the submits and the promise. */
function takeOver(page, hold) {
  const work = Promise.withResolvers();
  const submits = [];
  page.document.addEventListener('submit', (event) => {
    event.preventDefault();
    submits.push(event);
    hold(event, work.promise, page.window.AppButtons.busyUntil);
  });
  return [submits, work];
}

describe('busyUntil during a submit guards the form', () => {
  for (const [target, kind, hold] of [
    ['the element', 'an element', ({ submitter }, work) => submitter.parentNode.busyUntil(work)],
    ['its control', 'an element', ({ submitter }, work, busyUntil) => busyUntil(submitter, work)],
    [
      'a form with elements',
      'an element',
      ({ target }, work, busyUntil) => busyUntil(target, work),
    ],
    [
      'a native button',
      'a native button',
      ({ submitter }, work, busyUntil) => busyUntil(submitter, work),
    ],
    ['a native form', 'a native input', ({ target }, work, busyUntil) => busyUntil(target, work)],
  ]) {
    test(`for ${target}`, async () => {
      const page = await open(form(kind));
      const [submits, work] = takeOver(page, hold);
      await page.click('#go');
      await page.click('#go');
      await page.click('#other');
      await page.key('Enter', '[name=q]');
      expect(submits).to.have.length(1);
      expect(marked(page, '[data-busy]')).to.deep.equal(['go']);
      work.resolve();
      await allIdle(page);
      await page.click('#other');
      expect(submits).to.have.length(2);
    });
  }

  test('but lets the page itself submit it', async () => {
    const page = await open(form('an element'), { replies: { a: DONE } });
    const token = Promise.withResolvers();
    page.$('form').onsubmit = ({ target, submitter }) => {
      target.onsubmit = null;
      page.$('#go').busyUntil(token.promise.then(() => target.requestSubmit(submitter)));
      return false;
    };
    await page.click('#go');
    token.resolve();
    expect(line(await page.request())).to.equal('POST a q=&do=go');
  });

  test('unless that has data-app-guard="false"', async () => {
    const page = await open(`<div data-app-guard="false">${form('an element')}</div>`);
    const [submits] = takeOver(page, ({ submitter }, work) => submitter.parentNode.busyUntil(work));
    await page.click('#go');
    await page.click('#go');
    expect([submits.length, page.$('#go').busy]).to.deep.equal([2, true]);
  });

  test('and uses up the answer to its question', async () => {
    const page = await open('<app-button-to action="a" confirm="Sure?">Go</app-button-to>');
    const questions = [];
    page.configure({ confirm: (question) => questions.push(question) === 1 });
    const [submits, work] = takeOver(page, ({ target }, work, busyUntil) =>
      busyUntil(target, work),
    );
    await page.click('app-button-to');
    await until(() => page.$('app-button-to').busy);
    work.resolve();
    await page.idle('app-button-to');
    submits[0].target.requestSubmit(submits[0].submitter);
    expect([questions.length, submits.length]).to.deep.equal([2, 1]);
  });
});

describe('the export busyUntil', () => {
  test('keeps any native button busy, and settles as its promise does', async () => {
    const page = await open('<button type="button" id="go">Go</button>');
    const clicks = page.record('click');
    const work = Promise.withResolvers();
    const result = page.window.AppButtons.busyUntil(page.$('#go'), work.promise);
    await page.click('#go');
    expect([marked(page, '[data-busy]'), clicks]).to.deep.equal([['go'], []]);
    work.reject('no');
    expect(await result.catch((reason) => reason)).to.equal('no');
    await page.click('#go');
    expect(clicks).to.have.length(1);
  });

  test('works from a second copy of the script', async () => {
    const page = await open(
      `${form('an element')}<script>delete window.AppButtons</script><script src="/lib/app-buttons.dev.js"></script>`,
    );
    page.window.AppButtons.busyUntil(page.$('#go'), new Promise(() => {}));
    expect(page.$('#go').busy).to.equal(true);
  });

  test('names the cause when it is given no element', async () => {
    const { window } = await open('');
    for (const target of [null, '#go', Promise.resolve()]) {
      expect(() => window.AppButtons.busyUntil(target)).to.throw('takes a form or a button');
    }
  });
});

test('a button-to that disables itself and submits its form is sent, as a native button is', async () => {
  const page = await open(
    '<app-button-to action="a" method="put" onclick="this.disabled = true; this.form.requestSubmit()">Go</app-button-to>',
  );
  expect(await page.submit('app-button-to')).to.equal('POST a _method=put');
  expect(await page.sent()).to.have.length(1);
});

describe('the request of a press', () => {
  async function press(onclick) {
    const page = await open('<app-button-to action="a" method="put">Go</app-button-to>');
    let tokens = 0;
    page.configure({ csrf: () => `t${++tokens}` });
    page.$('app-button-to').onclick = onclick;
    return page.submit('app-button-to');
  }

  test('is worked out once', async () => {
    expect(await press()).to.equal('POST a _method=put&_token=t1');
  });

  test('is worked out again if a listener changes it', async () => {
    const change = ({ currentTarget }) => void (currentTarget.params = { id: 2 });
    expect(await press(change)).to.equal('POST a id=2&_method=put&_token=t2');
  });
});
