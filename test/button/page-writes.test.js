// What a page writes on the control is sent, as it is from a native button.
import { MORPHERS, NO_CONTENT, openWithMorpher, sendByFetch } from '../support/held-press.js';
import { expect, open, test } from '../support/page.js';
import { hidden } from '../support/senders.js';

const replies = { ...NO_CONTENT, b: { status: 204 }, c: { status: 204 } };
const inForm = (markup) =>
  `<form action="a" method="post">${markup}</form><form id="other" action="c" method="post"></form>`;

/** The ways in which a control gets these attributes. */
const KINDS = {
  made: (attributes) => `<app-button ${attributes}>Go</app-button>`,
  authored: (attributes) => `<app-button ${attributes}><button>Go</button></app-button>`,
  complete: (attributes) =>
    `<app-button ${attributes}><button class="app-button" ${attributes}>Go</button></app-button>`,
};

const MOMENTS = {
  'before the press': (page, write) => write(page.$('button')),
  'in a click listener': (page, write) =>
    page.$('button').addEventListener('click', ({ target }) => write(target)),
  'in a submit listener': (page, write) =>
    page.document.addEventListener('submit', ({ submitter }) => write(submitter), { once: true }),
};

/** Gives a function that shows markup, and has the browser itself send it after `prepare`. */
async function openForBrowser() {
  const page = await open('<main></main>', { replies });
  let count = 0;
  return async (markup, prepare) => {
    page.$('main').innerHTML = markup;
    await prepare(page);
    await page.click('button');
    await page.request(++count);
    return (await page.sent()).slice(count - 1).join();
  };
}

async function openForFetch(markup) {
  const page = await open(`<main>${markup}</main>`, { replies });
  const newRequests = sendByFetch(page);
  const press = async (control = 'button') => (
    await page.click(control),
    (await newRequests()).join()
  );
  return [page, press];
}

describe('a write on the control', () => {
  const set = (name, value) => (control) => control.setAttribute(name, value);

  for (const [moment, writeAt] of Object.entries(MOMENTS)) {
    test(`${moment} is sent as from a native button`, async () => {
      const send = await openForBrowser();
      for (const [attributes, write, sent] of [
        ['name="op" value="old"', set('value', 'new'), 'POST a op=new'],
        ['name="op" value="old"', set('name', 'do'), 'POST a do=old'],
        ['formaction="c"', set('formaction', 'b'), 'POST b'],
        ['formaction="c"', (control) => control.removeAttribute('formaction'), 'POST a'],
        ['formmethod="get"', set('formmethod', 'post'), 'POST a'],
      ]) {
        const native = `<button ${attributes}>Go</button>`;
        for (const markup of [native, ...Object.values(KINDS).map((kind) => kind(attributes))]) {
          const request = await send(inForm(markup), (page) => writeAt(page, write));
          expect(request, markup).to.equal(sent);
        }
      }
    });

    test(`${moment} wins over the element's verb and address`, async () => {
      const send = await openForBrowser();
      const noScript = '<button formmethod="post" name="_method" value="delete">Go</button>';
      const to = (content, more = '') =>
        `<app-button-to action="a" method="delete" ${more}>${content}</app-button-to>`;
      for (const [markup, write, sent] of [
        [KINDS.made('formmethod="delete"'), set('formmethod', 'post'), 'POST a'],
        [KINDS.authored('formmethod="delete"'), set('formmethod', 'get'), 'GET a'],
        [KINDS.made('formmethod="delete"'), set('formmethod', 'put'), 'POST a _method=put'],
        [
          KINDS.made('formmethod="delete" formaction="c"'),
          set('formaction', 'b'),
          'POST b _method=delete',
        ],
        [
          `<app-button formmethod="delete">${noScript}</app-button>`,
          set('formmethod', 'post'),
          'POST a',
        ],
        [to('Go'), set('formmethod', 'post'), 'POST a'],
        [to('<button>Go</button>'), set('formmethod', 'put'), 'POST a _method=put'],
        [to('<button>Go</button>'), set('formaction', 'b'), 'POST b _method=delete'],
        [to('Go', 'form="other"'), set('formaction', 'b'), 'POST b _method=delete'],
      ]) {
        const request = await send(inForm(markup), (page) => writeAt(page, write));
        expect(request, `${markup} ${sent}`).to.equal(sent);
      }
    });
  }

  test('of `form` sends that form', async () => {
    const send = await openForBrowser();
    const markup = inForm(KINDS.made('form="first"')).replace('<form', '<form id="first"');
    expect(await send(markup, (page) => set('form', 'other')(page.$('button')))).to.equal('POST c');
  });

  for (const [kind, markupOf] of Object.entries(KINDS)) {
    const markup = inForm(markupOf('name="op" value="old"'));

    test(`that is ${kind} lasts until the element's own value changes`, async () => {
      const [page, press] = await openForFetch(markup);
      const element = page.$('app-button');
      page.$('form').elements.op.value = 'new';
      Object.assign(element, { variant: 'danger', name: 'do', value: 'old', icon: 'i' });
      expect([await press(), await press()]).to.deep.equal(['POST a do=new', 'POST a do=new']);
      element.value = 'newer';
      expect(await press()).to.equal('POST a do=newer');
      page.$('button').value = 'lost';
      element.value = 'old';
      expect(await press()).to.equal('POST a do=old');
    });

    test(`that is ${kind} is kept by a clone`, async () => {
      const [page, press] = await openForFetch(markup);
      page.$('button').value = 'new';
      await page.settle();
      const [kept, changed] = [0, 1].map(() => page.$('app-button').cloneNode(true));
      changed.value = 'other';
      page.$('form').replaceChildren(kept, changed);
      expect(await press(kept)).to.equal('POST a op=new');
      expect(await press(changed)).to.equal('POST a op=other');
    });
  }

  test("counts when it follows the element's change at once", async () => {
    const [page, press] = await openForFetch(inForm(KINDS.made('name="op" value="old"')));
    page.$('app-button').value = 'lost';
    page.$('button').value = 'new';
    expect(await press()).to.equal('POST a op=new');
  });

  test("gives way to a button-to's new action and method", async () => {
    const send = await openForBrowser();
    for (const content of ['Go', '<button>Go</button>']) {
      const markup = `<app-button-to action="a" method="put">${content}</app-button-to>`;
      const request = await send(markup, async (page) => {
        Object.assign(page.$('button'), { formAction: 'b', formMethod: 'get' });
        await page.settle();
        Object.assign(page.$('app-button-to'), { action: 'c', method: 'delete' });
      });
      expect(request, content).to.equal('POST c _method=delete');
    }
  });

  test("is not mistaken for the guard's own, which a clone would keep", async () => {
    const [page, press] = await openForFetch(
      inForm(`<app-button-to form="other" action="c">${hidden('id', 1)}Go</app-button-to>`),
    );
    expect(await press()).to.equal('POST c id=1');
    const clone = page.$('app-button-to').cloneNode(true);
    clone.querySelector('input').remove();
    page.$('app-button-to').replaceWith(clone);
    expect(await press()).to.equal('POST c');
  });

  test('cannot be made up in a data attribute', async () => {
    const record = JSON.stringify({ formaction: ['b', null], href: ['b', null] });
    const [, press] = await openForFetch(
      `<app-button-to action="a"><button data-app-page-writes='${record}'>Go</button></app-button-to>`,
    );
    expect(await press()).to.equal('POST a');
  });

  for (const name of Object.keys(MORPHERS)) {
    test(`is reset by a morph, whose own writes do not count: ${name}`, async () => {
      const [page, morph, newRequests] = await openWithMorpher(name);
      const press = async () => (await page.click('button'), (await newRequests()).join());
      const markups = Object.values(KINDS).map((kind) => inForm(kind('name="op" value="old"')));
      for (const markup of markups) {
        await morph(markup);
        page.$('button').value = 'new';
        expect(await press(), markup).to.equal('POST a op=new');
        await morph(markup);
        expect(await press(), markup).to.equal('POST a op=old');
      }
      await morph(markups[1]);
      expect(await press()).to.equal('POST a op=old');

      const own = (method) => `<button class="app-button" formmethod="${method}">Go</button>`;
      await morph(inForm(`<app-button formmethod="get">${own('get')}</app-button>`));
      await morph(inForm(`<app-button formmethod="delete">${own('post')}</app-button>`));
      expect(await press()).to.equal('POST a _method=delete');
    });
  }
});

describe('a verb that the control carries, to work with no script', () => {
  const carrying = (name = '_method') =>
    inForm(`<app-button formmethod="delete">
      <button class="app-button" formmethod="post" name="${name}" value="delete">Go</button>
    </app-button>`);
  const setVerb = (verb) => (page) => (page.$('app-button').formMethod = verb);

  test("follows the element's verb", async () => {
    const send = await openForBrowser();
    for (const [verb, sent] of [
      ['delete', 'POST a _method=delete'],
      ['put', 'POST a _method=put'],
      ['post', 'POST a'],
      ['get', 'GET a'],
      [null, 'POST a'],
    ]) {
      expect(await send(carrying(), setVerb(verb)), String(verb)).to.equal(sent);
    }
  });

  for (const type of ['click', 'submit']) {
    test(`goes when a ${type} listener changes the element's, and comes back with it`, async () => {
      const [page, press] = await openForFetch(carrying());
      page.$('form').addEventListener(type, () => setVerb('post')(page), { once: true });
      expect([await press(), await press()]).to.deep.equal(['POST a', 'POST a']);
      setVerb('delete')(page);
      expect(await press()).to.equal('POST a _method=delete');
    });
  }

  test('stays away in a clone', async () => {
    const [page, press] = await openForFetch(carrying());
    setVerb('post')(page);
    await page.settle();
    page.$('app-button').replaceWith(page.$('app-button').cloneNode(true));
    expect(await press()).to.equal('POST a');
  });

  test("is known by the host's name for the field", async () => {
    const send = await openForBrowser();
    const markup = `<app-form-host method-param="verb"></app-form-host>${carrying('verb')}`;
    expect(await send(markup, setVerb('post'))).to.equal('POST a');
  });

  test("is not mistaken for the control's own field", async () => {
    const send = await openForBrowser();
    expect(await send(carrying('op'), setVerb('post'))).to.equal('POST a op=delete');
    const own = carrying().replace('formmethod="delete"', 'formmethod="post"');
    expect(await send(own, () => {})).to.equal('POST a _method=delete');
  });
});
