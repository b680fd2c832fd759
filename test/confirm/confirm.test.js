import { expect, line, open, test, until } from '../support/page.js';

const form = (button = '') => `<form action="a" method="post"><input name="q" value="1" required>
  <app-button name="do" value="it" confirm="Sure?" ${button}>Go</app-button></form>`;

const dialog = (page) => until(() => page.$('dialog[data-app-part]:modal'));
const words = (element) => [...element.children].map((child) => child.textContent);

async function answer(page, accept) {
  await page.click((await dialog(page)).querySelectorAll('button')[Number(accept)]);
  await until(() => !page.$('dialog[data-app-part]'));
}

describe('confirm', () => {
  test('is asked with a title alone, and not with no words at all', async () => {
    const remove = (attributes) =>
      `<app-button-to action="a" method="delete" busy-timeout="0" ${attributes}>Go</app-button-to>`;
    const page = await open(
      remove('id="title" confirm-title="Delete 3 invoices?"') +
        remove('id="blank" confirm=" " confirm-title=""'),
      { replies: { a: { status: 204 } } },
    );
    await page.click('#title');
    expect(words(await dialog(page))).to.deep.equal(['Delete 3 invoices?', 'Cancel', 'Confirm']);
    await answer(page, false);
    expect(await page.sent()).to.deep.equal([]);

    const asked = [];
    page.configure({ confirm: (message) => asked.push(message) });
    await page.click('#title');
    await page.request(1);
    await page.click('#blank');
    await page.request(2);
    expect(asked).to.deep.equal(['Delete 3 invoices?']);
  });

  test('asks in a modal dialog, with Cancel focused; Escape cancels and focus returns', async () => {
    const page = await open(form());
    const clicks = page.record('click');
    await page.click('app-button');
    expect(words(await dialog(page))).to.deep.equal(['Sure?', 'Cancel', 'Confirm']);
    expect(page.document.activeElement.textContent).to.equal('Cancel');
    await page.key('Escape');
    await until(() => !page.$('dialog'));
    expect(page.document.activeElement).to.equal(page.$('app-button').control);
    await page.click('app-button');
    await answer(page, false);
    expect(await page.sent()).to.deep.equal([]);
    expect(clicks).to.have.length(0);
  });

  for (const library of [[], ['turbo.js'], ['htmx2.js'], ['htmx4.js']]) {
    for (const [body, sent] of [
      [form(), 'POST a q=1&do=it'],
      [
        '<app-button-to action="a" method="delete" confirm="Sure?">Go</app-button-to>',
        'POST a _method=delete',
      ],
      ['<app-button href="a" confirm="Sure?">Go</app-button>', 'GET a'],
    ]) {
      test(`sends ${sent} once when accepted, with [${library}]`, async () => {
        const page = await open(`<div hx-boost="true" hx-boost:inherited="true">${body}</div>`, {
          load: ['app-buttons.js', ...library],

          replies: { a: { hold: true, status: 204 } },
        });
        const clicks = page.record('click', '[confirm]');
        await page.click('[confirm]');
        await dialog(page);
        expect(await page.sent()).to.deep.equal([]);
        await answer(page, true);
        const { headers } = await page.request();
        expect(await page.sent()).to.deep.equal([sent]);
        expect(clicks).to.have.length(1);
        expect(!!(headers['x-turbo-request-id'] ?? headers['hx-request'])).to.equal(
          library.length > 0,
        );
      });
    }
  }

  test('asks again at each press of a plain button', async () => {
    const page = await open(form('type="button"'));
    const clicks = page.record('click');
    for (const count of [1, 2]) {
      await page.click('app-button');
      await answer(page, true);
      expect(clicks).to.have.length(count);
    }
  });

  test('comes after validation', async () => {
    const page = await open(form());
    const invalid = page.record('invalid', 'input');
    page.$('input').value = '';
    await page.click('app-button');
    expect(invalid).to.have.length(1);
    expect(page.$('dialog')).to.equal(null);
    page.$('app-button').formNoValidate = true;
    page.$('app-button').click();
    await dialog(page);
  });

  const invalidForm = (button) =>
    `<form action="b" method="post"><input name="q" required>${button}</form>`;

  for (const library of ['htmx1.js', 'htmx2.js', 'htmx4.js']) {
    for (const [where, button] of Object.entries({
      element: '<app-button hx-delete="a" confirm="Sure?">Go</app-button>',
      control:
        '<app-button confirm="Sure?"><button type="submit" hx-delete="a">Go</button></app-button>',
    })) {
      test(`does not validate for a click that ${library} takes at the ${where}`, async () => {
        const page = await open(invalidForm(button), {
          load: ['app-buttons.js', library],
          replies: { a: { status: 204 } },
        });
        await page.click('app-button');
        await answer(page, true);
        expect(line(await page.request())).to.match(/^DELETE a/);
      });
    }
  }

  test('leaves it to an onclick whether the form is validated', async () => {
    const page = await open(
      invalidForm('<app-button confirm="Sure?" onclick="return window.submits">Go</app-button>'),
    );
    const [clicks, invalid] = [page.record('click'), page.record('invalid', 'input')];
    for (const submits of [false, true]) {
      page.window.submits = submits;
      await page.click('app-button');
      await answer(page, true);
      expect([clicks.splice(0).length, invalid.length]).to.deep.equal([1, Number(submits)]);
    }
    expect(await page.sent()).to.deep.equal([]);
  });

  for (const [how, submit] of [
    ['Enter', (page) => page.key('Enter', 'input')],
    ['requestSubmit', (page) => page.$('form').requestSubmit(page.$('button'))],
  ]) {
    test(`is asked for ${how}`, async () => {
      const page = await open(form(), { replies: { a: { status: 204 } } });
      await submit(page);
      await dialog(page);
      expect(await page.sent()).to.deep.equal([]);
      await answer(page, true);
      expect(line(await page.request())).to.equal('POST a q=1&do=it');
    });
  }

  test('shows its texts as text, in translation', async () => {
    const page = await open(form('confirm-label="<b>Ja</b>"'));
    page.configure({ labels: { confirm: 'OK', cancel: 'Nein' } });
    page.$('app-button').confirm = '<img src=x>';
    await page.click('app-button');
    expect(words(await dialog(page))).to.deep.equal(['<img src=x>', 'Nein', '<b>Ja</b>']);
  });

  test('closes when its button leaves the page', async () => {
    const page = await open(form());
    await page.click('app-button');
    await dialog(page);
    page.$('form').remove();
    await until(() => !page.$('dialog'));
  });

  for (const [place, show] of [
    ['dialog', 'showModal'],
    ['div popover', 'showPopover'],
  ]) {
    test(`leaves a <${place}> open, and returns focus into it`, async () => {
      const page = await open(`<${place} id="around">${form()}`, {
        replies: { a: { status: 204 } },
      });
      page.$('#around')[show]();
      await page.click('app-button');
      await answer(page, false);
      expect(page.document.activeElement).to.equal(page.$('app-button').control);
      await page.click('app-button');
      await answer(page, true);
      expect(line(await page.request())).to.equal('POST a q=1&do=it');
    });
  }
});

describe('a configured confirm', () => {
  test('is asked once for a double click, with the message and the element', async () => {
    const page = await open(form());
    const calls = [];
    const { promise, resolve } = Promise.withResolvers();
    page.configure({ confirm: (...call) => calls.push(call) && promise });
    await page.click('app-button');
    await page.click('app-button');
    expect(calls).to.deep.equal([['Sure?', page.$('app-button')]]);
    expect(await page.submit(() => resolve(true))).to.equal('POST a q=1&do=it');
  });

  test('sends nothing when it declines or throws, and can be asked again', async () => {
    const page = await open(form());
    const answers = [() => false, () => page.window.JSON.parse('{'), () => true];
    page.configure({ confirm: () => answers.shift()() });
    await page.click('app-button');
    await page.click('app-button');
    expect(await page.sent()).to.deep.equal([]);
    await until(() => page.takeErrors().length);
    expect(await page.submit('app-button')).to.equal('POST a q=1&do=it');
  });
});
