import {
  APPEARANCES,
  COLOURS,
  contrast,
  isClear,
  NEUTRALS,
  olderBrowserStyles,
  paint,
  rect,
  SHADES,
  SHADE_STYLES,
  style,
} from '../../support/look.js';
import { expect, open, test, until } from '../../support/page.js';

const PAGES = { light: '#fff', dark: '#121212' };
const controls = (page) => page.$$('.app-button').map((control) => style(control));

describe('colours', () => {
  const steps = ['0', '6', '9', 'f'];
  const tokens = steps.flatMap((r) =>
    steps.flatMap((g) => steps.map((b) => `style="--app-button-bg: #${r}${g}${b}"`)),
  );
  const looks = [...[...COLOURS, ...NEUTRALS].map((name) => `variant="${name}"`), ...tokens];
  const states = [...SHADES, 'loading spinner="start"'];
  const cases = looks.flatMap((look) =>
    APPEARANCES.flatMap((appearance) =>
      states.map((state) => `${look} appearance="${appearance}" ${state}`),
    ),
  );

  for (const browser of ['this browser', 'an older browser']) {
    test(`have AA contrast in every appearance, state and scheme, in ${browser}`, async () => {
      const head = browser === 'this browser' ? '' : await olderBrowserStyles();
      const page = await open(cases.map((each) => `<app-button ${each}>Go</app-button>`).join(''), {
        load: [],
        head: `${head}${SHADE_STYLES}<script src="/lib/app-buttons.js"></script>`,
      });
      expect(page.document.adoptedStyleSheets).to.have.length(head ? 0 : 1);

      for (const [scheme, canvas] of Object.entries(PAGES)) {
        page.document.documentElement.style.colorScheme = scheme;
        const ratios = controls(page).map(({ color, backgroundColor }) =>
          contrast(paint(canvas, backgroundColor, color), paint(canvas, backgroundColor)),
        );
        expect(ratios).to.have.length(cases.length);
        const weak = ratios.flatMap((ratio, index) =>
          ratio < 4.5 ? `${scheme} ${cases[index]} ${ratio.toFixed(2)}` : [],
        );
        expect(weak.join('\n')).to.equal('');
      }
    });
  }

  test('differ for each colour and appearance, and are the same for the class', async () => {
    const pairs = COLOURS.flatMap((variant) => APPEARANCES.map((look) => [variant, look]));
    const page = await open(
      pairs
        .map(
          ([variant, look]) => `<p>
            <app-button variant="${variant}" appearance="${look}">Go</app-button>
            <app-button-to variant="${variant}" appearance=" ${look.toUpperCase()} " action="a">Go</app-button-to>
            <a class="app-button" data-variant="${variant}" data-appearance="${look}" href="a">Go</a></p>`,
        )
        .join(''),
    );
    const rows = page.$$('p').map((row) =>
      [...row.querySelectorAll('.app-button')].map((control) => {
        const { color, backgroundColor, borderTopColor, paddingLeft } = style(control);
        return `${color} ${backgroundColor} ${borderTopColor} ${paddingLeft}`;
      }),
    );
    for (const row of rows) expect(row).to.deep.equal(Array(3).fill(row[0]));
    expect(new Set(rows.map(String)).size).to.equal(pairs.length);
  });

  test('fill a solid or soft button and draw the border of an outline, disabled too', async () => {
    const page = await open(
      ['', 'disabled']
        .flatMap((state) =>
          ['solid', 'unknown', 'soft', 'outline', 'plain'].map(
            (look) => `<app-button appearance="${look}" ${state}>Go</app-button>`,
          ),
        )
        .join(''),
    );
    const drawn = controls(page).map(({ backgroundColor, borderTopColor }) =>
      [isClear(backgroundColor) ? '' : 'fill', isClear(borderTopColor) ? '' : 'border'].join(''),
    );
    const expected = ['fill', 'fill', 'fill', 'border', ''];
    expect(drawn).to.deep.equal([...expected, ...expected]);
    for (const { color } of controls(page).slice(5)) expect(color).to.equal('rgb(133, 133, 143)');
  });

  test('keep their hue as a soft tint in the dark scheme', async () => {
    const page = await open(
      COLOURS.map(
        (variant) => `<app-button variant="${variant}" appearance="soft">Go</app-button>`,
      ).join(''),
    );
    page.document.documentElement.style.colorScheme = 'dark';
    for (const [index, { backgroundColor }] of controls(page).entries()) {
      const channels = paint(PAGES.dark, backgroundColor);
      expect(Math.max(...channels) - Math.min(...channels), COLOURS[index]).to.be.at.least(30);
    }
  });

  test("take success and warning from their tokens, or from the page's own rule", async () => {
    const page = await open(`<style>
        :root { --app-button-success: rgb(0, 0, 1); --app-button-warning: rgb(0, 0, 2) }
        p [variant=success], p [variant=warning] { --app-button-bg: rgb(0, 0, 3) }
      </style>
      <app-button variant="success">A</app-button><app-button variant="warning">B</app-button>
      <p><app-button variant="success">A</app-button><app-button variant="warning">B</app-button></p>`);
    expect(controls(page).map(({ backgroundColor }) => backgroundColor)).to.deep.equal(
      [1, 2, 3, 3].map((blue) => `rgb(0, 0, ${blue})`),
    );
  });

  test('keep an exact fill in an older browser where the page also names the text', async () => {
    const page = await open(
      '<a class="app-button" style="--app-button-bg: gold; --app-button-color: black">Go</a>',
      { load: [], head: await olderBrowserStyles() },
    );
    const [{ color, backgroundColor }] = controls(page);
    expect([paint(color), paint(backgroundColor)]).to.deep.equal([paint('black'), paint('gold')]);
  });

  test('give ghost the colour of the text around it, in both schemes', async () => {
    const around = ['#fff', '#ffd700', '#a00000', '#000'];
    const page = await open(
      around
        .map(
          (colour) => `<p style="color: ${colour}"><app-button variant="ghost">Go</app-button></p>`,
        )
        .join(''),
    );
    for (const scheme of Object.keys(PAGES)) {
      page.document.documentElement.style.colorScheme = scheme;
      const found = controls(page).map(({ color }) => paint(color));
      expect(found, scheme).to.deep.equal(around.map((colour) => paint(colour)));
    }
  });

  test('stay on a guarded button, which has the busy cursor and takes no shade', async () => {
    const page = await open(`<button class="app-button">A</button>
      <button class="app-button" aria-disabled="true" data-app-guarded>B</button>`);
    await page.click('[data-app-guarded]');
    await until(() => page.$('[data-app-guarded]:hover'));
    const [idle, guarded] = controls(page);
    expect(page.document.getAnimations()).to.have.length(0);
    expect([guarded.color, guarded.backgroundColor, guarded.cursor]).to.deep.equal([
      idle.color,
      idle.backgroundColor,
      'progress',
    ]);
  });

  test('fade under the pointer, and not when other buttons are disabled or enabled', async () => {
    const page = await open('<app-button id="used">A</app-button><app-button>B</app-button>');
    const fading = [];
    page.document.addEventListener('transitionrun', ({ target }) => fading.push(target.innerText));
    const other = page.$('#used + *');
    for (const disabled of [true, false]) {
      other.disabled = disabled;
      rect(other.control);
    }
    await page.click('#used');
    await until(() => fading.length);
    expect([...new Set(fading)]).to.deep.equal(['A']);
  });
});
