// Pages that take a submission into their own hands.
import { expect, line, open, test, until } from '../../support/page.js';
import { hidden, TOKEN_METAS } from '../../support/senders.js';

const HELD = { a: { hold: true, status: 204 } };

describe('form.submit()', () => {
  const form =
    '<form action="a" method="post"><input name="q" value="1"><app-button id="go">Go</app-button></form>';
  for (const [title, load, script] of [
    [
      'jquery-validation',
      ['jquery.js', 'jquery-validation.js'],
      `$('form').validate({ submitHandler: (form) => form.submit() })`,
    ],
    [
      'a captcha',
      [],
      `onsubmit = (event) => { event.preventDefault(); setTimeout(() => event.target.submit()); }`,
    ],
  ]) {
    test(`after ${title} turns the form busy, so that later presses are dropped`, async () => {
      const page = await open(`${form}<script>${script}</script>`, {
        load: ['app-buttons.js', ...load],
        replies: HELD,
      });
      await page.click('#go');
      await page.held();
      await page.click('#go');
      await page.click('#go');
      expect(page.$('#go').busy).to.equal(true);
      expect(await page.sent()).to.deep.equal(['POST a q=1']);
    });
  }

  test("inside the submit event sends the pressed button's request", async () => {
    const page = await open(
      `<form action="posts/1" method="post" onsubmit="this.submit(); return false">${hidden('_method', 'patch')}
      <app-button formaction="a" formmethod="delete">Go</app-button></form>`,
      { replies: HELD },
    );
    await page.click('app-button');
    expect(line(await page.request())).to.equal('POST a _method=delete');
  });

  for (const [after, listener] of [
    ['was sent', ''],
    ['was cancelled', 'return false'],
    ['was cancelled and stopped', 'event.stopPropagation(); return false'],
  ]) {
    test(`has nothing of a press that ${after}, and takes no token abroad`, async () => {
      const page = await open(
        `<app-button-to form="f" action="a" method="delete" params='{"k":"v"}' busy-timeout="0">Go</app-button-to>
        <app-form-host><form id="f" method="post" onsubmit="${listener}"></form></app-form-host>`,
        { head: TOKEN_METAS, replies: { a: { status: 204 }, b: { status: 204 } } },
      );
      page.$('#f').action = page.url('b').replace('127.0.0.1', 'localhost');
      page.$('app-button-to').click();
      if (!listener) await page.request();
      page.$('#f').submit();
      expect(line(await page.request(listener ? 1 : 2))).to.equal('POST b');
    });
  }
});

describe('after a cancelled submission', () => {
  for (const [name, pair] of [
    ['', ''],
    ['name="do" value="it"', ' do,it'],
  ]) {
    test(`FormData has the request of a button [${name}] only with its submitter, as often as it is read`, async () => {
      const page = await open(
        `<form action="a" method="post" onsubmit="return false">${hidden('_method', 'patch')}<app-button formmethod="delete" ${name}>Go</app-button></form>`,
      );
      const read = (...submitter) =>
        [...new page.window.FormData(page.$('form'), ...submitter)].join(' ');
      await page.click('app-button');
      await page.settle();
      const [own, forms] = [`_method,delete${pair}`, '_method,patch'];
      expect([read(page.$('button')), read(), read(page.$('button'))]).to.deep.equal([
        own,
        forms,
        own,
      ]);
    });
  }
});

describe('during the submit event', () => {
  test('the elements of a form are what FormData gives, each field once', async () => {
    const page = await open(
      `<app-button-to form="f" action="a" method="put" params='{"k":"v"}'>Go</app-button-to>
      <app-form-host>${hidden('l', 'de')}<form id="f">${hidden('k', 'old')}${hidden('_method', 'patch')}</form></app-form-host>`,
      { head: TOKEN_METAS },
    );
    const form = page.$('#f');
    const before = form.outerHTML;
    let seen;
    form.onsubmit = () => {
      const walked = [...form.elements]
        .filter(({ name }) => name)
        .map(({ name, value }) => [name, value]);
      seen = [walked.join(' '), [...new page.window.FormData(form)].join(' ')];
      return false;
    };
    await page.click('app-button-to');
    expect(seen).to.deep.equal(Array(2).fill('_method,put k,v l,de authenticity_token,secret'));
    expect(form.outerHTML).to.equal(before);
  });

  test("a listener's change to a button-to is sent", async () => {
    const page = await open(`<app-button-to action="a">${hidden('h', '1')}Go</app-button-to>`);
    page.document.addEventListener('submit', () => (page.$('app-button-to input').value = '2'));
    expect(await page.submit('app-button-to')).to.equal('POST a h=2');
  });

  test('a router that intercepts the navigation gets the same fields', async (context) => {
    if (!window.navigation) context.skip();
    const page = await open(
      `<form action="a" method="post">${hidden('_method', 'patch')}<app-button formmethod="delete">Go</app-button></form>`,
    );
    let fields;
    page.window.navigation.onnavigate = (event) => {
      fields = [...event.formData].join();
      event.intercept();
    };
    await page.click('app-button');
    expect(await until(() => fields)).to.equal('_method,delete');
  });
});

describe('the done cookie', () => {
  test('ends the busy state every time, and one from earlier does not', async () => {
    const page = await open('<app-button-to action="a">Go</app-button-to>', {
      replies: {
        a: { hold: true, status: 204, headers: { 'set-cookie': 'app_button_done=same; Path=/' } },
      },
    });
    const checks = [];
    const { setInterval } = page.window;
    page.window.setInterval = (check, time) => setInterval(() => checks.push(check()), time);
    page.document.cookie = 'app_button_done=same; path=/';
    for (const count of [1, 2]) {
      checks.length = 0;
      await page.click('app-button-to');
      await page.request(count);
      await until(() => checks.length > 1);
      expect(page.$('app-button-to').busy).to.equal(true);
      await page.release();
      await page.idle('app-button-to');
    }
  });
});

describe('a page with none of our elements', () => {
  test('gets no error from our listeners, and no change to its forms', async () => {
    const page = await open(
      `<x-field tabindex="0">A</x-field><form hx-post="a" hx-target="p"><input name="q"><button download>Go</button></form><p></p>`,
      {
        load: ['app-buttons.js', 'htmx4.js', 'htmx-2-compat.js'],
        replies: { a: { body: 'Done' } },
      },
    );
    page.$('x-field').form = 'f';
    await page.key('Enter', 'x-field');
    for (const type of [
      'submit',
      'formdata',
      'click',
      'ajax:send',
      'ajax:beforeSend',
      'up:form:submit',
    ]) {
      page.$('x-field').dispatchEvent(new page.window.CustomEvent(type, { bubbles: true }));
    }
    await page.click('button');
    await until(() => page.$('p').textContent === 'Done');
    expect(await page.sent()).to.deep.equal(['POST a q=']);
  });
});
