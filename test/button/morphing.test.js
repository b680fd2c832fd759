import { expect, html, line, open, test, until } from '../support/page.js';

const HEAD = '<meta name="turbo-refresh-method" content="morph">';

const MORPHS = {
  'a Turbo refresh': {
    library: 'turbo.js',
    async morph(page, body) {
      await page.reply({
        page: {
          body: html(body, { load: ['app-buttons.js', 'turbo.js'], head: HEAD }),
          quiet: true,
        },
      });
      const morphs = page.record('turbo:morph');
      page.window.Turbo.visit(page.url('page'), { action: 'replace' });
      await until(() => morphs.length);
    },
  },
  idiomorph: {
    library: 'idiomorph.js',
    morph: (page, body) =>
      page.window.Idiomorph.morph(page.document.body, body, { morphStyle: 'innerHTML' }),
  },
  'htmx 4': {
    library: 'htmx4.js',
    morph: (page, text) =>
      page.window.htmx.swap({
        target: page.document.body,
        sourceElement: page.document.body,
        text,
        swap: 'innerMorph',
      }),
  },
};

const markup = (attributes, content) =>
  `<app-button-to id="b" ${attributes}>${content}</app-button-to>`;
const FIRST =
  'action="a" name="n" value="1" icon="i" aria-label="One" role="menuitem" tabindex="0"';

for (const [name, { library, morph }] of Object.entries(MORPHS)) {
  describe(`after ${name}`, () => {
    const visit = (body, replies) =>
      open(body, { load: ['app-buttons.js', library], head: HEAD, replies });

    for (const [what, attributes, label, expected, sent] of [
      ['kept', FIRST, 'Old', ['One', 'menuitem', '0', 1], 'POST a n=1'],
      [
        'changed',
        'action="b" name="n" value="2" icon="j" aria-label="Two" role="tab" tabindex="-1"',
        'New',
        ['Two', 'tab', '-1', 1],
        'POST b n=2',
      ],
      ['dropped', 'action="a"', '', [null, null, null, 0], 'POST a'],
    ]) {
      test(`with attributes and label ${what}, the same control has focus and the server's values`, async () => {
        const page = await visit(markup(FIRST, 'Old'));
        const control = page.$('button');
        control.focus();
        await morph(page, markup(attributes, label));
        await page.settle();

        expect(page.$$('button')).to.deep.equal([control]);
        expect(page.document.activeElement).to.equal(control);
        expect(control.textContent).to.equal(label);
        const values = ['aria-label', 'role', 'tabindex'].map((attribute) =>
          control.getAttribute(attribute),
        );
        expect([...values, page.$$('svg').length]).to.deep.equal(expected);
        expect(page.$$('app-form-host > form')).to.deep.equal([control.form]);
        await page.key('Enter');
        expect(line(await page.request())).to.equal(sent);
      });
    }

    test("an authored control has the server's attributes and ours", async () => {
      const page = await visit(markup('action="a" name="set"', '<button name="old">Old</button>'));
      await morph(page, markup('action="a"', '<button name="new">New</button>'));
      await page.settle();
      expect(page.$('button').className).to.equal('app-button');
      await page.click('button');
      expect(line(await page.request())).to.equal('POST a new=');
    });

    test('a busy button is still busy, and its form still guarded', async () => {
      const body = markup('action="a" data-turbo="false"', 'Go');
      const page = await visit(body, { a: { status: 204 } });
      await page.click('button');
      await page.request();
      // WebKit fails every fetch until the navigation has had its answer.
      await until(() => page.window.fetch('page').catch(() => false));
      await morph(page, body);
      await page.settle();
      expect(page.$$('button[data-busy]')).to.have.length(1);
      page.$('form').requestSubmit();
      expect(await page.sent()).to.deep.equal(['POST a']);
    });

    test('an open confirm dialog still leads to its action', async () => {
      const body = markup('action="a" confirm="Sure?"', 'Go');
      const page = await visit(body);
      await page.click('button');
      await morph(page, body);
      await page.click('dialog button:last-child');
      expect(line(await page.request())).to.equal('POST a');
    });
  });
}
