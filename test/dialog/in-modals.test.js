import { expect, line, open, test, until } from '../support/page.js';

const BUTTON = '<app-button-to action="a" method="delete" confirm="Sure?">Delete</app-button-to>';
const CONTENT = `<input aria-label="Before">${BUTTON}<input aria-label="After">`;
const BOX = `<div id="modal">${CONTENT}</div>`;

/** Looks through shadow roots too. */
function find(root, selector) {
  const hosts = [...root.querySelectorAll('*')].filter((element) => element.testRoot);
  return (
    root.querySelector(selector) ?? hosts.map((host) => find(host.testRoot, selector)).find(Boolean)
  );
}

function attach(host, mode, markup) {
  host.testRoot = host.attachShadow({ mode });
  host.testRoot.innerHTML = markup;
  return host.testRoot;
}

const hasFocus = (element) => element.getRootNode().activeElement === element;

function trap(page, modal, options) {
  const made = page.window.createFocusTrap(modal, { delayInitialFocus: false, ...options });
  made.activate();
  return () => made.active;
}

/** `show` opens the page's modal, and gives a function that says whether it is still open. */
const MODALS = {
  'focus-trap': {
    load: ['focus-trap.js'],
    body: BOX,
    show: (page) => trap(page, page.$('#modal')),
  },
  'focus-trap in a form, which makes the rest inert and closes on a click outside': {
    load: ['focus-trap.js'],
    body: `<form action="b" method="post">${BOX}</form>`,
    show: (page) =>
      trap(page, page.$('#modal'), { clickOutsideDeactivates: true, isolateSubtrees: true }),
  },
  'focus-trap in a shadow root': {
    load: ['focus-trap.js'],
    body: '<div></div>',
    show: (page) => trap(page, attach(page.$('div'), 'open', BOX).firstChild),
  },
  "Alpine's x-trap.inert": {
    load: ['alpine-focus.js'],
    body: `<p>Behind</p><div x-data="{ open: true }" x-show="open" x-trap.inert.noscroll="open"
      @keydown.escape.window="open = false" @click.outside="open = false">${CONTENT}</div>`,
    async show(page) {
      await until(() => page.$('p[aria-hidden]'));
      return () => !!page.$('p[aria-hidden]');
    },
  },
  "Bootstrap's modal": {
    load: ['bootstrap-modal.js'],
    body: `<div class="modal" tabindex="-1"><div class="modal-dialog">${CONTENT}</div></div>`,
    async show(page) {
      new page.window.BootstrapModal(page.$('.modal')).show();
      await until(() => hasFocus(page.$('.modal')));
      return () => !!page.$('.modal.show');
    },
  },
  ...Object.fromEntries(
    ['modal', 'popup'].map((mode) => [
      `Unpoly's ${mode}`,
      {
        load: ['unpoly.js'],
        body: '<main><a href="#">Open</a></main>',
        async show(page) {
          const options = { mode, content: CONTENT, origin: page.$('a'), animation: false };
          const { element } = await page.window.up.layer.open(options);
          return () => page.window.up.layer.current.element === element;
        },
      },
    ]),
  ),
  'a menu that closes on any input from outside, on Escape coming up, or on losing focus': {
    body: BOX,
    show(page) {
      const menu = page.$('#modal');
      let isOpen = true;
      const closeOutside = (node) => (isOpen &&= menu.contains(node));
      for (const type of ['pointerdown', 'mousedown', 'mouseup', 'click', 'focus', 'focusin']) {
        page.document.addEventListener(type, ({ target }) => closeOutside(target), true);
      }
      menu.addEventListener('focusout', (event) => closeOutside(event.relatedTarget));
      page.window.addEventListener('keyup', ({ key }) => (isOpen &&= key !== 'Escape'));
      return () => isOpen;
    },
  },
  'a <dialog> that a script opened': {
    body: `<dialog id="modal">${CONTENT}</dialog>`,
    show(page) {
      page.$('#modal').showModal();
      return () => page.$('#modal').open;
    },
  },
  "a popover around the button's shadow root": {
    body: '<div popover><div></div></div>',
    show(page) {
      attach(page.$('div div'), 'open', CONTENT);
      page.$('div').showPopover();
      return () => !!page.$(':popover-open');
    },
  },
  'a popover in a closed shadow root': {
    body: '<div></div>',
    show(page) {
      const popover = attach(page.$('div'), 'closed', `<div popover>${CONTENT}</div>`).firstChild;
      popover.showPopover();
      return () => popover.matches(':popover-open');
    },
  },
};

const dialogIn = (page) => find(page.document, 'dialog[data-app-part]');

describe('the confirm dialog', () => {
  for (const [name, { load = [], body, show }] of Object.entries(MODALS)) {
    test(`takes the mouse and keys inside ${name}`, async () => {
      const page = await open(body, {
        load: ['app-buttons.js', ...load],
        replies: { a: { status: 204 } },
      });
      const isOpen = await show(page);
      await page.settle();
      const { control } = find(page.document, 'app-button-to');

      async function ask() {
        await page.click(control);
        const [cancel, confirm] = (await until(() => dialogIn(page))).querySelectorAll('button');
        expect(hasFocus(cancel), 'Cancel has focus').to.equal(true);
        return { cancel, confirm };
      }
      async function expectBackInModal(after) {
        await until(() => !dialogIn(page), `the dialog to close after ${after}`);
        await page.settle();
        expect(isOpen(), `the modal is open after ${after}`).to.equal(true);
        expect(hasFocus(control), `focus is back after ${after}`).to.equal(true);
      }

      const { cancel, confirm } = await ask();
      for (const next of [confirm, cancel, confirm]) {
        await page.key('Tab');
        expect(hasFocus(next), `Tab moves to ${next.textContent}`).to.equal(true);
      }
      await page.key('Escape');
      await expectBackInModal('Escape');

      await ask();
      await page.key('Enter');
      await expectBackInModal('Enter on Cancel');

      await page.click((await ask()).cancel);
      await expectBackInModal('a click on Cancel');
      expect(await page.sent()).to.deep.equal([]);

      await page.click((await ask()).confirm);
      expect(line(await page.request())).to.equal('POST a _method=delete');
      await expectBackInModal('a click on Confirm');
    });
  }

  test('leaves the next Escape to the page, even if nothing had focus for its own', async () => {
    const page = await open(BOX, { load: ['app-buttons.js', 'focus-trap.js'] });
    const isOpen = trap(page, page.$('#modal'));
    await page.click('app-button-to');
    await until(() => dialogIn(page));
    page.document.activeElement.blur();
    await page.key('Escape');
    await until(() => !dialogIn(page));
    expect(isOpen()).to.equal(true);
    await page.key('Escape');
    expect(isOpen()).to.equal(false);
  });

  test('is visible when a script presses a button in a closed popover', async () => {
    const page = await open(`<div popover>${BUTTON}</div>`);
    page.$('app-button-to').click();
    const confirm = await until(() => page.$('dialog button:last-child'));
    expect(await page.submit(confirm)).to.equal('POST a _method=delete');
  });

  test('declines when a script closes or removes it, and can ask again', async () => {
    const page = await open(BUTTON);
    for (const method of ['close', 'remove']) {
      await page.click('app-button-to');
      (await until(() => dialogIn(page)))[method]();
      await until(() => !dialogIn(page));
    }
    expect(await page.sent()).to.deep.equal([]);
    await page.click('app-button-to');
    const confirm = await until(() => page.$('dialog button:last-child'));
    expect(await page.submit(confirm)).to.equal('POST a _method=delete');
  });
});
