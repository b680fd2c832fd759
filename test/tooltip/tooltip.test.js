import { sendMouse } from '@web/test-runner-commands';
import { scriptOf } from '../support/add-ons.js';
import {
  expectNoViolations,
  expectStanding,
  isOpen,
  menu,
  openBy,
  opener,
  visit,
  WHOLE,
} from '../support/menu.js';
import { expect, open, test, until } from '../support/page.js';

const TIP = '.app-button-tooltip';
const button = (attributes = '', content = 'Go') =>
  `<app-button id="b" type="button" ${attributes}>${content}</app-button>`;
const inMiddle = (markup) =>
  `<button id="start">Start</button><p style="margin:100px 200px">${markup}</p><button id="end">End</button>`;

async function pointAt(page, target) {
  const { x, y, width, height } = page.$(target).getBoundingClientRect();
  await sendMouse({ type: 'move', position: [x + width / 2, y + height / 2].map(Math.round) });
}

const shown = (page) => until(() => page.$(TIP)?.offsetWidth && page.$(TIP), 'the tooltip');
const gone = (page) => until(() => !page.$(TIP), 'the tooltip to go');
/** Outlasts the tooltip's own delay, by a longer timer that is set after it. */
const afterDelay = (page) => new Promise((resolve) => page.window.setTimeout(resolve, 400));

describe('a tooltip', () => {
  afterEach(() => sendMouse({ type: 'move', position: [720, 20] }));

  test('shows on hover, can be hovered, and goes on Escape or when the pointer leaves', async () => {
    const page = await visit(inMiddle(button('tooltip="<b>Send</b> it & wait"')), {
      load: ['axe.js'],
    });
    await pointAt(page, '#b');
    const tip = await shown(page);
    expect([tip.textContent, tip.children.length]).to.deep.equal(['<b>Send</b> it & wait', 0]);
    await expectStanding(page, 'above centre', TIP, '#b');
    await expectNoViolations(page);
    await pointAt(page, TIP);
    await afterDelay(page);
    expect(page.$(TIP)).to.equal(tip);
    await pointAt(page, '#start');
    await gone(page);

    await pointAt(page, '#b');
    await shown(page);
    await page.key('Escape');
    await afterDelay(page);
    expect(page.$(TIP)).to.equal(null);
  });

  test('shows on keyboard focus, follows its attribute, and goes with the focus or the button', async () => {
    const page = await open(inMiddle(button('tooltip="Copy" soft-disabled')), {
      load: [scriptOf(['tooltip', 'core'])],
    });
    await page.key('Tab', '#start');
    await shown(page);
    page.$('#b').tooltip = 'Copied';
    await until(() => page.$(TIP).textContent === 'Copied');
    await page.key('Tab');
    await gone(page);
    await page.key('Tab', '#start');
    await shown(page);
    page.$('#b').remove();
    await gone(page);
  });

  test('goes at a press, which it lets through, and stays away from an open menu', async () => {
    const page = await visit(inMiddle(opener('tooltip="More actions"') + menu()));
    await pointAt(page, '#more');
    await shown(page);
    await openBy(page);
    await afterDelay(page);
    expect([page.$(TIP), isOpen(page.document)]).to.deep.equal([null, true]);
  });

  test('never covers its button, and stays in the window', async () => {
    const page = await visit(
      `<button id="start"></button>${button(`tooltip="${'A long text. '.repeat(9)}"`)}`,
    );
    await page.key('Tab', '#start');
    await shown(page);
    for (const [inset, wanted] of [
      ['0 auto auto 0', 'below shifted'],
      ['0 0 auto auto', 'below shifted'],
      ['auto 0 0 auto', 'above shifted'],
      ['auto auto 0 50%', 'above centre'],
    ]) {
      page.$('#b').style.cssText = `position:fixed;inset:${inset}`;
      await page.settle();
      await expectStanding(page, wanted, TIP, '#b');
    }
  });

  test('can be hovered in a modal dialog, which the first Escape leaves open', async () => {
    const page = await visit(
      `<dialog id="d"><input>${button('tooltip="Send it" disabled')}</dialog>`,
    );
    page.$('#d').showModal();
    await pointAt(page, '#b');
    await shown(page);
    await pointAt(page, TIP);
    await afterDelay(page);
    expect(page.$(TIP).matches(':hover')).to.equal(true);
    await page.key('Escape');
    expect([page.$(TIP), page.$('#d').open]).to.deep.equal([null, true]);
    await page.key('Escape');
    await until(() => !page.$('#d').open, 'the dialog to close');
  });

  test('shows once in a closed shadow root, under a strict policy, with two scripts', async () => {
    const headers = {
      'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
    };
    const page = await open(
      '<h1>Title</h1><button id="start">Start</button><div id="host"></div>',
      { load: [WHOLE, WHOLE], page: { headers } },
    );
    const inner = Object.assign(page.document.createElement('app-button'), {
      tooltip: 'Go',
      label: 'Send',
    });
    page.$('#host').attachShadow({ mode: 'closed' }).append(inner);
    await pointAt(page, inner);
    await shown(page);
    await expectStanding(page, 'above centre', TIP, inner);
    expect(page.$$(TIP)).to.have.length(1);
  });

  test('names a button that has no name, and else describes it', async () => {
    const cases = [
      ['icon="bin"', '', 'Delete', null],
      ['', '<svg></svg>', 'Delete', null],
      ['', '<i class="icons" aria-hidden="true">bin</i>', 'Delete', null],
      ['', '<button><img alt=""></button>', 'Delete', null],
      ['', 'Remove', null, 'Delete'],
      ['label="Remove"', '', null, 'Delete'],
      ['', '<img alt="Bin">', null, 'Delete'],
      ['', '<input type="submit" value="Remove">', null, 'Delete'],
      ['aria-label="Remove"', '', 'Remove', 'Delete'],
      ['', '<button aria-label="Remove"></button>', 'Remove', 'Delete'],
      ['id="labelled"', '', null, 'Delete'],
      ['aria-label="Delete"', '', 'Delete', null],
      ['', ' delete ', null, null],
    ];
    const markup = cases.map(
      ([attributes, content]) =>
        `<app-button tooltip="Delete" ${attributes}>${content}</app-button>`,
    );
    const page = await visit(`${markup.join('')}<label for="labelled">Card</label>`);
    const read = () =>
      page
        .$$('app-button')
        .map(({ control }) =>
          ['aria-label', 'aria-description'].map((name) => control.getAttribute(name)),
        );
    expect(read()).to.deep.equal(cases.map((each) => each.slice(2)));

    for (const each of page.$$('app-button')) each.tooltip = 'Erase';
    expect(read().slice(0, 5).join(' ')).to.equal('Erase, Erase, Erase, Erase, ,Erase');
    for (const each of page.$$('app-button')) each.removeAttribute('tooltip');
    expect(read().flat().filter(Boolean)).to.deep.equal(['Remove', 'Remove', 'Delete']);
  });

  test("follows the page's own description", async () => {
    const page = await visit(
      `${button('tooltip="Send it" aria-describedby="why"')}<i id="why">No card</i>`,
    );
    const description = () =>
      [...page.$('#b').control.ariaDescribedByElements].map((each) => each.textContent);
    expect(description()).to.deep.equal(['No card', 'Send it']);
    page.$('#b').tooltip = 'Pay now';
    expect(description()).to.deep.equal(['No card', 'Pay now']);
    page.$('#b').removeAttribute('tooltip');
    expect(description()).to.deep.equal(['No card']);
  });
});
