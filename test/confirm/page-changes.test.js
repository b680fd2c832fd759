// What becomes of a press when the page changes under it: it is sent, asked again or withdrawn.
import { HOLDS, NO_CONTENT, sendByFetch, WIDE } from '../support/held-press.js';
import { rect } from '../support/look.js';
import { expect, line, open, test, until } from '../support/page.js';
import { CHANGED, confirmAll, dialogOf, NOTICE, WITHDRAWN, wordsOf } from '../support/question.js';
import { hidden } from '../support/senders.js';

const button = (attributes = '', label = 'Go') =>
  `<app-button confirm="Sure?" ${attributes}>${label}</app-button>`;
const form = (content, attributes = '') =>
  `<form action="a" method="post" ${attributes}>${content}</form>`;
/** The first row's record is `id`. */
const list = (row) => (id) => `<div>${row(id)}</div><div>${row(9)}</div>`;

/** Each gives the page for the value 1, which is then morphed to that for 2. */
// prettier-ignore
const CHANGES = {
  withdrawn: {
    'confirm-key': (id) => form(button(`confirm-key="${id}"`)),
    'the title': (id) => form(button(`confirm-title="Card ${id}"`)),
    'the request of a button with a key': (id) => form(button(`confirm-key="k" formaction="cards/${id}"`)),
    "a lone button's attribute": (id) => form(button(`data-card-label="${id}"`)),
    "a row's annonce_id": list((id) => form(hidden('annonce_id', id) + button())),
    "a row's csrf_report_id": list((id) => form(hidden('csrf_report_id', id) + button())),
    "a row's hx-vals, beside a token": list((id) => `<div hx-vals='{"_token":"t","id":${id}}'>${form(button())}</div>`),
    "a row's data-row-url-value": list((id) => `<div data-row-url-value="/cards/${id}">${form(button())}</div>`),
    "a row's read-only field": list((id) => form(`<input name="card" value="${id}" readonly>${button()}`)),
    "a row's empty id": list((id) => form(hidden('card', id === 1 ? '' : id) + button())),
    'a row whose labels differ': list((id) => form(hidden('card', id) + button('', `Delete ${id}`))),
    'a row that has the button twice': list((id) => `<div data-card="${id}">${form(button()) + form(button())}</div>`),
    'a row with another question too': list((id) => hidden('card', id) + form(button()) + form('<app-button confirm="Copy?">Copy</app-button>')),
    'the row of an outer list': list((id) => `<ul data-team="${id}"><li>${form(button())}<li>${form(button())}</ul>`),
    "a row's form that stands elsewhere": (id) => list((id) => button(`form="f${id === 9}"`))(id) + form(hidden('card', id), 'id="ffalse"') + form(hidden('card', 9), 'id="ftrue"'),
    'a row that was alone': (id) => [1, 2].slice(0, id).reverse().map((id) => form(hidden('card', id) + button())).join(''),
  },
  'asked again': {
    'a clock': (id) => form(hidden('now', id) + button()),
    "the form's attribute": (id) => form(button(), `data-version="${id}"`),
    "an ancestor's attribute": (id) => `<section data-card="${id}">${form(button())}</section>`,
    'an ancestor of a form that has the button twice': (id) => `<section data-card="${id}">${form(button() + button())}</section>`,
    'a form beside another form': (id) => form(hidden('now', id) + button()) + form('<app-button>Search</app-button>'),
    'a field of the form around a list': (id) => form(hidden('project', id) + list((id) => button(`name="card" value="${id}"`))(1)),
  },
  sent: {
    'a clock, with confirm-key': (id) => form(hidden('now', id) + button(`confirm-key="k" data-at="${id}"`)),
    'a row, with confirm-key': list((id) => form(hidden('now', id) + button('confirm-key="k"'))),
    'an empty captcha': (id) => form(hidden('captcha', id === 1 ? '' : 'solved') + button()),
    "a row's token and state": list((id) => form(hidden('_token', id) + button(), `class="c${id}" data-open="${id === 1}" data-${id}`)),
    'another row, and what is around the list': (id) => `<div data-at="${id}">${[1, 7 + id].map((id) => form(hidden('card', id) + button())).join('')}</div>`,
    'another row of the same form': (id) => form([1, 7 + id].map((id) => `<p>${hidden('ids', id) + button()}</p>`).join('')),
  },
};

async function openMorphing(markup) {
  const page = await open(`${WIDE}<main>${markup}</main>`, {
    load: ['app-buttons.js', 'morphdom.js'],
    replies: NO_CONTENT,
  });
  return [page, (next) => page.window.morphdom(page.$('main'), `<main>${next}</main>`)];
}

describe('a question', () => {
  const OUTCOMES = {
    withdrawn: { confirms: 0, requests: 0, errors: 1, notice: WITHDRAWN },
    'asked again': { confirms: 2, requests: 1, errors: 0, notice: undefined },
    sent: { confirms: 1, requests: 1, errors: 0, notice: undefined },
  };
  for (const [outcome, changes] of Object.entries(CHANGES)) {
    test(`is ${outcome}, for each change of that kind`, async (context) => {
      context.timeout(120_000);
      const [page, morph] = await openMorphing('');
      const newRequests = sendByFetch(page);
      const errors = page.record('app-error');
      for (const [what, markup] of Object.entries(changes)) {
        page.$('main').innerHTML = markup(1);
        await page.key('Enter', 'app-button');
        await until(() => page.$('.app-dialog'));
        const pressed = page.$('app-button');
        morph(markup(2));
        expect(page.$('app-button'), what).to.equal(pressed);
        const found = {
          confirms: await confirmAll(page),
          requests: (await newRequests()).length,
          errors: errors.splice(0).length,
          notice: page.$(NOTICE)?.textContent,
        };
        expect(found, what).to.deep.equal(OUTCOMES[outcome]);
      }
    });
  }

  for (const mode of ['open', 'closed']) {
    test(`is withdrawn when its row is a host, whose root is ${mode}`, async () => {
      const page = await open('<p data-card="1"></p><p data-card="2"></p>');
      const roots = page.$$('p').map((host) => host.attachShadow({ mode }));
      for (const root of roots) root.innerHTML = form(button());
      await page.click(roots[0].querySelector('app-button'));
      await dialogOf(page);
      page.$('p').dataset.card = '3';
      await until(() => page.$(NOTICE) && !page.$('dialog'));
    });
  }

  test('that is asked again says why, and its answer is final unless the request changes', async () => {
    const page = await open(form(hidden('now', 1) + button()), { replies: NO_CONTENT });
    page.configure({ labels: { changed: '<b>Neu</b>' } });
    const newRequests = sendByFetch(page);
    async function askTwice() {
      await page.key('Enter', 'app-button');
      page.$('input').value++;
      await page.click((await dialogOf(page)).lastChild);
      await until(() => page.$('[data-note]'));
      expect(wordsOf(page.$('dialog'))).to.deep.equal(['<b>Neu</b>', 'Sure?', 'Cancel', 'Confirm']);
      expect(page.document.activeElement.textContent).to.equal('Cancel');
    }
    await askTwice();
    page.$('input').value++;
    expect([await confirmAll(page), await newRequests()]).to.deep.equal([1, ['POST a now=3']]);
    await askTwice();
    page.$('form').action = 'cards/2';
    await until(() => page.$(NOTICE) && !page.$('dialog'));
    expect(await newRequests()).to.deep.equal([]);
  });

  test("is asked again in the page's own dialog", async () => {
    const page = await open(form(hidden('now', 1) + button()));
    const messages = [];
    page.configure({ confirm: (message) => (page.$('input').value++, messages.push(message) > 0) });
    expect(await page.submit('app-button')).to.equal('POST a now=3');
    expect(messages).to.deep.equal(['Sure?', `${CHANGED}\n\nSure?`]);
  });

  for (const [what, change] of Object.entries({
    disabled: (element) => (element.disabled = true),
    loading: (element) => (element.loading = true),
    'in a disabled fieldset': (element) => (element.parentNode.disabled = true),
    removed: (element) => element.remove(),
  })) {
    test(`ends in a notice if its button is ${what} by then`, async () => {
      const page = await open(form(`<fieldset>${button()}</fieldset>`));
      const errors = page.record('app-error', 'app-button');
      await page.click('app-button');
      change(page.$('app-button'));
      await confirmAll(page);
      expect([await page.sent(), errors.length]).to.deep.equal([[], 1]);
      expect(page.$(NOTICE).textContent).to.equal(WITHDRAWN);
    });
  }
});

describe('the notice', () => {
  async function openWithdrawn(markup, prepare) {
    const page = await open(markup);
    prepare?.(page);
    const errors = page.record('app-error');
    await page.click('app-button');
    await dialogOf(page);
    page.$('app-button').dataset.card = '2';
    return { page, errors, notice: await until(() => page.$(NOTICE)) };
  }

  test('stands beside the button, is announced as text, and tells the page the cure', async () => {
    const { page, errors, notice } = await openWithdrawn(button('data-card="1"'), (page) =>
      page.configure({ labels: { withdrawn: '<b>Nichts</b>' } }),
    );
    const { control } = page.$('app-button');
    expect(notice.textContent).to.equal('<b>Nichts</b>');
    expect(rect(notice).top - rect(control).bottom).to.be.within(0, 10);
    expect(rect(notice).left).to.equal(rect(control).left);
    expect(page.document.activeElement).to.equal(control);
    await until(() => page.$('[role=status]').textContent === '<b>Nichts</b>');
    expect(errors.map(({ attribute }) => attribute)).to.deep.equal(['data-card']);
    expect(errors[0].message).to.match(/"data-card".*"confirm-key"/);
    await page.key('Escape');
    expect(page.$$(`${NOTICE}, [role=status]`)).to.deep.equal([]);
  });

  test('stays in the window, and above a modal dialog', async () => {
    const { page, notice } = await openWithdrawn(
      `<dialog style="margin: auto 0 0 auto; padding: 0">${button('data-card="1"')}</dialog>`,
      (page) => page.$('dialog').showModal(),
    );
    expect(notice.matches(':popover-open')).to.equal(true);
    expect(rect(notice).bottom).to.be.at.most(rect(page.$('app-button')).top);
    expect(rect(notice).right).to.be.at.most(page.window.innerWidth);
  });
});

describe('a held press', () => {
  const authored = (attributes = '') =>
    `<app-button ${attributes}><button>Go</button></app-button>`;

  for (const [input, hold] of Object.entries(HOLDS)) {
    test(`by ${input} is sent in a lone form whose hidden field changes`, async () => {
      const [page, morph] = await openMorphing(form(hidden('now', 1) + authored()));
      const newRequests = sendByFetch(page);
      await hold(page, 'app-button', () => morph(form(hidden('now', 2) + authored())));
      expect(await newRequests()).to.deep.equal(['POST a now=2']);
      page.$('main').innerHTML = form(`${hidden('now', 1)}<app-button>Go</app-button>`);
      await hold(page, 'app-button', () => page.$('input').value++);
      expect(await newRequests()).to.deep.equal(['POST a now=2']);
    });

    test(`by ${input} is withdrawn when its row changes, unless it has a key`, async () => {
      const [page, morph] = await openMorphing('');
      const newRequests = sendByFetch(page);
      const errors = page.record('app-error');
      for (const [key, sent] of [
        ['confirm-key="k"', ['POST a n=2']],
        ['', []],
      ]) {
        const rows = list((id) => form(hidden('n', id) + authored(key)));
        page.$('main').innerHTML = rows(1);
        await hold(page, 'app-button', () => morph(rows(2)));
        expect(await newRequests()).to.deep.equal(sent);
      }
      expect([page.$(NOTICE).textContent, errors.length]).to.deep.equal([WITHDRAWN, 1]);
    });
  }

  test('is withdrawn when the list moves in the very task of its mousedown', async () => {
    const rows = (ids) => ids.map((id) => form(hidden('card', id) + authored())).join('');
    const [page, morph] = await openMorphing(rows([1, 2]));
    page.$('main').onmousedown = () => morph(rows([3, 1, 2]));
    await HOLDS.mouse(page, 'app-button');
    await until(() => page.$(NOTICE));
    expect(await page.sent()).to.deep.equal([]);
  });

  test('is sent with what the field that it leaves has written into its row', async () => {
    const row = form(
      `<input name="n" onchange="total.value = value * 2">${hidden('total', 0)}${authored()}`,
    );
    const [page] = await openMorphing(row + row);
    await page.key('7', 'input');
    await HOLDS.mouse(page, 'app-button');
    expect(line(await page.request())).to.equal('POST a n=7&total=14');
  });
});

describe('an answer', () => {
  test("covers the page's own click(), and not the user's next press or shortcut", async () => {
    const page = await open(form(`<input name="q">${button()}`), { replies: NO_CONTENT });
    const [element, theForm] = [page.$('app-button'), page.$('form')];
    theForm.onsubmit = () => false;
    page.$('input').onkeydown = () => (theForm.requestSubmit(element.control), false);
    for (const press of [() => page.click(element), () => page.key('s', 'input')]) {
      for (let time = 0; time < 2; time++) {
        await press();
        expect(await confirmAll(page)).to.equal(1);
      }
    }
    theForm.onsubmit = null;
    element.click();
    expect(line(await page.request())).to.equal('POST a q=');
  });

  test('covers no later click() of a button that sends nothing', async () => {
    const page = await open(button('type="button"'));
    for (let time = 0; time < 2; time++) {
      page.$('app-button').click();
      expect(await confirmAll(page)).to.equal(1);
    }
  });

  const upload = form(`<input type="file" name="files[]" data-direct-upload-url="blobs">
    ${hidden('files[]', '')}${button()}`);
  for (const [where, markup] of [
    ['a lone form', upload],
    ['a list', upload + upload],
  ]) {
    test(`covers a direct upload in ${where}`, async () => {
      const page = await open(markup, {
        load: ['app-buttons.js', 'activestorage.js'],
        replies: {
          a: { status: 204 },
          blobs: { body: '{"signed_id":"s1","direct_upload":{"url":"disk","headers":{}}}' },
          disk: { status: 204 },
        },
      });
      const { DataTransfer, File } = page.window;
      const chosen = new DataTransfer();
      chosen.items.add(new File(['Hello'], 'a.txt'));
      page.$('[type=file]').files = chosen.files;
      await page.click('app-button');
      expect(await confirmAll(page)).to.equal(1);
      expect(line(await page.request(3))).to.equal('POST a files[]=s1&files[]=');
      expect(page.$('dialog')).to.equal(null);
    });
  }
});
