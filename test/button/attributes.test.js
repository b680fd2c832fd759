import { attributesOf, expect, open, test, until } from '../support/page.js';

async function button(attributes = '', content = 'Go') {
  const page = await open(`<app-button ${attributes}>${content}</app-button><form id="f"></form>`);
  return [page.$('app-button'), page];
}

describe('the control', () => {
  test('is one native submit button, and nothing is written onto the element', async () => {
    const [element] = await button();
    expect(element.outerHTML).to.equal(
      '<app-button><button data-app-part="control" class="app-button" type="submit">Go</button></app-button>',
    );
    expect(element.shadowRoot).to.equal(null);
    expect([element.variant, element.size, element.type]).to.deep.equal([
      'primary',
      'medium',
      'submit',
    ]);
  });

  test('is a link with href, which gets only the attributes of a link', async () => {
    const [element, page] = await button(
      'href="next" target="_self" rel="next" name="n" type="reset"',
    );
    expect(element.control.localName).to.equal('a');
    expect(attributesOf(element.control)).to.have.keys(
      'data-app-part',
      'class',
      'href',
      'target',
      'rel',
    );
    expect(element.form).to.equal(null);
    expect(await page.submit(element)).to.equal('GET next');
  });

  test('gets data-turbo attributes, and no other data or class', async () => {
    const [element] = await button(
      'class="a" id="b" data-action="c" data-turbo="false" data-turbo-frame="d"',
    );
    expect(attributesOf(element.control)).to.deep.equal({
      'data-app-part': 'control',
      class: 'app-button',
      type: 'submit',
      'data-turbo': 'false',
      'data-turbo-frame': 'd',
    });
  });

  test("takes none of the page's own data-app attributes for the element's", async () => {
    const [element] = await button(
      'data-app-name="a" data-app-href="b" data-app-role="admin" data-app-disabled',
    );
    expect(element.control.outerHTML).to.equal(
      '<button data-app-part="control" class="app-button" type="submit">Go</button>',
    );
  });

  test('keeps what a script put on it', async () => {
    const [element, page] = await button('control-class="a"');
    element.control.classList.add('tooltip');
    element.control.setAttribute('aria-describedby', 'tip');
    element.controlClass = 'b';
    await page.settle();
    expect([...element.control.classList]).to.have.members(['app-button', 'b', 'tooltip']);
    expect(element.control.getAttribute('aria-describedby')).to.equal('tip');
  });

  test('keeps focus and content when it changes between button and link', async () => {
    const [element, page] = await button('icon="x"', '<b>Go</b>');
    const bold = page.$('b');
    element.focus();
    for (const [href, tag] of [
      ['next', 'a'],
      [null, 'button'],
    ]) {
      element.href = href;
      await element.updateComplete;
      expect(page.document.activeElement.localName).to.equal(tag);
      expect(element.children).to.have.length(1);
      expect(element.control.contains(bold)).to.equal(true);
      expect(page.$$('svg')).to.have.length(1);
    }
    element.blur();
    expect(page.document.activeElement).to.equal(page.document.body);
  });

  test('exists when read, before the element is connected', async () => {
    const [, page] = await button();
    const element = Object.assign(page.document.createElement('app-button'), {
      label: 'New',
      href: 'x',
    });
    expect(element.control.textContent).to.equal('New');
  });

  test('opens a popover', async () => {
    const page = await open(
      '<app-button type="button" popovertarget="p" popovertargetaction=" SHOW ">Go</app-button><p id="p" popover>Hi</p>',
    );
    await page.click('app-button');
    await until(() => page.$('p').matches(':popover-open'));
  });

  test('sends a command', async (context) => {
    const page = await open(
      '<app-button type="button" commandfor="d" command="show-modal">Go</app-button><dialog id="d">Hi</dialog>',
    );
    if (!('command' in HTMLButtonElement.prototype)) context.skip();
    await page.click('app-button');
    await until(() => page.$('dialog').open);
  });

  test('takes autofocus', async () => {
    const page = await open('<dialog><input><app-button autofocus>Go</app-button></dialog>');
    page.$('dialog').showModal();
    expect(page.document.activeElement).to.equal(page.$('button'));
  });
});

describe('properties', () => {
  const TEXT = {
    variant: 'variant',
    size: 'size',
    icon: 'icon',
    iconEnd: 'icon-end',
    label: 'label',
    href: 'href',
    target: 'target',
    rel: 'rel',
    download: 'download',
    name: 'name',
    value: 'value',
    formAction: 'formaction',
    formMethod: 'formmethod',
    formEnctype: 'formenctype',
    formTarget: 'formtarget',
    popoverTarget: 'popovertarget',
    popoverTargetAction: 'popovertargetaction',
    commandFor: 'commandfor',
    command: 'command',
    busyLabel: 'busy-label',
    confirm: 'confirm',
    confirmTitle: 'confirm-title',
    confirmVariant: 'confirm-variant',
    confirmKey: 'confirm-key',
    confirmLabel: 'confirm-label',
    cancelLabel: 'cancel-label',
    enableOn: 'enable-on',
    disableOn: 'disable-on',
    controlClass: 'control-class',
    labelClass: 'label-class',
    iconClass: 'icon-class',
    action: 'action',
    method: 'method',
    formId: 'form-id',
    enctype: 'enctype',
    csrf: 'csrf',
  };
  const FLAGS = {
    block: 'block',
    formNoValidate: 'formnovalidate',
    default: 'default',
    disabled: 'disabled',
    softDisabled: 'soft-disabled',
    loading: 'loading',
    hideSpinner: 'hide-spinner',
    toggle: 'toggle',
    pressed: 'pressed',
    unstyled: 'unstyled',
  };
  const cases = [
    ...Object.entries(TEXT).map((names) => [...names, 'get', 'get']),
    ...Object.entries(FLAGS).map((names) => [...names, true, '']),
    ['type', 'type', 'reset', 'reset'],
    ['busyTimeout', 'busy-timeout', 5, '5'],
    ['pressed', 'pressed', 'mixed', 'mixed'],
  ];

  test('reflect their attributes, and take null and undefined', async () => {
    const [, page] = await button();
    const element = page.document.createElement('app-button-to');
    for (const [property, attribute, value, written] of cases) {
      for (const empty of [null, undefined]) {
        element[property] = value;
        expect(attributesOf(element), property).to.deep.equal({ [attribute]: written });
        expect(element[property], property).to.equal(value);
        element[property] = empty;
        expect(attributesOf(element), property).to.deep.equal({});
      }
    }
  });

  test('that were set before the definition loaded take effect', async () => {
    const page = await open(
      `<app-button-to>Go</app-button-to><app-form-host></app-form-host><script>
      Object.assign(document.querySelector('app-button-to'), { action: 'a', method: 'put', params: { n: 1 }, csrf: 't' });
      document.querySelector('app-form-host').methodParam = 'verb';
      </script><script src="/lib/app-buttons.js"></script>`,
      { load: [] },
    );
    expect(await page.submit('app-button-to')).to.equal('POST a n=1&verb=put&_token=t');
  });

  test('take a form as its id or as the element', async () => {
    const [element, page] = await button();
    for (const value of ['f', page.$('form')]) {
      element.form = value;
      expect(element.form).to.equal(page.$('form'));
      element.form = null;
      expect(element.form).to.equal(null);
    }
  });

  test("work with a subclass's own reactive properties and controllers", async () => {
    const [, page] = await button();
    const seen = [];
    page.window.customElements.define(
      'count-button',
      class extends page.window.AppButtons.AppButton {
        static properties = { count: { type: page.window.Number } };
        updated(changed) {
          if (changed.has('count')) seen.push(this.count);
        }
      },
    );
    page.document.body.innerHTML = '<count-button count="1">Go</count-button>';
    await page.$('count-button').updateComplete;
    page.$('count-button').count = 2;
    await page.$('count-button').updateComplete;
    expect(seen).to.deep.equal([1, 2]);
    expect(page.$('count-button > button').textContent).to.equal('Go');
  });
});

describe('ARIA and focus attributes', () => {
  for (const [name, property, first, second] of [
    ['aria-label', 'ariaLabel', 'A', 'B'],
    ['aria-haspopup', 'ariaHasPopup', 'menu', 'dialog'],
    ['role', 'role', 'menuitem', 'tab'],
    ['tabindex', 'tabIndex', '-1', '2'],
    ['accesskey', 'accessKey', 'a', 'b'],
  ]) {
    test(`${name} is on the control alone when set, changed and removed`, async () => {
      const [element, page] = await button(`${name}="${first}"`);
      const control = page.$('button');
      const expectValue = async (value) => {
        await page.settle();
        expect(control.getAttribute(name)).to.equal(value);
        expect(element.matches(`[${name}]`)).to.equal(false);
      };
      await expectValue(first);
      expect(String(element[property])).to.equal(first);
      element.setAttribute(name, second);
      await expectValue(second);
      element.removeAttribute(name);
      await expectValue(null);
      element[property] = first;
      await expectValue(first);
      element[property] = null;
      await expectValue(null);
    });
  }

  test('can be read back and flipped', async () => {
    const [element, page] = await button('aria-expanded="false" aria-anything="x"');
    element.onclick = () =>
      element.setAttribute('aria-expanded', element.getAttribute('aria-expanded') !== 'true');
    for (const expanded of ['true', 'false']) {
      await page.click(element);
      expect(page.$('button').ariaExpanded).to.equal(expanded);
    }
    expect(element.hasAttribute('aria-anything')).to.equal(true);
    element.toggleAttribute('aria-anything');
    expect(element.control.hasAttribute('aria-anything')).to.equal(false);
  });

  test('are the only ones that are read from under the prefix', async () => {
    const [element] = await button(
      'data-app-part-href="a" data-app-part-formaction="b" data-app-part-role="tab"',
    );
    expect(element.control.matches('button[role=tab]:not([formaction])')).to.equal(true);
  });

  test('leave one tab stop', async () => {
    const page = await open('<input id="a"><app-button tabindex="0">Go</app-button><input id="b">');
    await page.key('Tab', '#a');
    expect(page.document.activeElement).to.equal(page.$('button'));
    await page.key('Tab');
    expect(page.document.activeElement.id).to.equal('b');
  });
});

describe('a disabled button', () => {
  for (const kind of ['', 'href="next"']) {
    for (const state of ['disabled', 'soft-disabled', 'loading']) {
      test(`[${kind} ${state}] sends nothing and runs no click listener`, async () => {
        const page = await open(
          `<form action="a"><app-button ${kind} ${state}><b>Go</b></app-button></form>`,
        );
        const element = page.$('app-button');
        let clicks = 0;
        element.addEventListener('click', () => clicks++);
        page.document.addEventListener('click', () => clicks++, true);
        await page.click('b');
        await page.key('Enter', element);
        element.click();
        element.dispatchEvent(new MouseEvent('click', { bubbles: true }));
        expect(await page.sent()).to.deep.equal([]);
        expect(clicks).to.equal(0);
        expect(page.document.activeElement === element.control).to.equal(state !== 'disabled');
        expect(element.control.matches(':disabled')).to.equal(state === 'disabled' && !kind);
        expect(element.control.matches(':disabled,[aria-disabled=true]')).to.equal(true);

        element.removeAttribute(state);
        expect(await page.submit(element)).to.equal(kind ? 'GET next' : 'GET a');
        expect(clicks).to.equal(2);
      });
    }
  }

  test('that is a link has no href, and is still a link', async () => {
    const [element] = await button('href="next" disabled');
    expect(element.control.hasAttribute('href')).to.equal(false);
    expect(element.control.role).to.equal('link');
  });

  test('follows enable-on and disable-on while it is connected', async () => {
    const [element, page] = await button('enable-on="valid  ready" disable-on="invalid"');
    const after = (type) => page.window.dispatchEvent(new Event(type)) && element.control.disabled;
    expect(['invalid', 'valid', 'invalid', 'ready'].map(after)).to.deep.equal([
      true,
      false,
      true,
      false,
    ]);
    element.disableOn = 'other';
    await element.updateComplete;
    expect(['invalid', 'other'].map(after)).to.deep.equal([false, true]);
    element.remove();
    expect(after('valid')).to.equal(true);
    page.document.body.append(element);
    expect(after('valid')).to.equal(false);
  });
});

describe('a toggle', () => {
  test('flips, says so, and never submits', async () => {
    const page = await open(
      '<form action="a"><app-button toggle type="submit" pressed=" Mixed ">Bold</app-button></form>',
    );
    const toggles = page.record('app-toggle');
    const states = [page.$('button').ariaPressed];
    await page.click('app-button');
    states.push(page.$('button').ariaPressed);
    await page.key(' ', 'app-button');
    states.push(page.$('button').ariaPressed);
    expect(states).to.deep.equal(['mixed', 'true', 'false']);
    expect(toggles).to.deep.equal([{ pressed: true }, { pressed: false }]);
    expect(await page.sent()).to.deep.equal([]);
  });

  for (const [method, pressed] of [
    ['preventDefault', false],
    ['stopPropagation', true],
  ]) {
    test(`${pressed ? 'flips' : 'stays'} after ${method}()`, async () => {
      const [element, page] = await button('toggle');
      element.onclick = (event) => event[method]();
      await page.click(element);
      await page.settle();
      expect(element.pressed).to.equal(pressed);
    });
  }
});

describe('icons and label', () => {
  const parts = (element) => [...element.control.children].map((child) => child.dataset.appPart);
  const symbols = (page) => page.$$('use').map((use) => use.getAttribute('href'));

  test('stand in order, with their classes', async () => {
    const [element, page] = await button(
      'icon="a" icon-end="/icons.svg#b" icon-class="i" label-class="l" control-class="c" unstyled',
    );
    expect(parts(element)).to.deep.equal(['icon', 'label', 'icon-end']);
    expect(symbols(page)).to.deep.equal(['#a', '/icons.svg#b']);
    expect(page.$$('svg.i[aria-hidden=true]')).to.have.length(2);
    expect(page.$('.l').textContent).to.equal('Go');
    expect(element.control.className).to.equal('c');
    Object.assign(element, { icon: null, iconEnd: null, labelClass: null });
    expect(element.control.innerHTML).to.equal('Go');
  });

  test('follow a sprite that is configured later', async () => {
    const [, page] = await button('icon="a"');
    page.configure({ iconSprite: '/sprite.svg' });
    await page.settle();
    expect(symbols(page)).to.deep.equal(['/sprite.svg#a']);
  });

  test('show label only while there are no children', async () => {
    const [element] = await button('label="Fallback"', ' <!-- note --> ');
    expect(element.control.textContent.trim()).to.equal('Fallback');
    element.append('Child');
    expect(element.control.textContent.trim()).to.equal('Child');
    element.replaceChildren();
    expect(element.control.textContent).to.equal('Fallback');
  });

  test('are written as text', async () => {
    const [element, page] = await button('', '');
    const markup = '"><img src="x">';
    Object.assign(element, { label: markup, icon: markup, controlClass: markup });
    expect(element.control.textContent).to.equal(markup);
    expect(page.$('img')).to.equal(null);
  });
});
