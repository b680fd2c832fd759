import { allIdle, DONE, HELD, marked, withGuardAlone } from '../support/guard.js';
import { expect, open, test } from '../support/page.js';

const POST = `fetch('a', { method: 'post' })`;
const FORM = '<form id="f" action="a" method="post" hidden></form>';
const WRITERS = [
  ['a button that posts', `<button id="go" type="button" onclick="${POST}">Go</button>`],
  ['a link that posts', `<a id="go" href="#" onclick="${POST}; return false">Go</a>`],
  ['a role that posts', `<span id="go" role="button" onclick="${POST}">Go</span>`],
  [
    'a link that submits a form',
    `${FORM}<a id="go" href="#" onclick="f.submit(); return false">Go</a>`,
  ],
  ['a lone hx-post', '<button id="go" hx-post="a" hx-swap="none">Go</button>', 'htmx2.js'],
  [
    'a lone hx-post of htmx 4',
    '<button id="go" hx-post="a" hx-swap="none">Go</button>',
    'htmx4.js',
  ],
];

const visit = (value, markup, library, a = HELD) =>
  open(`<main data-app-guard="${value}">${markup}</main>`, {
    load: withGuardAlone(['app-buttons.js', ...(library ? [library] : [])]),
    replies: { a },
  });

describe('data-app-guard="all"', () => {
  for (const [what, markup, library] of WRITERS) {
    test(`spins ${what}, drops its repeats, and gives it back`, async () => {
      const page = await visit('all', markup, library);
      await page.click('#go');
      await page.held();
      await page.click('#go');
      expect([await page.sent(), marked(page, '[data-busy]')]).to.deep.equal([['POST a'], ['go']]);
      await page.reply({ a: DONE });
      await page.release();
      await allIdle(page);
      await page.doubleClick('#go', () => page.request(2).then(() => allIdle(page)));
      await page.request(2);
      expect(await page.sent()).to.have.length(2);
    });
  }

  test('leaves a button alone that only reads', async () => {
    const page = await visit(
      'all',
      `<button id="go" onclick="fetch('a?' + Math.random())">Go</button>`,
    );
    await page.doubleClick('#go');
    await page.request(2);
    expect(page.$('#go').getAttributeNames()).to.deep.equal(['id', 'onclick']);
  });

  test('is needed for this, and a nearer "false" turns it off', async () => {
    for (const [value, more] of [
      ['', ''],
      ['all', 'data-app-guard="false"'],
    ]) {
      const page = await visit(value, `<button id="go" ${more} onclick="${POST}">Go</button>`);
      await page.doubleClick('#go');
      await page.request(2);
      page.frame.remove();
    }
  });
});
