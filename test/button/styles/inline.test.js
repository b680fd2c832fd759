import { ICONS, rect, style, textRect } from '../../support/look.js';
import { expect, open, test } from '../../support/page.js';

describe('the inline appearance', () => {
  test('has the font and line of the text around it, and no padding', async () => {
    const buttons = [
      '<app-button appearance="inline">WORDS</app-button>',
      '<app-button appearance="inline" size="large" href="a">WORDS</app-button>',
      '<app-button-to appearance="inline" action="a">WORDS</app-button-to>',
      '<app-button appearance="inline"> <button>WORDS</button> </app-button>',
      '<a class="app-button" data-appearance="inline" href="a">WORDS</a>',
      '<app-button appearance="inline" loading>WORDS</app-button>',
    ];
    const widened = [
      '<app-button appearance="inline" icon="a">WORDS</app-button>',
      `<app-button appearance="inline" href="a">${ICONS.img} WORDS</app-button>`,
      '<app-button appearance="inline" loading spinner="start">WORDS</app-button>',
    ];
    for (const font of ['italic 300 13px/1.2 serif', '22px/1.7 sans-serif']) {
      const page = await open(
        ['<span>WORDS</span>', ...buttons, ...widened]
          .map((each) => each.replace('WORDS', '<q style="quotes: none">Log out</q>'))
          .map((each) => `<p style="font: ${font}">Or ${each}<span>.</span></p>`)
          .join(''),
      );
      const [text, ...rows] = page.$$('p').map((row) => ({
        height: rect(row).height,
        top: textRect(row.querySelector('q')).top - rect(row).top,
        end: rect(row.lastChild).left,
        font: style(row.querySelector('q')).font,
      }));
      for (const [index, row] of rows.entries()) {
        const name = [...buttons, ...widened][index];
        expect(row.font, name).to.equal(text.font);
        expect(row.height, name).to.be.closeTo(text.height, 0.5);
        expect(row.top, name).to.be.closeTo(text.top, 0.5);
        if (index < buttons.length) expect(row.end, name).to.be.closeTo(text.end, 0.5);
      }
      expect(style(page.$('button')).textDecorationLine).to.equal('underline');
    }
  });

  test('lets a link break across lines', async () => {
    const page = await open(`<p style="width: 150px">Please read
      <app-button appearance="inline" href="a">our terms of service</app-button></p>`);
    expect(page.$('a').getClientRects().length).to.be.above(1);
  });
});
