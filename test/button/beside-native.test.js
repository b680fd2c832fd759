import { besideNative, inForm } from '../support/beside-native.js';
import { expect, open, test } from '../support/page.js';

const press = (button, page) => page.click(button);
const click = (button) => button.click();
const dispatch = (init) => (button, page) =>
  button.dispatchEvent(new page.window.MouseEvent('click', init));
const validity = (button) => [
  button.willValidate,
  button.validity.valid,
  button.validity.customError,
  button.validationMessage,
  button.checkValidity(),
];
const DIALOG = '<dialog id="d">Hi</dialog>';
const POPOVER = '<p id="p" popover>Hi</p>';
const isWebKit = navigator.vendor.startsWith('Apple');
const hasCommands = 'command' in HTMLButtonElement.prototype;

/** Rows of a title, markup, a script, and how many requests the native button sends. */
// prettier-ignore
const SAME = {
  presses: [
    ['the mouse', inForm(), press, 1],
    ['Enter', inForm(), (button, page) => page.key('Enter', button), 1],
    ['Space', inForm(), (button, page) => page.key(' ', button), 1],
    ['Enter in a field', inForm('', '<input>'), (_, page) => page.key('Enter', 'input'), 1],
    ['click()', inForm(), click, 1],
    ['a dispatched click', inForm(), dispatch({ bubbles: true, cancelable: true }), 1],
    ['a dispatched click that does not bubble', inForm(), dispatch(), 1],
    ['a cancelled dispatched click', inForm('onclick="return false"'), dispatch({ cancelable: true }), 0],
    ['a dispatched click with a modifier', inForm('onclick="this.value = event.shiftKey"'), dispatch({ shiftKey: true }), 1],
    // WebKit alone takes this for a press of a native button, against the standard.
    ...(isWebKit ? [] : [['a plain event named click', inForm(), (button, page) => button.dispatchEvent(new page.window.Event('click')), 0]]),
    ['click() when disabled', inForm('disabled'), click, 0],
    ['click() in a disabled fieldset', '<form action="a"><fieldset disabled><x>Go</x></fieldset></form>', click, 0],
    ['type="reset"', inForm('type="reset"'), press, 0],
    ['type="button" with a form that is missing', inForm('type="button" form="missing"'), press, 0],
    ['a click inside a label', '<form action="a"><label><x>Go</x></label></form>', (button, page) => void dispatch({ bubbles: true, cancelable: true })(button, page), 1],
  ],
  'changes made by listeners': [
    ['type', inForm(`onclick="this.type = 'button'"`), click, 0],
    ['type, in a click that is stopped', inForm(`onclick="this.setAttribute('type', 'button'); event.stopPropagation()"`), click, 0],
    ['type, to submit', inForm(`type="button" onclick="this.type = 'submit'"`), click, 1],
    ['disabled', inForm('onclick="this.disabled = true"'), click, 0],
    ['value', inForm('onclick="this.value = 2"'), click, 1],
    ['the label', inForm(`onclick="this.textContent = 'Sent'"`), click, 1],
    ['the label, on submit', inForm().replace('<form', `<form onsubmit="b.innerHTML = 'Sent'"`), click, 1],
  ],
  focus: [
    ['focus() and blur()', inForm(), (button) => (button.focus(), button.blur()), 0],
    ['Tab', `<input>${inForm()}<input>`, async (_, page) => (await page.key('Tab', 'input'), page.key('Tab')), 0],
    ['inline handlers', inForm('onfocus="this.value += 2" onblur="this.value += 3"'), (button) => (button.focus(), button.blur(), button.value), 0],
    ['a new label while focused', inForm(), (button) => (button.focus(), (button.textContent = 'New')), 0],
  ],
  labels: [
    ['a press on <label for>', inForm('', '<label for="b">Send</label>'), async (_, page) => page.click('label'), 1],
    ['a cancelled one', inForm('', '<label for="b" onclick="return false">Send</label>'), (_, page) => page.click('label'), 0],
    ['one for a disabled button', inForm('disabled', '<label for="b">Send</label>'), (_, page) => page.click('label'), 0],
    ['one on a field in the label', inForm('', '<label for="b"><input></label>'), (_, page) => page.click('input'), 0],
    ['labels', '<label for="b">A</label><label>B<x id="b">Go</x></label><label>C</label>', (button) => [...button.labels].map((label) => label.firstChild.data), 0],
  ],
  members: [
    ['being in the form at once', inForm(), (_, page) => page.$('form').elements.n.value + page.$('form').elements.length, 0],
    ['validity', inForm(), validity, 0],
    ['validity of type="button"', inForm('type="button"'), validity, 0],
    ['validity when disabled', inForm(), (button) => ((button.disabled = true), validity(button)), 0],
    ['a custom error', inForm(), (button) => (button.setCustomValidity('No'), [validity(button), button.form.checkValidity()]), 0],
    ['a custom error that stops a press', inForm('oninvalid="return false"'), (button) => (button.setCustomValidity('No'), button.click(), button.reportValidity()), 0],
    ['a custom error that is cleared', inForm(), (button) => (button.setCustomValidity('No'), button.setCustomValidity(''), button.click()), 1],
    ['popoverTargetElement', `<x popovertarget="p">Go</x>${POPOVER}`, (button) => button.popoverTargetElement.id, 0],
    ['a popoverTargetElement that is set', '<x>Go</x><p popover>Hi</p>', (button, page) => {
      button.popoverTargetElement = page.$('p');
      button.click();
      const seen = [page.$('p').matches(':popover-open'), button.getAttribute('popovertarget')];
      button.popoverTargetElement = null;
      return [seen, button.popoverTargetElement, button.hasAttribute('popovertarget')];
    }, 0],
    ['ARIA elements', '<x>Go</x><p>Hi</p>', (button, page) => ((button.ariaControlsElements = [page.$('p')]), button.ariaControlsElements.length), 0],
    ['an unknown type', inForm('type="menu"'), (button) => (button.click(), button.type), 1],
    ...(hasCommands ? [
      ['commandfor in a form', inForm('commandfor="d" command="show-modal"', DIALOG), (button, page) => (button.click(), [button.type, page.$('dialog').open]), 0],
      ['a command with no target, naming no form', inForm('command="--go" form="missing"'), (button) => (button.click(), button.type), 0],
      ['commandfor outside a form', `<x commandfor="p" command="show-popover">Go</x>${POPOVER}`, (button, page) => (button.click(), page.$('p').matches(':popover-open')), 0],
      ['commandForElement', '<x command="show-popover">Go</x><p popover>Hi</p>', (button, page) => ((button.commandForElement = page.$('p')), button.click(), page.$('p').matches(':popover-open')), 0],
    ] : []),
  ],
};

describe('beside a native button, the element', () => {
  for (const [subject, rows] of Object.entries(SAME)) {
    test(`gives the same results, events and requests: ${subject}`, async (context) => {
      context.timeout(120_000);
      const compare = await besideNative();
      for (const [title, markup, script, requests] of rows) {
        const { native, own } = await compare(markup, script);
        // The other engines focus a labelled button before they click it, and WebKit afterwards.
        if (isWebKit && subject === 'labels') for (const { events } of [native, own]) events.sort();
        expect(String(native.result), title).not.to.include('throws');
        expect(native.requests, title).to.have.length(requests);
        expect(own, `${title}: ${JSON.stringify({ own, native })}`).to.deep.equal(native);
      }
    });
  }

  test('has every member', async () => {
    const page = await open('<form><app-button>Go</app-button><button>Go</button></form>');
    const [element, native] = page.$('form').children;
    const names = Object.getOwnPropertyNames(page.window.HTMLButtonElement.prototype);
    expect(names).to.include('setCustomValidity');
    const types = (button) => names.map((name) => `${name}: ${typeof button[name]}`);
    expect(types(element)).to.deep.equal(types(native));
  });

  test('gives one click and one press for a click on its own padding', async () => {
    const page = await open(
      '<form action="a"><app-button style="padding-right: 300px" name="n">Go</app-button></form>',
    );
    const clicks = page.record('click');
    expect(await page.submit('app-button')).to.equal('GET a n=');
    expect(clicks).to.have.length(1);
  });
});

const control = (button) => button.control;
const targetOfClick = (isButton) => (button) => {
  let result;
  button.addEventListener('click', (event) => (result = isButton(event, button)));
  button.click();
  return result;
};
const submitter = (find) => (button) => {
  let result;
  button.form.addEventListener('submit', (event) => (result = find(event.submitter) === button));
  button.click();
  return result;
};
const source = (find) => (button, page) => {
  let result;
  page.$('#p').addEventListener('command', (event) => (result = find(event.source) === button));
  button.click();
  return result;
};
const focused = (script) => (button, page) => (button.focus(), script(button, page));
const countFocus = (type) => (button, page) => {
  let count = 0;
  page.$('form').addEventListener(type, () => count++, true);
  button.focus();
  return count;
};

/** Rows of markup, a script that gives another result, and the cure, by their heading in the manual. */
// prettier-ignore
const DIFFERENT = {
  '`event.target` is the control': [inForm(), targetOfClick((event, button) => event.target === button), targetOfClick((event, button) => event.currentTarget === button)],
  '`event.submitter` is the control': [inForm(), submitter((node) => node), submitter((node) => node.parentElement)],
  ...(hasCommands && { '`CommandEvent.source` is the control': [`<x commandfor="p" command="--go">Go</x>${POPOVER}`, source((node) => node), source((node) => node.parentElement)] }),
  'An unclosed tag is not closed by the next': ['<x>One<x>Two', (button) => button.textContent, (button, page) => ((page.$('main').innerHTML = '<app-button>One</app-button><app-button>Two</app-button>'), page.$('app-button').textContent)],
  '`document.activeElement` is the control': [inForm(), focused((button, page) => page.document.activeElement === button), focused((button, page) => button.contains(page.document.activeElement))],
  '`requestSubmit(element)` throws': [inForm(), (button) => button.form.requestSubmit(button), (button) => button.form.requestSubmit(control(button))],
  '`new FormData(form, element)` throws': [inForm(), (button) => new FormData(button.form, button).get('n'), (button) => new FormData(button.form, control(button)).get('n')],
  '`form.elements` holds the control': [inForm(), (button) => button.form.elements.b === button, (button, page) => page.$('#b') === button],
  '`label.control` is not the element': [inForm('', '<label for="b">Send</label>'), (button, page) => page.$('label').control === button, (button, page) => page.$(`#${page.$('label').htmlFor}`) === button],
  '`:focus` does not match the element': [inForm(), focused((button) => button.matches(':focus')), focused((button) => button.matches(':focus-within'))],
  '`:disabled` does not match the element': [inForm('disabled'), (button) => button.matches(':disabled'), (button) => button.matches('[disabled]')],
  '`[type=submit]` and `[title]` match twice': [inForm('type="submit" title="Go"'), (_, page) => page.$$('main [type=submit], main [title]').length, (_, page) => page.$$('button[type=submit], button[title]').length],
  'ARIA attributes move to the control': [inForm('role="tab" aria-selected="true"'), (button) => [button.getAttribute('role'), button.matches('[aria-selected]')], (button) => [button.role, control(button).matches('[aria-selected]')]],
  'The children are inside the control': [inForm(), (button) => button.firstChild.nodeValue, (button) => button.textContent],
  'The control follows in a microtask': [inForm(), (button, page) => ((button.disabled = true), page.$('button').disabled), (button) => ((button.disabled = true), control(button).disabled)],
  'Enabling the inner `<button>` is overruled': [inForm('disabled'), async (_, page) => ((page.$('button').disabled = false), await page.settle(), page.$('button').disabled), (button) => ((button.disabled = false), control(button).disabled)],
  'A capturing listener hears `focus` and `blur` twice': [inForm(), countFocus('focus'), countFocus('focusin')],
  'Some properties read as they are written': [inForm('formaction="a"'), (button) => [button.formAction, button.popoverTargetAction], (button) => [control(button).formAction, control(button).popoverTargetAction]],
  'It is no `HTMLButtonElement`': [inForm(), (button, page) => button instanceof page.window.HTMLButtonElement, (button, page) => control(button) instanceof page.window.HTMLButtonElement],
};

/** These need a library, and are not run here. */
const WITH_LIBRARIES = [
  'A widget that manages roles needs the control',
  'React 18 writes `disabled="false"`',
];

describe('each difference from a native button', () => {
  test('is real, and its cure gives the native result', async (context) => {
    context.timeout(120_000);
    const compare = await besideNative();
    for (const [title, [markup, script, cure]] of Object.entries(DIFFERENT)) {
      const { native, own } = await compare(markup, script);
      expect(own.result, title).not.to.deep.equal(native.result);
      const cured = await compare(markup, script, cure);
      expect(cured.own, title).to.deep.equal(cured.native);
    }
  });

  test('has its row in the manual', async () => {
    const manual = await (await fetch('/docs/buttons.md')).text();
    const table = manual.split('## Differences from')[1];
    expect(table.match(/(?<=^\| ).*?(?= +\|)/gm).slice(2)).to.have.members([
      ...Object.keys(DIFFERENT),
      ...WITH_LIBRARIES,
      ...(hasCommands ? [] : ['`CommandEvent.source` is the control']),
    ]);
  });
});

describe('a script', () => {
  test('finds a link always valid, as a button of type button is', async () => {
    const page = await open('<button type="button"></button><app-button href="a">Go</app-button>');
    const [native, link] = page
      .$$('body > *')
      .map((each) => [each.willValidate, each.checkValidity(), each.validationMessage]);
    expect(link).to.deep.equal(native);
  });

  test('reads an ARIA state back under the name that it set', async () => {
    const button = (await open('<app-button>Go</app-button>')).$('app-button');
    button['aria-expanded'] = true;
    expect(button['aria-expanded']).to.equal('true');
    expect(button.control.getAttribute('aria-expanded')).to.equal('true');
  });

  test('that clicks elsewhere at Enter is heard, and the default button still sends', async () => {
    const page = await open(
      `<form action="a" method="post" onkeypress="other.click()"><input name="q">
      <app-button name="do" value="first">First</app-button>
      <app-button name="do" value="default" default>Default</app-button></form>
      <button id="other" onclick="this.textContent = 'Clicked'">Other</button>`,
      { replies: { a: { status: 204 } } },
    );
    await page.key('Enter', 'input');
    await page.request();
    expect(await page.sent()).to.deep.equal(['POST a q=&do=default']);
    expect(page.$('#other').textContent).to.equal('Clicked');
  });

  for (const [target, click] of [
    [
      'the element',
      (button, { window }) =>
        button.dispatchEvent(new window.MouseEvent('click', { bubbles: true })),
    ],
    [
      'a child that it has just added',
      (button, { document }) => button.appendChild(document.createElement('span')).click(),
    ],
  ]) {
    test(`that clicks ${target} is heard unless the button is soft-disabled`, async () => {
      const page = await open('<app-button>A</app-button><app-button soft-disabled>B</app-button>');
      const heard = [];
      for (const button of page.$$('app-button')) {
        button.addEventListener('click', () => heard.push(button.textContent));
        click(button, page);
      }
      expect(heard).to.deep.equal(['A']);
    });
  }
});
