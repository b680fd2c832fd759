import { box, contrast, paint, SHADES, SHADE_STYLES } from '../../support/look.js';
import { expect, open, test, until } from '../../support/page.js';

const VARIANTS = ['primary', 'secondary', 'danger', 'ghost', 'link'];
const LOOK = [
  'color',
  'background-color',
  'border-top-color',
  'border-top-width',
  'border-top-left-radius',
  'font-size',
  'font-weight',
  'line-height',
  'text-decoration-line',
  'cursor',
  'opacity',
  'padding-left',
  'margin-top',
];

const style = (page, target, pseudo) => page.window.getComputedStyle(page.$(target), pseudo);
const lookOf = (page, control) => [
  ...LOOK.map((name) => style(page, control).getPropertyValue(name)),
  ...box(control).slice(2),
];

describe('the look', () => {
  const kinds = (
    variant,
  ) => `<p><app-button variant="${variant}">Go</app-button><app-button variant=" ${variant.toUpperCase()} " href="a">Go</app-button>
    <app-button-to variant="${variant}" action="a">Go</app-button-to><a class="app-button" data-variant="${variant}" href="a">Go</a></p>`;
  const all = `<div style="font-family: sans-serif">${VARIANTS.map(kinds).join('')}</div>`;

  for (const reset of ['preflight.css', 'reboot.css']) {
    for (const load of [
      [reset, 'app-buttons.js'],
      ['app-buttons.css', reset, 'app-buttons.js'],
    ]) {
      test(`is the same for a button, a link and a button-to, with and without ${load}`, async () => {
        const plain = await open(all);
        const expected = plain
          .$$('p')
          .flatMap((row) => Array(4).fill(lookOf(plain, row.querySelector('button'))));
        expect(new Set(expected.map(String)).size).to.equal(VARIANTS.length);
        for (const page of [plain, await open(all, { load })]) {
          expect(page.$$('.app-button').map((control) => lookOf(page, control))).to.deep.equal(
            expected,
          );
        }
      });
    }
  }

  for (const [scheme, canvas] of [
    ['light', '#fff'],
    ['dark', '#121212'],
  ]) {
    test(`has AA contrast in every shade, for any colour, in the ${scheme} scheme`, async () => {
      const steps = ['0', '3', '6', '7', '8', 'b', 'f'];
      const colours = steps.flatMap((r) =>
        steps.flatMap((g) => steps.map((b) => `style="--app-button-bg: #${r}${g}${b}"`)),
      );
      const looks = [...VARIANTS.map((variant) => `variant="${variant}"`), ...colours];
      const rows = looks.map(
        (look) =>
          `<p>${SHADES.map((state) => `<app-button ${look} ${state}>Go</app-button>`).join('')}</p>`,
      );
      const page = await open(`<div style="color-scheme: ${scheme}">${rows.join('')}</div>`, {
        head: SHADE_STYLES,
      });

      for (const [index, row] of page.$$('p').entries()) {
        const controls = [...row.querySelectorAll('button')].map((control) => style(page, control));
        const backgrounds = controls.map(({ backgroundColor }) => paint(canvas, backgroundColor));
        expect(new Set(backgrounds.map(String)).size, looks[index]).to.equal(3);
        for (const background of backgrounds) {
          expect(contrast(paint(controls[0].color), background), looks[index]).to.be.at.least(4.5);
        }
      }
    });
  }

  test('takes a shade under the pointer, unless it is disabled', async () => {
    const page = await open(
      '<app-button id="rest">A</app-button><app-button id="on">B</app-button><app-button id="off" soft-disabled>C</app-button><app-button id="away" disabled>D</app-button>',
    );
    const background = (id) => style(page, `#${id} > button`).backgroundColor;
    await page.click('#on');
    await until(() => background('on') !== background('rest'));
    await page.click('#off');
    await until(() => page.$('#off:hover'));
    expect(background('off')).to.equal(background('away'));
  });

  test('greys every variant however it is disabled, before the script too', async () => {
    const rows = VARIANTS.map(
      (variant) =>
        `<p>${['', 'disabled', 'soft-disabled', 'href="a" disabled'].map((state) => `<app-button variant="${variant}" ${state}>Go</app-button>`).join('')}</p>`,
    ).join('');
    for (const [selector, page] of [
      ['.app-button', await open(rows)],
      ['app-button', await open(rows, { load: ['app-buttons.css'] })],
    ]) {
      for (const row of page.$$('p')) {
        const [enabled, ...disabled] = [...row.querySelectorAll(selector)].map((each) =>
          style(page, each),
        );
        expect(disabled.map(({ color }) => color)).to.deep.equal(
          Array(3).fill('rgb(133, 133, 143)'),
        );
        expect(enabled.color).to.not.equal(disabled[0].color);
        expect(new Set(disabled.map(({ backgroundColor }) => backgroundColor)).size).to.equal(1);
      }
    }
  });

  test('has three sizes, square when there is only an icon', async () => {
    const page = await open(
      ['small', 'medium', 'large']
        .map(
          (size) => `<app-button size="${size}" icon="a" aria-label="A"> </app-button>
      <app-button size="${size}" aria-label="A"><svg></svg></app-button>`,
        )
        .join(''),
    );
    expect(page.$$('button').map((control) => box(control).slice(2))).to.deep.equal(
      [32, 32, 40, 40, 48, 48].map((side) => [side, side]),
    );
  });

  test('wraps at 320 px, fills with block, and hides with hidden', async () => {
    const page =
      await open(`<div style="width: 320px"><app-button id="long" icon="a">${'Long label '.repeat(9)}</app-button>
      <app-button id="word">${'x'.repeat(90)}</app-button><app-button id="block" block>A</app-button><app-button id="hidden" block hidden>A</app-button></div>`);
    for (const id of ['long', 'word', 'block'])
      expect(page.$(`#${id} > button`).offsetWidth, id).to.equal(320);
    expect(page.$('div').scrollWidth).to.equal(320);
    expect(page.$('#hidden > button').offsetWidth).to.equal(0);
  });

  test('puts the icon on the other side from right to left', async () => {
    const page = await open('<div dir="rtl"><app-button icon="a">Go</app-button></div>');
    expect(box(page.$('svg'))[0]).to.be.above(box(page.$('span'))[0]);
  });

  test('shows a spinner while busy, unless it is hidden', async () => {
    const page = await open(
      '<app-button loading>A</app-button><app-button loading hide-spinner>B</app-button><app-button>C</app-button>',
    );
    expect(
      page.$$('button').map((control) => style(page, control, '::after').content),
    ).to.deep.equal(['""', 'none', 'none']);
  });

  test('shows a spinner for an input, which can hold none itself', async () => {
    const page = await open('<app-button loading><input type="submit" value="Go"></app-button>');
    const spinner = () => style(page, 'app-button', '::after').content;
    expect(spinner()).to.equal('""');
    page.$('app-button').loading = false;
    await until(() => spinner() === 'none', 'the spinner to go');
  });
});

describe('a page', () => {
  test('sets tokens on the root, an ancestor or one element', async () => {
    const page =
      await open(`<style>:root { --app-button-radius: 3px } div { --app-button-bg: rgb(0, 0, 1) } #own { --app-button-color: rgb(0, 0, 2) }
      [variant=danger] { --app-button-bg: rgb(0, 0, 3) }</style>
      <div><app-button id="own">A</app-button><app-button variant="danger">B</app-button><app-button variant="secondary">C</app-button></div>`);
    const [own, danger, secondary] = page.$$('button').map((control) => style(page, control));
    expect([own.borderTopLeftRadius, own.backgroundColor, own.color]).to.deep.equal([
      '3px',
      'rgb(0, 0, 1)',
      'rgb(0, 0, 2)',
    ]);
    expect([danger.backgroundColor, secondary.backgroundColor]).to.deep.equal([
      'rgb(0, 0, 3)',
      'rgb(255, 255, 255)',
    ]);
  });

  test('wins with a class of its own, and drops the look with unstyled', async () => {
    const page =
      await open(`<style>.mine { padding-left: 3px }</style><app-button control-class="mine">A</app-button>
      <app-button unstyled>B</app-button><button>B</button>`);
    const [mine, unstyled, plain] = page.$$('button');
    expect(style(page, mine).paddingLeft).to.equal('3px');
    expect(lookOf(page, unstyled)).to.deep.equal(lookOf(page, plain));
  });
});

describe('with the stylesheet linked', () => {
  test('nothing moves when the script arrives', async () => {
    const examples = [
      '<app-button>Save</app-button>',
      '<app-button size="small" variant="secondary">\n Save <b>all</b> now\n</app-button>',
      '<app-button size="large" href="a" variant="link">Link</app-button>',
      '<app-button-to action="a"><input type="hidden" name="a">Go</app-button-to>',
      '<app-button icon="a">Icon</app-button>',
      '<app-button icon="a" icon-end="b" loading>Icons</app-button>',
      '<app-button icon="a" aria-label="Icon"></app-button>',
      '<app-button><svg></svg> Inline</app-button>',
      ...['', 'icon="a"', 'icon-end="a"', 'icon="a" icon-end="b"'].map(
        (icons) => `<app-button label="Label" ${icons}></app-button>`,
      ),
      '<app-button><button>Own</button></app-button>',
      '<app-button><input type="submit" value="Own"></app-button>',
      '<app-button block>Block</app-button>',
      '<app-button block icon="a">Block</app-button>',
      '<app-button block><a href="a">Block</a></app-button>',
      '<app-button hidden>Hidden</app-button>',
      `<app-button icon="a">${'Long label '.repeat(20)}</app-button>`,
    ];
    const page = await open(
      examples.map((example) => `<div>Text ${example} <span>after</span></div>`).join(''),
      { load: ['app-buttons.css'] },
    );
    const layout = () =>
      page
        .$$('div')
        .map((row, index) => `${examples[index]} ${[...row.children].map(box).join(' ')}`);
    const before = layout();
    const colour = style(page, 'app-button').backgroundColor;

    page.document.head.append(
      Object.assign(page.document.createElement('script'), { src: '/lib/app-buttons.js' }),
    );
    await until(() => page.$('[data-app-part]'));
    expect(layout()).to.deep.equal(before);
    expect(style(page, 'button').backgroundColor).to.equal(colour);
    expect(page.document.adoptedStyleSheets).to.have.length(0);
  });
});
