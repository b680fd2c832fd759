import {
  APPEARANCES,
  COLOURS,
  contrast,
  NEUTRALS,
  olderBrowserStyles,
  paint,
  rect,
  style,
} from '../../support/look.js';
import { expect, open, test, until } from '../../support/page.js';

const PAGES = { light: '#fff', dark: '#121212' };
const NO_SCRIPT = { load: ['app-buttons.css'] };

const hasBar = (control) =>
  style(control, '::before').content === '""' &&
  style(control, '::before').borderTopWidth === '2px';

const lookOf = (control) =>
  `${paint(style(control).color)} on ${paint('#fff', style(control).backgroundColor)} ${hasBar(control)}`;

function textContrast(control, canvas) {
  const { color, backgroundColor } = style(control);
  return contrast(paint(color), paint(canvas, backgroundColor));
}

describe('the selected look', () => {
  test('is the same for every way to say it, and absent for every way to deny it', async () => {
    const link = (attribute) => `<a class="app-button" href="a" ${attribute}>A</a>`;
    const label = (input) => `<label class="app-button"><input ${input}>A</label>`;
    const page = await open(`<p id="on"><app-button toggle pressed>A</app-button>
      <app-button-to action="a" aria-pressed="true" variant="ghost">A</app-button-to>
      <app-button href="a" aria-current="page" variant="danger" appearance="soft">A</app-button>
      ${['aria-current="step"', 'aria-checked="true"', 'aria-selected="true"'].map(link).join('')}
      ${['type="radio" checked', 'type="checkbox" checked'].map(label).join('')}</p>
      <p id="off"><app-button toggle>A</app-button>
      ${['', 'aria-current=""', 'aria-current="false"', 'aria-checked="false"'].map(link).join('')}
      ${['type="radio"', 'type="checkbox"'].map(label).join('')}</p>`);
    const looks = (id) => [...new Set(page.$$(`${id} .app-button`).map(lookOf))];
    expect(looks('#off')).to.deep.equal(['255,255,255 on 29,86,216 false']);
    expect(looks('#on')).to.have.length(1);
    expect(looks('#on')[0]).to.match(/true$/).and.not.contain('on 29,86,216');
    for (const control of page.$$('#on .app-button')) {
      expect(style(control)).to.include({ outlineStyle: 'none', boxShadow: 'none' });
    }
  });

  const steps = ['0', '6', '9', 'f'];
  const colours = steps.flatMap((r) => steps.flatMap((g) => steps.map((b) => `#${r}${g}${b}`)));
  const cases = [
    ...[...COLOURS, ...NEUTRALS].flatMap((variant) =>
      APPEARANCES.map((appearance) => `variant="${variant}" appearance="${appearance}"`),
    ),
    ...colours.map((colour) => `style="--app-button-accent: ${colour}"`),
    ...colours.map((colour) => `style="--app-button-selected-bg: ${colour}"`),
  ];

  for (const browser of ['this browser', 'an older browser']) {
    test(`has a bar and AA contrast for any variant, appearance and colour, in ${browser}`, async () => {
      const head = browser === 'this browser' ? '' : await olderBrowserStyles();
      const page = await open(
        cases.map((each) => `<app-button toggle pressed ${each}>Go</app-button>`).join(''),
        { load: [], head: `${head}<script src="/lib/app-buttons.js"></script>` },
      );
      for (const [scheme, canvas] of Object.entries(PAGES)) {
        page.document.documentElement.style.colorScheme = scheme;
        const controls = page.$$('button');
        const isWeak = (_, at) => !hasBar(controls[at]) || textContrast(controls[at], canvas) < 4.5;
        expect(cases.filter(isWeak).join('\n'), scheme).to.equal('');
      }
    });
  }

  test('follows the accent or its own tokens, and is shaded under the pointer', async () => {
    const page = await open(`<p style="--app-button-accent: #0b6b2b">
      <app-button toggle pressed variant="secondary">A</app-button>
      <app-button toggle pressed style="--app-button-selected-bg: navy; --app-button-selected-color: gold">B</app-button></p>`);
    const [branded, own] = page.$$('button');
    for (const colour of [style(branded).color, style(branded).backgroundColor]) {
      const [red, green, blue] = paint(colour);
      expect(green).to.be.above(Math.max(red, blue));
    }
    expect(lookOf(own)).to.equal(`${paint('gold')} on ${paint('navy')} true`);

    const atRest = lookOf(branded);
    await page.click(branded);
    await page.click(branded);
    await until(() => branded.matches('[aria-pressed=true]:hover'));
    expect(lookOf(branded)).not.to.equal(atRest);
    expect(textContrast(branded, '#fff')).to.be.at.least(4.5);
  });
});

describe('a segmented control', () => {
  const segment = (value, more = '') =>
    `<label class="app-button" data-variant="secondary"><input type="radio" name="by" value="${value}" ${more}>${value}</label>`;
  const FORM = `<form action="report"><input id="before"><fieldset class="app-button-group">
    ${segment('day', 'checked')}${segment('week')}${segment('month', 'disabled')}${segment('year')}
    </fieldset><button>Show</button></form>`;

  test('takes arrow keys and clicks, shows its focus and sends its value, with no script', async () => {
    const page = await open(FORM, NO_SCRIPT);
    const having = (check) =>
      page.$$('label').flatMap((each) => (check(each) ? each.innerText.trim() : []));
    const isRinged = (label) => style(label).outlineStyle === 'solid';
    expect([having(hasBar), having(isRinged)]).to.deep.equal([['day'], []]);
    expect(having((label) => style(label).cursor === 'not-allowed')).to.deep.equal(['month']);
    expect(rect(page.$('fieldset')).height).to.equal(40);
    for (const input of page.$$('[type=radio]')) expect(style(input).opacity).to.equal('0');

    await page.key('Tab', '#before');
    expect(having(isRinged)).to.deep.equal(['day']);
    for (const next of ['week', 'year']) {
      await page.key('ArrowRight');
      expect([having(hasBar), having(isRinged)]).to.deep.equal([[next], [next]]);
    }
    await page.click(page.$$('label')[1]);
    expect(await page.submit('button')).to.equal('GET report by=week');
  });

  test('shows its radios in a browser without :has()', async () => {
    const page = await open(FORM, { load: [], head: await olderBrowserStyles() });
    for (const input of page.$$('[type=radio]')) {
      expect(style(input)).to.include({ opacity: '1', position: 'static' });
    }
    await page.click(page.$$('label')[3]);
    expect(await page.submit('button')).to.equal('GET report by=year');
  });
});
