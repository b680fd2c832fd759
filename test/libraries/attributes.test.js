// A library's own attributes work on the element as on a native control, once.
import { expect, html, line, open, test, until } from '../support/page.js';
import { hidden, TOKEN_METAS } from '../support/senders.js';

async function visit(library, body, replies = { a: { hold: true, status: 204 } }) {
  const page = await open(`<main>${body}</main><p id="out"></p>`, {
    load: ['app-buttons.js', ...library.split(' ')],
    head: TOKEN_METAS,
    replies,
  });
  page.questions = [];
  page.answers = [];
  page.window.confirm = (question) => page.questions.push(question) && page.answers.shift();
  return page;
}

describe("a library's question", () => {
  const inForm = (form, attributes) =>
    `<form action="a" method="post" ${form}><app-button id="go" ${attributes}>Go</app-button></form>`;
  for (const [library, body] of [
    ['rails-ujs.js', inForm('', 'data-confirm="Sure?"')],
    ['rails-ujs.js', '<app-button-to id="go" action="a" data-confirm="Sure?">Go</app-button-to>'],
    [
      'rails-ujs.js',
      '<app-button id="go" href="a" data-method="delete" data-confirm="Sure?">Go</app-button>',
    ],
    ['unpoly.js', inForm('up-submit', 'up-confirm="Sure?"')],
    [
      'unpoly.js',
      '<app-button-to id="go" action="a" up-target="#out" up-confirm="Sure?">Go</app-button-to>',
    ],
    [
      'unpoly.js',
      '<app-button id="go" href="a" up-follow up-method="post" up-confirm="Sure?">Go</app-button>',
    ],
    [
      'turbo.js',
      '<app-button id="go" href="a" data-turbo-method="post" data-turbo-confirm="Sure?">Go</app-button>',
    ],
  ]) {
    test(`is asked once for each press of ${body}`, async () => {
      const page = await visit(library, body);
      page.answers.push(false, true);
      await page.click('#go');
      await until(() => page.questions.length);
      expect(await page.sent()).to.deep.equal([]);
      expect(page.$('#go').busy).to.equal(false);
      await page.click('#go');
      expect((await page.request()).method).to.equal('POST');
      expect(page.questions).to.deep.equal(['Sure?', 'Sure?']);
      expect(page.$('#go').busy).to.equal(true);
    });
  }
});

describe('a link with a verb', () => {
  for (const [library, attributes] of [
    ['rails-ujs.js', 'data-method="delete"'],
    ['rails-ujs.js', 'data-method="delete" data-remote="true"'],
    ['jquery.js jquery-ujs.js', 'data-method="delete"'],
    ['jquery.js jquery-ujs.js', 'data-method="delete" data-remote="true"'],
    ['unpoly.js', 'up-follow up-method="delete" up-target="#out"'],
    ['turbo.js', 'data-turbo-method="delete"'],
    ['turbo-rails7.js', 'data-turbo-method="delete"'],
  ]) {
    test(`is sent as a native one, once: ${library} ${attributes}`, async () => {
      const done = { status: 204, headers: { 'set-cookie': 'app_button_done=1; Path=/' } };
      const page = await visit(
        library,
        `<a id="plain" href="a" ${attributes}>A</a> <app-button id="go" href="a" ${attributes}>B</app-button>`,
        { a: done },
      );
      await page.click('#plain');
      const expected = line(await page.request());
      expect(expected).to.match(/delete/i);
      await page.settle();
      await page.reply({ a: { hold: true, ...done } });
      page.$('#go').click();
      page.$('#go').click();
      await page.held();
      await page.click('#go');
      expect(page.$('#go').busy).to.equal(true);
      await page.release();
      await page.idle('#go');
      expect(await page.sent()).to.deep.equal([expected, expected]);
    });
  }
});

describe('under Unpoly', () => {
  const link = (attributes) =>
    `<app-button id="go" href="a" up-follow up-target="#out" ${attributes}>Go</app-button>`;

  for (const [how, press] of [
    ['the mouse', (page) => page.click('#go')],
    ['Enter', (page) => page.key('Enter', '#go')],
  ]) {
    test(`up-follow updates its target once, by ${how}`, async () => {
      const page = await visit('unpoly.js', link(''), {
        a: { body: html('<p id="out">Done</p>', { load: [] }) },
      });
      await press(page);
      await until(() => page.$('#out').textContent === 'Done');
      expect(await page.sent()).to.deep.equal(['GET a']);
      expect(page.$('#go').busy).to.equal(false);
    });

    for (const instant of ['', 'up-instant']) {
      test(`a link [${instant}] waits for our question, by ${how}`, async () => {
        const page = await visit('unpoly.js', link(`confirm="Sure?" ${instant}`));
        await press(page);
        await until(() => page.$('dialog:modal'));
        expect(await page.sent()).to.deep.equal([]);
        await page.click('dialog button:last-child');
        expect((await page.request()).headers).to.have.property('x-up-version');
      });
    }
  }

  test('a link that asks first is not preloaded', async () => {
    const page = await visit(
      'unpoly.js',
      `${link('confirm="Sure?"')}<app-button id="other" href="b" up-follow>B</app-button>`,
    );
    for (const id of ['#go', '#other'])
      page.window.up.link.preload(page.$(id).control).catch(() => {});
    await page.request();
    expect(await page.sent()).to.deep.equal(['GET b']);
  });

  test("a validation takes no input of a button-to, and a shared form's GET no token", async () => {
    const page = await visit(
      'unpoly.js',
      `<form action="a" method="post"><input name="q" up-validate="#out"><app-button-to action="b">${hidden('_method', 'delete')}B</app-button-to></form>
      <app-button id="go" form="f">Go</app-button><app-form-host><form id="f" action="a" method="post" up-method="get" up-submit></form></app-form-host>`,
      { a: { body: '<p id="out">Checked</p>' } },
    );
    page.window.up.validate(page.$('[name=q]'));
    expect(line(await page.request())).to.equal('POST a q=');
    await until(() => page.$('#out').textContent === 'Checked');
    await page.reply({ a: { status: 204 } });
    await page.click('#go');
    expect(line(await page.request(2))).to.equal('GET a');
  });
});

describe('under rails-ujs', () => {
  test('a button stays busy for the visit that Turbolinks is told to make', async () => {
    const page = await visit(
      'rails-ujs.js',
      '<app-button-to id="go" action="a" data-remote="true">Go</app-button-to>',
      { a: { headers: { 'x-xhr-redirect': 'next' } } },
    );
    const ends = page.record('ajax:complete');
    await page.click('#go');
    await until(() => ends.length);
    await page.click('#go');
    expect(await page.sent()).to.have.length(1);
    expect(page.$('#go').busy).to.equal(true);
  });
});

describe('data-disable-with', () => {
  for (const remote of ['', 'data-remote="true"']) {
    test(`shows its text, and the button comes back [${remote}]`, async () => {
      const page = await visit(
        'rails-ujs.js',
        `<form action="a" method="post" ${remote}><app-button id="go" icon="a" data-disable-with="Saving"><b>Save</b></app-button></form>`,
        {
          a: { hold: true, status: 204, headers: { 'set-cookie': 'app_button_done=1; Path=/' } },
        },
      );
      const before = page.$('#go').control.innerHTML;
      await page.click('#go');
      await until(() => page.$('#go').textContent === 'Saving');
      await page.release();
      await page.idle('#go');
      expect(page.$('#go').control.innerHTML).to.equal(before);
      expect(page.$('#go').control.disabled).to.equal(false);
    });
  }

  test('stays off the control on a page without rails-ujs', async () => {
    const page = await open('<app-button data-confirm="Sure?" data-url="a">Go</app-button>');
    expect(page.$$('[data-confirm], [data-url]')).to.have.length(1);
  });
});

describe('under Turbo', () => {
  for (const [title, content] of [
    ['the element', 'data-turbo-frame="_self">Go'],
    ['an authored control', '><button data-turbo-frame="_self">Go</button>'],
  ]) {
    test(`_self on ${title} keeps a button-to in a frame that targets the page`, async () => {
      const page = await visit(
        'turbo.js',
        `<turbo-frame id="f" target="_top"><app-button-to action="a" ${content}</app-button-to></turbo-frame>`,
        {
          a: { body: '<turbo-frame id="f">Done</turbo-frame>' },
        },
      );
      await page.click('button');
      await until(() => page.$('#f').textContent === 'Done');
      expect(page.$('#out')).not.to.equal(null);
    });
  }

  test('version 7 frees the button when the connection drops', async () => {
    const page = await visit(
      'turbo-rails7.js',
      '<app-button-to id="go" action="a">Go</app-button-to>',
      { a: { hold: true, drop: true } },
    );
    await page.click('#go');
    await page.held();
    expect(page.$('#go').busy).to.equal(true);
    await page.release();
    await page.idle('#go');
    await until(() => page.errors.length > 1);
    page.takeErrors();
  });
});
