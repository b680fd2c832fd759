// The WAI-ARIA menu button pattern.
import { executeServerCommand, sendKeys } from '@web/test-runner-commands';
import { scriptOf } from '../support/add-ons.js';
import {
  expectNoViolations,
  expectStanding,
  focusIn,
  isOpen,
  menu,
  openBy,
  opener,
  visit,
  walk,
  WHOLE,
} from '../support/menu.js';
import { expect, open, test, until } from '../support/page.js';

const between = (markup) =>
  `<button id="before">Before</button>${markup}<button id="after">After</button>`;
const ariaOf = (control) =>
  ['aria-haspopup', 'aria-expanded'].map((name) => control.getAttribute(name)).join();
const rolesIn = (page) =>
  page.$$('#menu :is(a,button,[type=submit])').map((item) => item.getAttribute('role'));

/** WebKit alone is driven by WebDriver, which needs the command of held-keys-plugin.mjs. */
const holdShift = (isDown) =>
  navigator.vendor.startsWith('Apple')
    ? executeServerCommand('hold-key', { key: '\uE008', isDown })
    : sendKeys({ [isDown ? 'down' : 'up']: 'Shift' });

const MIXED = `
  <li><a id="link" href="#linked">Édition</a></li>
  <li><button id="off" disabled>Export</button></li>
  <li><app-button id="gone" hidden>Erase</app-button></li>
  <li><app-button id="soft" type="button" soft-disabled>Email</app-button></li>
  <li><app-button id="bold" toggle>Bold</app-button></li>
  <li><form action="a" method="post"><input id="input" type="submit" value="Send"></form></li>
  <li><button id="radio" role="menuitemradio" aria-checked="true">Wide</button></li>`;
const NATIVE = `<button id="more" popovertarget="menu">More</button>
  <ul id="menu" class="app-button-menu" popover>${MIXED}</ul>`;

describe('a menu', () => {
  test('has the roles and states of the pattern, and passes axe open and closed', async () => {
    const page = await visit(between(opener() + menu()), { load: ['axe.js'] });
    const { control } = page.$('#more');
    await until(() => ariaOf(control) === 'menu,false');
    await expectNoViolations(page);
    await openBy(page);
    expect(ariaOf(control)).to.equal('menu,true');
    expect(page.$('#menu').role).to.equal('menu');
    expect([...page.$('#menu').ariaLabelledByElements]).to.deep.equal([control]);
    expect(rolesIn(page)).to.deep.equal(['menuitem', 'menuitem', 'menuitem']);
    await expectNoViolations(page);
    await page.click('#more');
    expect([isOpen(page.document), ariaOf(control)]).to.deep.equal([false, 'menu,false']);
  });

  test('takes the keys of the pattern', async () => {
    const page = await visit(between(opener() + menu()));
    page.$('#more').focus();
    expect(await walk(page, ['Enter', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp'])).to.equal(
      'edit archive delete edit delete',
    );
    expect(await walk(page, ['Home', 'End', 'a', 'x', 'D', 'Escape'])).to.equal(
      'edit delete archive archive delete more',
    );
    expect(await walk(page, [' ', 'Escape', 'ArrowUp', 'Escape', 'ArrowDown', 'Tab'])).to.equal(
      'edit more delete more edit after',
    );
    expect(isOpen(page.document)).to.equal(false);
    page.$('#more').focus();
    await page.key('ArrowUp');
    await holdShift(true);
    await page.key('Tab');
    await holdShift(false);
    expect(focusIn(page.document)).to.equal('before');
    expect([isOpen(page.document), await page.sent()]).to.deep.equal([false, []]);
  });

  test('takes native buttons and links, toggles and unavailable items', async () => {
    const page = await visit(between(NATIVE), { load: ['axe.js'] });
    await until(() => ariaOf(page.$('#more')) === 'menu,false');
    await openBy(page);
    expect(rolesIn(page).join(' ')).to.equal(
      'menuitem menuitem menuitem menuitem menuitemcheckbox menuitem menuitemradio',
    );
    await expectNoViolations(page);
    expect(await walk(page, ['e', 'e', 's', 'Home', 'ArrowDown', 'Enter'])).to.equal(
      'soft link input link soft soft',
    );
    expect(await walk(page, ['ArrowDown', ' ', 'Enter'])).to.equal('bold more link');
    expect(page.$('#bold').control.getAttribute('aria-checked')).to.equal('true');
    expect(await walk(page, [' '])).to.equal('more');
    expect([isOpen(page.document), page.window.location.hash]).to.deep.equal([false, '#linked']);
  });

  test('takes checkboxes, which leave it open, and radios, which arrows do not change', async () => {
    const choice = (type, name) =>
      `<label class="app-button"><input id="${name}" type="${type}" name="${type}" value="${name}">${name}</label>`;
    const items = choice('checkbox', 'paid') + choice('radio', 'date') + choice('radio', 'sum');
    const page = await visit(
      `<form action="a">${opener()}${menu(items)}<button>Go</button></form>`,
      { load: ['axe.js'] },
    );
    await openBy(page);
    expect(
      page
        .$$('input')
        .map(({ role }) => role)
        .join(' '),
    ).to.equal('menuitemcheckbox menuitemradio menuitemradio');
    await expectNoViolations(page);
    expect(await walk(page, [' ', 's', 'ArrowUp'])).to.equal('paid sum date');
    expect(page.$$(':checked').map(({ id }) => id)).to.deep.equal(['paid']);
    expect(await walk(page, ['Enter'])).to.equal('more');
    expect([page.$$(':checked').map(({ id }) => id), await page.sent()]).to.deep.equal([
      ['paid', 'date'],
      [],
    ]);
  });

  test('closes at a press outside, or when a script moves focus away', async () => {
    const page = await visit(`<input id="field">${opener()}${menu()}`);
    await openBy(page);
    await page.click('#field');
    expect([isOpen(page.document), focusIn(page.document)]).to.deep.equal([false, 'field']);
    await openBy(page);
    page.$('#field').focus();
    expect([isOpen(page.document), focusIn(page.document)]).to.deep.equal([false, 'field']);
  });

  test('serves several openers, and moves from one to the next', async () => {
    const page = await visit(`${opener()}${opener('style="margin-left:300px"', 'other')}${menu()}`);
    await openBy(page);
    await openBy(page, '#other');
    await expectStanding(page, 'below left', '#menu', '#other');
    expect(['#more', '#other'].map((id) => ariaOf(page.$(id).control))).to.deep.equal([
      'menu,false',
      'menu,true',
    ]);
    expect(await walk(page, ['Escape'])).to.equal('other');
  });

  test('opens for a script, and stays shut if the page cancels that', async () => {
    const page = await visit(opener() + menu());
    page.$('#menu').showPopover();
    await expectStanding(page, 'below left');
    await until(() => focusIn(page.document) === 'edit');
    page.$('#menu').hidePopover();
    expect(focusIn(page.document)).to.equal('more');
    page.$('#menu').addEventListener('beforetoggle', (event) => event.preventDefault());
    await page.click('#more');
    await until(() => ariaOf(page.$('#more').control) === 'menu,false');
    expect(isOpen(page.document)).to.equal(false);
  });

  test("gives focus to the opener after an item's own dialog, wherever that stands", async () => {
    const item = '<button id="rename" onclick="own.showModal()">Rename</button>';
    const dialog = '<dialog id="own"><button id="ok">OK</button></dialog>';
    for (const markup of [menu(item) + dialog, menu(item + dialog)]) {
      const page = await visit(opener() + markup);
      page.$('#more').focus();
      expect(await walk(page, ['Enter', 'Enter'])).to.equal('rename ok');
      expect([isOpen(page.document), page.$('#ok').role]).to.deep.equal([false, null]);
      expect(await walk(page, ['Escape'])).to.equal('more');
    }
  });

  test('and a tooltip reach the buttons of a core that came first', async () => {
    const late = `<script src="/lib/${scriptOf(['core', 'menu', 'tooltip'])}"></script>`;
    const page = await open(opener('tooltip="All actions"') + menu() + late, { load: [] });
    const { control } = page.$('#more');
    await until(() => ariaOf(control) === 'menu,false');
    expect(control.getAttribute('aria-description')).to.equal('All actions');
    page.$('#more').removeAttribute('popovertarget');
    expect(ariaOf(page.$('#more').control)).to.equal(',');
  });

  test('leaves other popovers alone, and submits no form by an arrow key', async () => {
    const page = await visit(`${opener()}<div id="menu" popover><button>One</button></div>
      <form action="a"><button id="send" popovertarget="real">Send</button></form>
      <div id="real" class="app-button-menu" popover></div>`);
    await page.key('ArrowDown', '#send');
    await page.key('ArrowDown', '#more');
    expect([isOpen(page.document), await page.sent()]).to.deep.equal([false, []]);
    await page.click('#more');
    await page.settle();
    expect(isOpen(page.document)).to.equal(true);
    expect(page.$$('[role],[aria-haspopup]')).to.deep.equal([]);
  });

  test('touches nothing in it while it is closed, and marks an opener that comes later', async () => {
    const page = await visit('<main></main>');
    page.$('main').innerHTML = opener() + menu();
    await page.settle();
    expect(ariaOf(page.$('#more').control)).to.equal('menu,false');
    expect(page.$$('[role],[tabindex]')).to.deep.equal([]);
    await openBy(page);
    await page.key('Escape');
    let frames = 0;
    page.window.requestAnimationFrame = () => frames++;
    await page.settle();
    await page.settle();
    expect(frames).to.equal(0);
  });

  for (const load of [
    [scriptOf(['menu', 'core'])],
    [WHOLE, WHOLE],
    ['app-buttons.guard.min.js', WHOLE],
    ['app-buttons.css', WHOLE],
  ]) {
    test(`runs once, and has its look, with ${load.join(' and ')}`, async () => {
      const page = await open(opener() + menu(), { load });
      page.$('#more').focus();
      expect(await walk(page, ['ArrowDown', 'ArrowDown'])).to.equal('edit archive');
      await expectStanding(page, 'below left');
      expect(page.window.getComputedStyle(page.$('#edit a')).backgroundColor).to.equal(
        'rgba(0, 0, 0, 0)',
      );
    });
  }
});
