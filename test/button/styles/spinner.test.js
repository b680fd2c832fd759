import {
  box,
  ICON_FONTS,
  ICONS,
  isClear,
  olderBrowserStyles,
  rect,
  spinnerOf,
  style,
  textRect,
} from '../../support/look.js';
import { expect, open, test, until } from '../../support/page.js';

const BOOTSTRAP = '<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.css">';

const showsLabel = (control) => !isClear(style(control).webkitTextFillColor);

async function turnBusy(page) {
  for (const button of page.$$('app-button')) button.loading = true;
  await until(() => page.$$('button').every(spinnerOf), 'the spinners');
}

describe('the spinner', () => {
  test('waits 150 ms, while the button is busy at once and looks as it did', async () => {
    const page = await open(
      ['', 'icon="a"', 'spinner="start"', 'spinner="start" icon="a"']
        .flatMap((each) => [each, `${each} spinner unstyled control-class="btn btn-primary"`])
        .map((each) => `<p><app-button ${each}>Save</app-button></p>`)
        .join(''),
      { head: BOOTSTRAP },
    );
    const look = () =>
      page.$$('button').map((control) => ({
        box: box(control),
        spinner: spinnerOf(control),
        label: showsLabel(control),
        children: [...control.children].map((child) => style(child).opacity),
      }));
    const idle = look();

    for (const button of page.$$('app-button')) button.loading = true;
    expect(page.$$('app-button').every(({ control }) => 'busy' in control.dataset)).to.equal(true);
    // The test moves the clock of the wait itself.
    const waits = page.document.getAnimations().filter((each) => each.transitionProperty);
    const moveTo = (time) => waits.forEach((wait) => (wait.currentTime = time));
    moveTo(149);
    expect(look()).to.deep.equal(idle);
    moveTo(151);
    await until(() => look().every(({ spinner }) => spinner), 'the spinners');

    for (const button of page.$$('app-button')) button.loading = false;
    await Promise.resolve();
    expect(look()).to.deep.equal(idle);
  });

  test("at the start takes a leading icon's place, and nothing moves", async () => {
    const page = await open(
      [
        '<app-button spinner="start" icon="a"><q>Save</q></app-button>',
        '<app-button spinner="start" icon="a" icon-end="b" size="small"><q>Save</q></app-button>',
        '<app-button spinner="start" icon="a" dir="rtl"><q>Save</q></app-button>',
        ...Object.values(ICONS).map(
          (icon) => `<app-button spinner="start">${icon} <q>Save</q></app-button>`,
        ),
      ].join('<br>'),
      { head: ICON_FONTS },
    );
    await page.document.fonts.ready;
    const layout = () => page.$$('button, q').map(box);
    const idle = layout();
    await turnBusy(page);
    expect(layout()).to.deep.equal(idle);
    for (const control of page.$$('button')) {
      expect([spinnerOf(control), showsLabel(control)]).to.deep.equal(['::before', true]);
      expect([...control.children].map((child) => style(child).opacity).join()).to.match(
        /^0(,1)+$/,
      );
    }
  });

  test('at the start stands before a label that has no leading icon', async () => {
    const page = await open(
      ['', 'icon-end="a"', 'toggle pressed']
        .map((each) => `<p><app-button spinner="start" ${each}><b>Save</b></app-button></p>`)
        .join(''),
    );
    await turnBusy(page);
    for (const control of page.$$('button')) {
      // The padding beside an icon, the spinner, and the gap.
      expect(textRect(control.querySelector('b')).left - rect(control).left).to.be.closeTo(38, 0.5);
      expect(rect(control).height).to.be.closeTo(40, 0.1);
    }
  });

  test('is drawn for the class, and not where the label is meant to be read', async () => {
    const expected = [
      ['<a class="app-button" data-busy>A</a>', '::after', false],
      ['<a class="app-button" data-busy data-spinner="start">A</a>', '::before', true],
      ['<a class="app-button" data-busy data-turbo-submits-with="B">A</a>', undefined, true],
      ['<a class="app-button" data-busy data-disable-with="B">A</a>', undefined, true],
      ['<app-button loading spinner="start" hide-spinner>A</app-button>', undefined, true],
      ['<app-button loading unstyled>A</app-button>', undefined, true],
    ];
    const page = await open(expected.map(([markup]) => markup).join(''));
    const found = page
      .$$('[data-busy]')
      .map((control, index) => [expected[index][0], spinnerOf(control), showsLabel(control)]);
    expect(found).to.deep.equal(expected);
  });

  test('shows in an older browser, in the colour of the label', async () => {
    const page = await open(
      '<app-button>A</app-button><app-button spinner="start">B</app-button>',
      {
        load: [],
        head: `${await olderBrowserStyles()}<script src="/lib/app-buttons.js"></script>`,
      },
    );
    await turnBusy(page);
    for (const control of page.$$('button')) {
      expect(style(control, spinnerOf(control)).borderTopColor).to.equal('rgb(255, 255, 255)');
    }
  });

  test("on an unstyled button has its text colour, and leaves Bootstrap's look alone", async () => {
    const page = await open(
      ['overlay', 'start']
        .flatMap((spinner) =>
          ['btn btn-primary', 'btn btn-outline-danger btn-sm'].map(
            (classes) => `<p><a class="${classes}">Save</a>
              <app-button unstyled spinner="${spinner}" control-class="${classes}">Save</app-button></p>`,
          ),
        )
        .join(''),
      { head: BOOTSTRAP },
    );
    await turnBusy(page);
    const look = (control) => {
      const { color, backgroundColor, border, padding, font } = style(control);
      return [color, backgroundColor, border, padding, font, Math.round(rect(control).height)];
    };
    for (const row of page.$$('p')) {
      const [plain, ours] = row.querySelectorAll('.btn');
      expect(look(ours)).to.deep.equal(look(plain));
      expect(style(ours, spinnerOf(ours)).borderTopColor).to.equal(style(plain).color);
      expect(showsLabel(ours)).to.equal(ours.parentNode.matches('[spinner=start]'));
    }
  });

  test("over an input has the input's text colour, and follows it", async () => {
    const page = await open(
      `<style>.pale { background: #fff; color: rgb(20, 30, 40) } .late .pale { color: rgb(90, 0, 0) }</style>
      <app-button><input type="submit" value="Own look"></app-button>
      <app-button><input type="submit" class="pale" value="Pale"></app-button>
      <app-button unstyled spinner="overlay"><input type="submit" class="pale" value="Pale"></app-button>
      <app-button unstyled spinner="start"><input type="submit" value="Plain"></app-button>`,
    );
    const buttons = page.$$('app-button');
    const rings = () => buttons.map((button) => style(button, '::after').borderTopColor).join();
    const texts = () => buttons.map(({ control }) => style(control).color).join();
    const idle = page.$$('input').map(box);

    for (const button of buttons) button.loading = true;
    await until(() => buttons.every(spinnerOf), 'the spinners');
    expect(rings()).to.equal(texts());
    expect(rings()).to.contain('rgb(20, 30, 40)');
    expect(page.$$('input').some(showsLabel)).to.equal(false);
    expect(page.$$('input').map(box)).to.deep.equal(idle);

    page.document.body.className = 'late';
    await until(() => rings() === texts(), 'the new colour');
    for (const button of buttons) button.loading = false;
    await until(() => !buttons.some(spinnerOf), 'the spinners to go');
    const colourLeft = (button) => style(button).getPropertyValue('--_app-input-color');
    expect(buttons.filter(colourLeft)).to.deep.equal([]);
    expect(page.$$('input').every(showsLabel)).to.equal(true);
  });
});
