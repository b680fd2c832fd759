import { expect, open, test, until } from '../support/page.js';

const load = ['app-buttons.dev.js'];
const HOST = '<app-form-host><input type="hidden" name="_token"></app-form-host>';
const SPRITE = '<svg hidden><symbol id="a"></symbol></svg>';

describe('the development build', () => {
  for (const [markup, words] of [
    ['<app-button icon="a"></app-button>', 'no accessible name'],
    ['<app-button icon="a" aria-labelledby="missing"></app-button>', 'no accessible name'],
    ['<app-button icon="a" title="Add"></app-button>', 'is its only name'],
    ['<app-button><b>Read</b> <a href="a">this</a></app-button>', 'interactive content'],
    ['<app-button disabled="false">Go</app-button>', 'means true'],
    ['<app-button toggle pressed="False">Go</app-button>', 'means true'],
    ['<app-button size="huge">Go</app-button>', 'is unknown'],
    ['<app-button type="sumbit">Go</app-button>', 'is unknown'],
    ['<app-button variant="dangre">Go</app-button>', 'is unknown'],
    ['<app-button aria-haspopup="yes" aria-controls="a">Go</app-button>', 'is unknown'],
    ['<app-button aria-haspopup="menu">Go</app-button>', 'without "aria-controls"'],
    ['<app-button confirm=" ">Go</app-button>', 'so it asks nothing'],
    ['<app-button><button confirm="Sure?">Go</button></app-button>', 'on a native control'],
    ['<app-button-to toggle action="a">Star</app-button-to>', 'have the server write'],
    ['<app-button icon-end="b">Go</app-button>', 'has no <symbol'],
    ['<form><app-form-host></app-form-host></form>', 'inside a form'],
    ['<app-form-host><p><input type="hidden" name="a"></p></app-form-host>', 'is never sent'],
    [`${HOST}<app-form-host><input type="hidden" name="a"></app-form-host>`, 'is never sent'],
    [`${HOST}<app-form-host method-param="verb"></app-form-host>`, 'has no effect'],
    ...('command' in HTMLButtonElement.prototype
      ? [['<form><app-button command="close">Go</app-button></form>', 'without a type']]
      : []),
  ]) {
    test(`warns once of ${markup}`, async () => {
      const page = await open(markup + SPRITE, { load });
      await until(() => page.warnings.length);
      page.$('app-button, app-form-host').className = 'changed';
      await page.settle();
      expect(page.warnings).to.have.length(1);
      expect(page.warnings[0]).to.include(words);

      for (const production of ['/dist/app-buttons.min.js', '/dist/app-buttons.module.js']) {
        const text = await (await fetch(production)).text();
        expect([text.includes('app-busy-change'), text.includes(words)]).to.deep.equal([
          true,
          false,
        ]);
      }
    });
  }

  test('warns of an icon that a sprite file cannot give', async () => {
    const body = '<svg xmlns="http://www.w3.org/2000/svg"><symbol id="a"/></svg>';
    const page = await open(
      ['i.svg#a', 'i.svg#b', 'gone.svg#a']
        .map((icon) => `<app-button icon="${icon}">Go</app-button>`)
        .join(''),
      { load, replies: { 'i.svg': { body }, 'gone.svg': { status: 404, body: '' } } },
    );
    await until(() => page.warnings.length === 2);
    expect(page.warnings.join()).to.include('i.svg has no <symbol id="b">').and.include('gone.svg');

    // The test's own server, under its other name.
    const other = page.url('i.svg').replace('127.0.0.1', 'localhost');
    page.configure({ iconSprite: other });
    page.$('app-button').icon = 'a';
    await until(() => page.warnings.length === 3);
    expect(page.warnings[2]).to.include('another origin').and.include(other);
  });

  test('warns of a question on a native button that comes later', async () => {
    const page = await open('', { load });
    page.document.body.innerHTML = '<button confirm-title="Sure?"><b>Go</b></button>';
    await page.click('b');
    expect(page.warnings.join()).to.include('on a native control');
  });

  test('is silent about a host that repeats the first, and about the fields of a shared form', async () => {
    const shared = '<app-form-host><form><input name="a"></form></app-form-host>';
    const page = await open(`${HOST}${HOST}${shared}<app-button size="huge">Go</app-button>`, {
      load,
    });
    await until(() => page.warnings.length);
    await page.settle();
    expect(page.warnings).to.have.length(1);
  });

  test('warns only of what is still wrong after changes in a row', async () => {
    const page = await open('<app-button>Go</app-button>', { load });
    const button = page.$('app-button');
    for (const size of ['tiny', 'huge']) {
      button.size = size;
      await button.updateComplete;
    }
    await until(() => page.warnings.length);
    await page.settle();
    expect(page.warnings).to.have.length(1);
    expect(page.warnings[0]).to.contain('huge');
  });

  test('is silent about sound markup', async () => {
    const page = await open(
      `<style>[variant=grape] { --app-button-bg: purple }</style><p id="p">Name</p>${SPRITE}
      <app-button icon="a" tooltip="Add" confirm="" confirm-title="Sure?"></app-button>
      <app-button toggle>Bold</app-button><app-button-to action="a" aria-pressed="true">Star</app-button-to>
      <app-button variant="grape" size=" LARGE " disabled="disabled">Go</app-button>
      <app-button icon="a" aria-label="Add"></app-button><app-button icon="a" aria-labelledby="p"></app-button>
      <app-button><img alt="Add"></app-button><app-button><input type="submit"></app-button>
      <app-button aria-haspopup="menu" aria-controls="p" label="Menu"></app-button>
      <app-button-to action="a"><input type="hidden" name="a">Go</app-button-to><app-button id="last"></app-button>`,
      { load },
    );
    await until(() => page.warnings.length);
    await page.settle();
    expect(page.warnings).to.have.length(1);
  });
});
