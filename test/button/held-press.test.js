import { sendMouse } from '@web/test-runner-commands';
import fc from 'fast-check';
import {
  HOLDS,
  MORPHERS,
  NO_CONTENT,
  openWithMorpher,
  sendByFetch,
  WIDE,
} from '../support/held-press.js';
import { expect, line, open, test, until } from '../support/page.js';

const form = (content, attributes = '') =>
  `<form action="a" method="post"><app-button name="n" value="1" ${attributes}>${content}</app-button></form>`;
const ONE = ['POST a n=1'];

const bold = (element) =>
  Object.assign(element.ownerDocument.createElement('b'), { textContent: 'Pay twelve' });

/** Each changes a label that is one `<b>`, which is the node under the pointer. */
const CHANGES = {
  textContent: (element) => (element.textContent = 'Pay twelve'),
  innerText: (element) => (element.innerText = 'Pay twelve'),
  innerHTML: (element) => (element.innerHTML = '<b>Pay twelve</b>'),
  'innerHTML +=': (element) => (element.innerHTML += ' twelve'),
  'an authored control': (element) => (element.innerHTML = '<button>Pay twelve</button>'),
  replaceChildren: (element) => element.replaceChildren(bold(element)),
  replaceChild: (element) => element.replaceChild(bold(element), element.querySelector('b')),
  'firstChild.remove': (element) => (element.firstChild.remove(), element.append('Pay twelve')),
  setHTMLUnsafe: (element) => element.setHTMLUnsafe('<b>Pay twelve</b>'),
  moveBefore(element) {
    const added = element.appendChild(bold(element));
    (element.moveBefore ?? element.insertBefore).call(element, added, element.querySelector('b'));
  },
  'an icon': (element) => (Object.assign(element, { icon: 'i' }), element.append(' twelve')),
};

describe('a press whose label changes between down and up', () => {
  for (const [input, hold] of Object.entries(HOLDS)) {
    test(`by ${input} gives one click and one request, whichever DOM method changed it`, async (context) => {
      context.timeout(120_000);
      const page = await open(`${WIDE}<main></main>`, { replies: NO_CONTENT });
      const newRequests = sendByFetch(page);
      const clicks = page.record('click');
      for (const [name, change] of Object.entries(CHANGES)) {
        page.$('main').innerHTML = form('<b>Pay now</b>');
        await hold(page, 'app-button', () => change(page.$('app-button')));
        expect(await newRequests(), name).to.deep.equal(ONE);
        expect(clicks.splice(0), name).to.have.length(1);
        expect(page.$('button').textContent, name).to.include('twelve');
      }
    });
  }

  test('is sent with the value that the same change event gave it', async () => {
    const page = await open(`${WIDE}<form action="a" method="post">
      <input name="amount" onchange="b.textContent = 'Pay ' + value; b.value = value">
      <app-button id="b" name="pay"><b>Pay</b></app-button></form>`);
    await page.key('7', 'input');
    expect(await page.submit(() => HOLDS.mouse(page, '#b'))).to.equal('POST a amount=7&pay=7');
  });

  test('is sent by an authored control too, with the value that the change event gave it', async () => {
    const page = await open(`${WIDE}<form action="a" method="post">
      <input name="amount" onchange="c.textContent = 'Pay ' + value; c.value = value">
      <app-button><button id="c" name="pay"><b>Pay</b></button></app-button></form>`);
    await page.key('7', 'input');
    expect(await page.submit(() => HOLDS.mouse(page, '#c'))).to.equal('POST a amount=7&pay=7');
  });

  const VIEWS = {
    vue({ Vue }, container) {
      const app = Vue.createApp({
        data: () => ({ amount: '' }),
        template: `<form action="a" method="post"><input name="amount" v-model.lazy="amount"><app-button>Pay {{ amount }}</app-button></form>`,
      });
      app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('app-');
      app.mount(container);
    },
    react({ React: { createElement: h, createRoot, flushSync, useState } }, container) {
      function Payment() {
        const [amount, setAmount] = useState('');
        const field = h('input', { name: 'amount', onBlur: (e) => setAmount(e.target.value) });
        const button = h('app-button', null, `Pay ${amount}`);
        return h('form', { action: 'a', method: 'post' }, field, button);
      }
      flushSync(() => createRoot(container).render(h(Payment)));
    },
  };
  for (const [name, mount] of Object.entries(VIEWS)) {
    test(`is one click when ${name} renders the new label`, async () => {
      const page = await open(`${WIDE}<main></main>`, {
        load: ['app-buttons.js', `${name}.js`],
        replies: NO_CONTENT,
      });
      mount(page.window, page.$('main'));
      const clicks = page.record('click');
      await page.key('7', 'input');
      await HOLDS.mouse(page, 'app-button');
      expect(line(await page.request())).to.equal('POST a amount=7');
      expect([page.$('button').textContent, clicks.length]).to.deep.equal(['Pay 7', 1]);
    });
  }

  test('is kept in a closed shadow root', async () => {
    const page = await open('<div></div>');
    const root = page.$('div').attachShadow({ mode: 'closed' });
    root.innerHTML = WIDE + form('<b>Pay now</b>');
    const button = root.querySelector('app-button');
    const press = () => HOLDS.mouse(page, button, () => CHANGES.setHTMLUnsafe(button));
    expect(await page.submit(press)).to.equal(ONE[0]);
  });

  test('sends nothing if it ends elsewhere, is cancelled, or the button is disabled by then', async () => {
    const page = await open(WIDE + form('<b>Pay now</b>'), { replies: NO_CONTENT });
    const button = page.$('app-button');
    const change = () => CHANGES.setHTMLUnsafe(button);
    await HOLDS.mouse(
      page,
      button,
      () => (change(), sendMouse({ type: 'move', position: [600, 300] })),
    );
    button.onkeyup = (event) => event.preventDefault();
    await HOLDS.Space(page, button, change);
    await HOLDS.mouse(page, button, () => (change(), (button.softDisabled = true)));
    expect(await page.sent()).to.deep.equal([]);
  });
});

/** The markup of a card's button, in each of the ways that a page can say which card it is. */
const CARDS = {
  'a button-to': (id, label) => `<app-button-to action="cards/${id}">${label}</app-button-to>`,
  'a hidden field': (id, label) =>
    `<form action="a" method="post"><input type="hidden" name="id" value="${id}"><app-button>${label}</app-button></form>`,
  'an authored control': (id, label) =>
    `<form action="cards/${id}" method="post"><app-button><button class="app-button" type="submit">${label}</button></app-button></form>`,
};
const BUTTON = 'app-button, app-button-to';

for (const name of Object.keys(MORPHERS)) {
  describe(`a press during a morph by ${name}`, () => {
    test('is sent once if the label changed, and not at all if its own request did', async (context) => {
      context.timeout(120_000);
      const [page, morph, newRequests] = await openWithMorpher(name);
      for (const [how, card] of Object.entries(CARDS)) {
        for (const [input, hold] of Object.entries(HOLDS)) {
          await morph(card(1, '<b>Delete</b>'));
          await page.settle();
          await hold(page, BUTTON, () => morph(card(1, '<i>Delete now</i>')));
          const sent = how === 'a hidden field' ? 'POST a id=1' : 'POST cards/1';
          expect(await newRequests(), `${how}, ${input}`).to.deep.equal([sent]);
          await hold(page, BUTTON, () => morph(card(2, '<i>Delete now</i>')));
          // Outside a list, a field of the form is no part of the button's own request.
          expect(await newRequests(), `${how}, ${input}, another card`).to.deep.equal(
            how === 'a hidden field' ? ['POST a id=2'] : [],
          );
        }
      }
    });
  });
}

describe('a press during a morph', () => {
  test('is sent when LiveView validates the field that it leaves', async () => {
    const markup = (name) => `<form action="a" method="post" data-checked="${name}">
      <input name="name" value="${name}" phx-blur="validate">
      <app-button>Save</app-button><app-button type="button">Cancel</app-button></form>`;
    const page = await open(`${WIDE}<main id="view" data-phx-main data-phx-session="s"></main>`, {
      load: ['app-buttons.js', 'live-view.js'],
      replies: NO_CONTENT,
    });
    await page.window.joinLiveView(markup('ada'), () => ({ diff: { 0: markup('Ada') } }));
    const newRequests = sendByFetch(page);
    await page.click('input');
    await HOLDS.mouse(page, 'app-button', () => until(() => page.$('[data-checked=Ada]')));
    expect(await newRequests()).to.deep.equal(['POST a name=Ada']);
  });

  test('asks the new question of a lone button', async () => {
    const [page, morph, newRequests] = await openWithMorpher('idiomorph');
    const markup = (count) =>
      `<app-button-to action="a" confirm="Delete ${count}?">Go</app-button-to>`;
    const asked = [];
    page.configure({ confirm: (message) => asked.push(message) });
    morph(markup(3));
    await HOLDS.mouse(page, BUTTON, () => morph(markup(4)));
    expect([await newRequests(), asked]).to.deep.equal([['POST a'], ['Delete 4?']]);
  });

  test('is sent though the server has written a new token', async () => {
    const [page, morph, newRequests] = await openWithMorpher('idiomorph');
    const markup = (token) =>
      `<form action="a" method="post"><input type="hidden" name="authenticity_token" value="${token}"><app-button>Save</app-button></form>`;
    morph(markup('old'));
    await HOLDS.mouse(page, 'app-button', () => morph(markup('new')));
    expect(await newRequests()).to.deep.equal(['POST a authenticity_token=new']);
  });
});

describe('random label changes and morphs between down and up', () => {
  const label = fc.constantFrom(
    'Pay',
    '<b>Pay now</b>',
    '<svg></svg> Pay',
    '<i>Pay</i> <b>12</b>',
    '',
  );
  const step = fc.record({
    how: fc.constantFrom(
      'innerHTML',
      'textContent',
      'setHTMLUnsafe',
      'append',
      ...Object.keys(MORPHERS).slice(1, 4),
    ),
    label,
    attributes: fc.constantFrom('', 'icon="i"', 'label="Pay"', 'aria-label="Pay" variant="danger"'),
    settle: fc.boolean(),
  });

  test('give exactly one request each time', async (context) => {
    context.timeout(240_000);
    const names = Object.keys(MORPHERS).slice(1, 4);
    const page = await open(`${WIDE}<main></main>`, {
      load: ['app-buttons.js', ...names.map((name) => MORPHERS[name][0])],
      replies: NO_CONTENT,
    });
    const newRequests = sendByFetch(page);
    const apply = ({ how, label, attributes }) => {
      const element = page.$('app-button');
      if (how in MORPHERS) MORPHERS[how][1](page)(form(label, attributes));
      else if (typeof element[how] === 'function') element[how](label);
      else element[how] = label;
    };

    const steps = fc.array(step, { minLength: 1, maxLength: 4 });
    const input = fc.constantFrom(...Object.keys(HOLDS));
    const sendsOnce = fc.asyncProperty(label, steps, input, async (first, steps, input) => {
      page.$('main').innerHTML = form(first);
      await HOLDS[input](page, 'app-button', async () => {
        for (const each of steps) {
          apply(each);
          if (each.settle) await page.settle();
        }
      });
      expect(await newRequests()).to.deep.equal(ONE);
    });
    await fc.assert(sendsOnce, { seed: 20261221, numRuns: 40, includeErrorInReport: true });
  });
});
