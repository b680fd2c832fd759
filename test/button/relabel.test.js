// Setting the content in a press changes the label, and leaves the request as it was.
import { sendByFetch, NO_CONTENT } from '../support/held-press.js';
import { expect, open, test } from '../support/page.js';
import { hidden } from '../support/senders.js';

const load = ['app-buttons.js', 'jquery.js'];
const jQuery = (element) => element.ownerDocument.defaultView.jQuery(element);

const SETTERS = {
  textContent: (element) => (element.textContent = 'Wait'),
  innerHTML: (element) => (element.innerHTML = '<i></i><b>Wait</b>'),
  replaceChildren: (element) => element.replaceChildren('Wait'),
  "jQuery's text": (element) => jQuery(element).text('Wait'),
  "jQuery's empty and append": (element) => jQuery(element).empty().append('<b>Wait</b>'),
  'append and remove': (element) => {
    const label = element.querySelector('[data-app-part=label]') ?? element.control;
    [...label.childNodes].find((node) => node.nodeValue === 'Go')?.remove();
    element.insertAdjacentHTML('beforeend', '<b>Wait</b>');
  },
};

const inForm = (markup) => `<form action="outer" method="post">${markup}</form>`;
const OWN = '<button formaction="a" name="n" value="1">Go</button>';

const BUTTONS = {
  'an authored control': `<app-button id="b">${OWN}</app-button>`,
  'a press on the label beside an icon': `<app-button id="b" icon="i" icon-end="i" formaction="a" name="n" value="1">Go</app-button>`,
  "a button-to's input": `<app-button-to id="b" action="a">${hidden('n', 1)}Go</app-button-to>`,
  "a button-to's input and its label attribute": `<app-button-to id="b" action="a" label="Go">${hidden('n', 1)}</app-button-to>`,
  'an input in an authored control': `<app-button-to id="b" action="a"><button>${hidden('n', 1)}Go</button></app-button-to>`,
};

async function openForPresses() {
  const page = await open('<main></main>', { load, replies: NO_CONTENT });
  const newRequests = sendByFetch(page);
  const show = (markup) => ((page.$('main').innerHTML = markup), page.$('#b'));
  const press = async () => (await page.click(page.$('#b').control), newRequests());
  return { page, show, press };
}

describe('a new label', () => {
  for (const [what, markup] of Object.entries(BUTTONS)) {
    for (const moment of ['click', 'submit']) {
      test(`in a ${moment} listener keeps ${what}`, async () => {
        const page = await open('<main></main>', { load, replies: NO_CONTENT });
        let count = 0;
        for (const [name, set] of Object.entries(SETTERS)) {
          page.$('main').innerHTML = inForm(markup);
          const button = page.$('#b');
          const { control } = button;
          page.document.addEventListener(moment, () => set(button), { once: true });
          await page.click(control);
          await page.request(++count);
          expect(await page.sent(), name).to.deep.equal(Array(count).fill('POST a n=1'));
          expect(page.$$('button'), name).to.deep.equal([control]);
          expect(control.textContent, name).to.equal('Wait');
        }
      });
    }
  }

  test('does not turn an authored plain button into a submit button', async () => {
    const { show, press } = await openForPresses();
    const button = show(
      inForm('<app-button id="b"><button type="button">Show</button></app-button>'),
    );
    button.onclick = () => (button.textContent = 'Hide');
    expect([await press(), await press(), button.control.textContent]).to.deep.equal([
      [],
      [],
      'Hide',
    ]);
  });

  test('may be set back after the press', async () => {
    const { show, press } = await openForPresses();
    const button = show(BUTTONS['an input in an authored control']);
    button.addEventListener('click', () => (button.textContent = 'Wait'), { once: true });
    await press();
    button.textContent = 'Again';
    expect(await press()).to.deep.equal(['POST a n=1']);
    expect(button.control.textContent).to.equal('Again');
  });

  test('may follow the emptying much later', async () => {
    const { page, show, press } = await openForPresses();
    const button = show(BUTTONS['an input in an authored control']);
    const { control } = button;
    button.addEventListener('click', () => (button.textContent = ''), { once: true });
    await press();
    const label = button.appendChild(page.document.createElement('b'));
    label.textContent = 'Again';
    expect(await press()).to.deep.equal(['POST a n=1']);
    expect([button.control, label.parentNode]).to.deep.equal([control, control]);
    expect(button.removeChild(label).isConnected).to.equal(false);
  });
});

describe('new content in a press', () => {
  const to = BUTTONS["a button-to's input"];
  const next = `${hidden('n', 2)}Next`;

  for (const [how, markup, change, sent] of [
    ['brings other inputs', to, (b) => (b.innerHTML = next), 'n=2'],
    ['brings them after emptying', to, (b) => jQuery(b).empty().append(next), 'n=2'],
    [
      'brings them, and then a label',
      to,
      (b) => ((b.innerHTML = next), (b.textContent = 'Wait')),
      'n=2',
    ],
    ['is what innerHTML gave before', to, (b) => (b.innerHTML += '!'), 'n=1'],
    ['is the same input', to, (b) => b.replaceChildren(b.querySelector('input'), 'Next'), 'n=1'],
    [
      'is nothing, where there were only inputs',
      BUTTONS["a button-to's input and its label attribute"],
      (b) => (b.textContent = ''),
      '',
    ],
    [
      'brings another control',
      `<app-button-to id="b" action="a"><button name="n">Go</button></app-button-to>`,
      (b) => (b.innerHTML = '<button name="m" value="2">Next</button>'),
      'm=2',
    ],
  ]) {
    test(`counts from then on when it ${how}`, async () => {
      const { page, show, press } = await openForPresses();
      const button = show(markup);
      button.addEventListener('click', () => change(button), { once: true });
      await press();
      expect(await press()).to.deep.equal([`POST a ${sent}`.trim()]);
      expect(page.$$('button')).to.have.length(1);
    });
  }
});

describe('new content outside a press', () => {
  test('replaces all the children, as on any element', async () => {
    const { show, press } = await openForPresses();
    const button = show(BUTTONS['an input in an authored control']);
    await press();
    button.textContent = 'New';
    expect(await press()).to.deep.equal(['POST a']);
  });
});

describe('new children that include the control', () => {
  for (const [kind, label] of [
    ['made', 'Go'],
    ['authored', '<button>Go</button>'],
  ]) {
    test(`keep the ${kind} one and its label, and bring other inputs`, async () => {
      const { page, show, press } = await openForPresses();
      const button = show(
        `<app-button-to id="b" action="a">${hidden('n', 1)}${label}</app-button-to>`,
      );
      const { control } = button;
      const old = button.querySelector('input');
      const input = Object.assign(old.cloneNode(), { value: '2' });
      old.remove();
      button.replaceChildren(control, input);
      expect(await press()).to.deep.equal(['POST a n=2']);
      expect([page.$$('button'), control.textContent]).to.deep.equal([[control], 'Go']);
    });
  }
});
