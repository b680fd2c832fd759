// What was confirmed is what is sent.
import { expect, html, line, open, test, until } from '../support/page.js';
import { hidden } from '../support/senders.js';

const asking = (page) => until(() => page.$('dialog:modal'));
const accept = (page) => page.click('dialog button:last-child');

const ROWS = {
  'its action': (id) =>
    `<app-button-to action="cards/${id}" method="delete" confirm="Sure?">Go</app-button-to>`,
  'its question': (id) =>
    `<app-button-to action="a" confirm="Delete card ${id}?">Go</app-button-to>`,
  'its params': (id) =>
    `<app-button-to action="a" params='{"id":${id}}' confirm="Sure?">Go</app-button-to>`,
  'its input': (id) =>
    `<app-button-to action="a" confirm="Sure?">${hidden('id', id)}Go</app-button-to>`,
  'its value': (id) =>
    `<form action="a"><app-button name="id" value="${id}" confirm="Sure?">Go</app-button></form>`,
  "its form's action": (id) =>
    `<form action="cards/${id}"><app-button confirm="Sure?">Go</app-button></form>`,
  "its form's field": (id) =>
    `<form action="a">${hidden('id', id)}<app-button confirm="Sure?">Go</app-button></form>`,
  'its address': (id) => `<app-button href="cards/${id}" confirm="Sure?">Go</app-button>`,
  "htmx's address": (id) => `<app-button hx-delete="cards/${id}" confirm="Sure?">Go</app-button>`,
  'a data attribute': (id) => `<app-button data-card="c${id}" confirm="Sure?">Go</app-button>`,
  "its authored control's data attribute": (id) =>
    `<app-button confirm="Sure?"><button data-card="${id}">Go</button></app-button>`,
  "its row's id": (id) =>
    `<p data-card-id="${id}"><span><app-button confirm="Sure?">Go</app-button></span></p>`,
  "Livewire's call": (id) =>
    `<app-button wire:click="remove(${id})" confirm="Sure?">Go</app-button>`,
  "its form's call": (id) =>
    `<form action="a" wire:submit="remove(${id})"><app-button confirm="Sure?">Go</app-button></form>`,
};

describe('a question is declined', () => {
  const rows = (row, ids) => ids.map((id) => `<div>${row(id)}</div>`).join('');

  for (const [what, row] of Object.entries(ROWS)) {
    test(`when a morph changes ${what}`, async () => {
      const page = await open(`<main>${rows(row, [1, 2])}</main>`, {
        load: ['app-buttons.js', 'idiomorph.js'],
      });
      const button = page.$('[confirm]');
      const clicks = page.record('click', button);
      let answer;
      page.configure({ confirm: () => new Promise((resolve) => (answer = resolve)) });
      await page.click(button);
      page.window.Idiomorph.morph(page.$('main'), rows(row, [3, 1, 2]), {
        morphStyle: 'innerHTML',
      });
      answer(true);
      expect(await page.sent()).to.deep.equal([]);
      expect([button.isConnected, clicks.length]).to.deep.equal([true, 0]);
    });
  }

  test('and its dialog closes, when a Turbo refresh puts a new row first', async () => {
    const options = {
      load: ['app-buttons.js', 'turbo.js'],
      head: '<meta name="turbo-refresh-method" content="morph">',
    };
    const page = await open(rows(ROWS['its action'], [1, 2]), options);
    await page.click('[confirm]');
    await asking(page);
    await page.reply({
      page: { body: html(rows(ROWS['its action'], [3, 1, 2]), options), quiet: true },
    });
    page.window.Turbo.visit(page.url('page'), { action: 'replace' });
    await until(() => !page.$('dialog'));
    expect(await page.sent()).to.deep.equal([]);
  });

  test("and its dialog closes, when an attribute of the page's own names another record", async () => {
    const page = await open(ROWS['a data attribute'](1));
    await page.click('[confirm]');
    await asking(page);
    page.$('[confirm]').dataset.card = 'c2';
    await until(() => !page.$('dialog'));
  });
});

describe('a question stays open', () => {
  test('while tooltips and focus libraries note on the button that it has been left', async () => {
    const page = await open(`<form action="a" method="post">
      <app-button confirm="Sure?" class="hover" title="" aria-describedby="tip" data-hovered
        data-state="delayed-open" data-focused="true" data-bs-original-title="Hi">Go</app-button></form>`);
    const button = page.$('[confirm]');
    await page.click(button);
    await asking(page);
    Object.assign(button, { className: '', title: 'Hi' });
    Object.assign(button.dataset, { state: 'closed', focused: false, bsOriginalTitle: 'Ho' });
    button.dataset.leftAt = Date.now();
    for (const name of ['aria-describedby', 'data-hovered']) button.removeAttribute(name);
    expect(await page.submit(() => accept(page))).to.equal('POST a');
  });

  test('through a morph that brings only a new token', async () => {
    const row = (token) => `<form action="a" method="post">${hidden('csrfmiddlewaretoken', token)}
      <app-button confirm="Sure?" data-card="1" hx-headers='{"X-CSRFToken":"${token}"}'>Go</app-button></form>`;
    const page = await open(`<main>${row('old')}</main>`, {
      load: ['app-buttons.js', 'idiomorph.js'],
    });
    await page.click('[confirm]');
    await asking(page);
    page.window.Idiomorph.morph(page.$('main'), row('new'), { morphStyle: 'innerHTML' });
    expect(await page.submit(() => accept(page))).to.equal('POST a csrfmiddlewaretoken=new');
  });
});

describe('an accepted question', () => {
  const form = `<form action="a" method="post">${hidden('authenticity_token', 'old')}${hidden('captcha', '')}${hidden('id', '1')}
    <app-button confirm="Sure?" formmethod="delete" busy-timeout="0">Go</app-button></form>`;

  /** The page cancels each submission until the test has solved its captcha. */
  async function openWithCaptcha() {
    const page = await open(form, { replies: { a: { status: 204 } } });
    page.$('form').onsubmit = () => !!page.$('[name=captcha]').value;
    await page.click('app-button');
    await asking(page);
    page.$('[name=authenticity_token]').value = 'new';
    const submits = page.record('submit');
    await accept(page);
    await until(() => submits.length);
    await page.settle();
    return page;
  }

  for (const disables of [false, true]) {
    test(`holds for the page's resubmissions${disables ? ' of a button that it disabled' : ''}, and no longer`, async () => {
      const page = await openWithCaptcha();
      const resubmit = () => page.$('form').requestSubmit(page.$('app-button').control);
      page.$('app-button').disabled = disables;
      resubmit();
      page.$('[name=captcha]').value = 'solved';
      resubmit();
      expect(line(await page.request())).to.equal(
        'POST a authenticity_token=new&captcha=solved&id=1&_method=delete',
      );
      await page.idle();
      page.$('app-button').disabled = false;
      resubmit();
      await asking(page);
    });
  }

  test('does not hold for another record, or for a new press', async () => {
    const page = await openWithCaptcha();
    await page.click('app-button');
    await asking(page);
    await accept(page);
    await until(() => !page.$('dialog'));
    await page.settle();
    page.$('[name=id]').value = '2';
    page.$('form').requestSubmit(page.$('app-button').control);
    await asking(page);
  });
});
