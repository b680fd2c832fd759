import { isClear, rect, SIZES, style, textRect } from '../../support/look.js';
import { expect, open, test, until } from '../../support/page.js';

const group = (attributes = '', size = 'medium') => `<div class="app-button-group" ${attributes}>
  <app-button hidden>Hidden</app-button>
  <app-button size="${size}">One</app-button>
  <app-button size="${size}" href="a">No. two</app-button>
  <a class="app-button" data-size="${size}" href="a">Three</a>
  <app-button-to size="${size}" action="a">Four</app-button-to>
  <div popover><app-button>Apart</app-button></div>
  <input type="hidden"></div>`;

const membersOf = (bar) =>
  [...bar.querySelectorAll('.app-button')].filter((each) => each.offsetWidth);

const roundCorners = (control) =>
  ['TopLeft', 'TopRight', 'BottomRight', 'BottomLeft']
    .filter((corner) => style(control)[`border${corner}Radius`] !== '0px')
    .join(' ');

describe('a group', () => {
  const LEFT = 'TopLeft BottomLeft';
  const RIGHT = 'TopRight BottomRight';
  const TOP = 'TopLeft TopRight';
  const BOTTOM = 'BottomRight BottomLeft';

  for (const [attributes, first, last, start, end, across] of [
    ['dir="ltr"', LEFT, RIGHT, 'left', 'right', 'height'],
    ['dir="rtl"', RIGHT, LEFT, 'right', 'left', 'height'],
    ['data-orientation="vertical"', TOP, BOTTOM, 'top', 'bottom', 'width'],
  ]) {
    test(`is one bar with shared borders and round ends, with ${attributes}`, async () => {
      const page = await open(
        SIZES.map((size) => `<div>${group(attributes, size)}</div>`).join(''),
      );
      for (const bar of page.$$('.app-button-group')) {
        const members = membersOf(bar);
        expect(members.map(roundCorners)).to.deep.equal([first, '', '', last]);
        for (const [index, member] of members.slice(1).entries()) {
          const overlap = rect(members[index])[end] - rect(member)[start];
          expect(start === 'right' ? -overlap : overlap).to.be.closeTo(1, 0.1);
          expect(rect(member)[across]).to.be.closeTo(rect(bar)[across], 0.1);
          expect(isClear(style(member).getPropertyValue(`border-${start}-color`))).to.equal(false);
        }
      }
    });
  }

  test('leaves a single member and the buttons of a popover round', async () => {
    const page = await open(`${group()}<p class="app-button-group"><app-button>A</app-button></p>`);
    page.$('[popover]').showPopover();
    for (const control of page.$$('[popover] button, p button')) {
      expect(style(control).borderRadius).to.equal('8px');
    }
  });

  test('lifts the focused member above its neighbours', async () => {
    const page = await open(group());
    const members = membersOf(page.$('.app-button-group'));
    for (const member of members.slice(0, -1)) {
      member.focus();
      const { right, top } = rect(member);
      expect(page.document.elementFromPoint(right - 0.75, top + 20) === member).to.equal(true);
    }
  });

  test('makes a split button with a lone caret, wherever its popover stands', async () => {
    const split = '<app-button>Save</app-button><app-button caret aria-label="More"></app-button>';
    const popover = '<div popover="manual"><app-button>Copy</app-button></div>';
    const page = await open(`<div class="app-button-group">${split}${popover}</div>
      <div class="app-button-group">${split}</div>${popover}`);
    page.$$('[popover]').forEach((each) => each.showPopover());
    for (const bar of page.$$('.app-button-group')) {
      const members = membersOf(bar).slice(0, 2);
      expect(members.map(roundCorners)).to.deep.equal([LEFT, RIGHT]);
      expect([rect(members[1]).width, rect(members[1]).height]).to.deep.equal([40, 40]);
    }
  });

  test('keeps long words whole at 360 px, and a split button or a table cell on one line', async () => {
    const words = ['Benachrichtigungen', 'Datenschutzeinstellungen', 'Kontoverwaltung'];
    const bar = (member) => `<div class="app-button-group">${words.map(member).join('')}</div>`;
    const element = (word) => `<app-button><b>${word}</b></app-button>`;
    const page = await open(`<main>${bar(element)}
      ${bar((word) => `<a class="app-button" href="a"><svg></svg><b>${word}</b></a>`)}
      <fieldset class="app-button-group">
        ${words.map((word) => `<label class="app-button"><input type="radio"><b>${word}</b></label>`).join('')}
      </fieldset></main>
      <div class="app-button-group one-line"><app-button>${words.join('')}</app-button><app-button caret></app-button></div>
      <div style="overflow: auto"><table><tr><td class="one-line">${bar(element)}</table></div>`);
    page.frame.style.width = '360px';
    await until(() => page.window.innerWidth === 360);
    expect(page.document.documentElement.scrollWidth).to.be.at.most(360);
    for (const word of page.$$('main b')) expect(textRect(word).height).to.be.below(30);
    for (const line of page.$$('.one-line')) {
      expect(new Set(membersOf(line).map((member) => rect(member).top)).size).to.equal(1);
    }
  });

  test('fits a phone, and hides with hidden', async () => {
    const page = await open(`<main style="width: 280px">${group()}${group('hidden')}</main>`);
    expect(page.$('main').scrollWidth).to.equal(280);
    expect(page.$('.app-button-group[hidden]').offsetWidth).to.equal(0);
  });
});
