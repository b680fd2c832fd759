import { isClear, rect, SIZES, style } from '../../support/look.js';
import { expect, open, test } from '../../support/page.js';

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

  test('fits a phone, and hides with hidden', async () => {
    const page = await open(`<main style="width: 280px">${group()}${group('hidden')}</main>`);
    expect(page.$('main').scrollWidth).to.equal(280);
    expect(page.$('.app-button-group[hidden]').offsetWidth).to.equal(0);
  });
});
