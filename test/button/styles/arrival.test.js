import {
  addScript,
  APPEARANCES,
  ICON_FONTS,
  ICONS,
  rect,
  SIZES,
  style,
} from '../../support/look.js';
import { expect, open, test } from '../../support/page.js';

const ATTRIBUTES = [
  '',
  ...APPEARANCES.map((appearance) => `variant="warning" appearance="${appearance}"`),
  ...SIZES.map((size) => `size="${size}" icon="a" icon-end="b"`),
  'icon="a"',
  'icon-end="a"',
  'caret',
  'caret icon="a"',
  'caret icon-end="a"',
  'caret icon="a" icon-end="a" size="small"',
  'caret appearance="inline"',
  'caret loading spinner="start"',
  'aria-current="page"',
  'aria-current="page" icon="a"',
  'block icon="a"',
  'disabled appearance="outline"',
  'appearance="inline" icon="a"',
  'appearance="inline" href="a"',
  'appearance="inline" href="a" icon-end="a"',
  'loading spinner="start"',
  'loading spinner="start" icon="a"',
  'loading spinner="start" icon-end="a"',
  'loading spinner="start" hide-spinner',
  'loading spinner="start" appearance="inline"',
];

const EXAMPLES = [
  ...ATTRIBUTES.flatMap((attributes) => [
    `<app-button ${attributes}>Delete <b>3</b> files</app-button>`,
    `<app-button ${attributes}>\n  Save\n</app-button>`,
    `<app-button ${attributes} label="Save"></app-button>`,
    `<app-button ${attributes}><a class="app-button" href="a">Save</a></app-button>`,
    ...(attributes.includes('href')
      ? []
      : [
          `<app-button-to action="a" ${attributes}><button class="app-button">Save</button></app-button-to>`,
        ]),
  ]),
  '<app-button icon="a"><button class="app-button" aria-label="Add"></button></app-button>',
  '<app-button icon="a" toggle pressed><button aria-pressed="true">Bold</button></app-button>',
  '<app-button toggle pressed variant="ghost">Bold</app-button>',
  '<app-button caret aria-label="More"></app-button>',
  ...Object.values(ICONS).flatMap((icon) => [
    `<app-button>${icon}</app-button>`,
    `<app-button>${icon} Delete <b>3</b> files</app-button>`,
    `<app-button loading spinner="start">${icon} Save</app-button>`,
    `<app-button loading spinner="start"><button>${icon} Save</button></app-button>`,
  ]),
  ...['', 'data-orientation="vertical"'].map(
    (orientation) => `<span class="app-button-group" ${orientation}><app-button>One</app-button>
      <app-button-to action="a"><button class="app-button">Two</button></app-button-to>
      <app-button href="a" icon="a" aria-label="Three"></app-button></span>`,
  ),
];

describe('when the script arrives', () => {
  for (const dir of ['ltr', 'rtl']) {
    test(`nothing moves or changes colour, from ${dir}`, async () => {
      const page = await open(
        EXAMPLES.map((example) => `<p dir="${dir}">Text ${example} <q>after</q></p>`).join(''),
        { load: ['app-buttons.css'], head: ICON_FONTS },
      );
      await page.document.fonts.ready;
      const look = () =>
        page.$$('p').map((row) => {
          const element = row.querySelector('app-button, app-button-to');
          const { color, backgroundColor } = style(element.querySelector('button, a') ?? element);
          const [line, after] = [row, row.lastChild].map(rect);
          return { color, backgroundColor, place: [after.x, after.y - line.y, line.height] };
        });
      const before = look();
      await addScript(page);
      for (const [index, { place, ...colours }] of look().entries()) {
        const name = EXAMPLES[index];
        expect(before[index], name).to.include(colours);
        place.forEach((value, at) => expect(value, name).to.be.closeTo(before[index].place[at], 1));
      }
    });
  }
});
