import { isClear, rect, spinnerOf, style, textRect } from '../../support/look.js';
import { expect, open, test, until } from '../../support/page.js';

function showsCaret(control) {
  const { content, transform, borderBottomColor, borderBottomWidth } = style(control, '::after');
  const isDrawn = content === '""' && transform !== 'none' && borderBottomWidth === '2px';
  return isDrawn && !isClear(borderBottomColor);
}

describe('a caret', () => {
  test('is drawn at the end of the label, by the elements and the class alike', async () => {
    const page = await open(
      ['ltr', 'rtl']
        .map(
          (dir) => `<p dir="${dir}"><app-button caret><b>More</b></app-button>
            <app-button-to caret action="a"><button><b>More</b></button></app-button-to>
            <a class="app-button" data-caret href="a"><b>More</b></a></p>`,
        )
        .join(''),
    );
    for (const control of page.$$('.app-button')) {
      const [box, text] = [rect(control), textRect(control.querySelector('b'))];
      const room = [text.left - box.left, box.right - text.right].map(Math.round);
      expect(room).to.deep.equal(control.closest('[dir=ltr]') ? [16, 34] : [34, 16]);
      expect([showsCaret(control), box.height]).to.deep.equal([true, 40]);
    }
  });

  test('follows the property, and is not drawn on an unstyled button', async () => {
    const page = await open('<app-button>A</app-button><app-button caret unstyled>B</app-button>');
    const drawn = () => page.$$('button').map(showsCaret);
    expect(drawn()).to.deep.equal([false, false]);
    page.$('app-button').caret = true;
    expect(drawn()).to.deep.equal([true, false]);
  });

  test('is drawn before the script has run', async () => {
    const page = await open(
      `<app-button caret class="drawn">A</app-button>
      <app-button caret label="A" class="drawn"></app-button>
      <app-button caret><button class="drawn">A</button></app-button>
      <button class="app-button drawn" data-caret>A</button>`,
      { load: ['app-buttons.css'] },
    );
    expect(page.$$('.drawn').map(showsCaret)).to.deep.equal([true, true, true, true]);
    expect(showsCaret(page.$('[caret]:has(button)'))).to.equal(false);
  });

  test('hides with the label under the spinner, and stays beside one at the start', async () => {
    const page = await open(`<app-button caret>More</app-button>
      <app-button caret aria-label="More"></app-button>
      <app-button caret spinner="start">More</app-button>`);
    const controls = page.$$('button');
    const widths = () => controls.slice(0, 2).map((control) => rect(control).width);
    const idle = widths();
    page.$$('app-button').forEach((element) => (element.loading = true));
    await until(() => controls.every(spinnerOf));
    expect(controls.map(showsCaret)).to.deep.equal([false, false, true]);
    expect(widths()).to.deep.equal(idle);
  });
});
