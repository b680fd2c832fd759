// Where a menu stands, and the pages that it must work in.
import { HELD } from '../support/guard.js';
import {
  expectStanding,
  focusIn,
  isOpen,
  ITEMS,
  menu,
  openBy,
  opener,
  standing,
  visit,
  walk,
} from '../support/menu.js';
import { expect, open, test, until } from '../support/page.js';
import { dialogOf } from '../support/question.js';

/** What is left of the stylesheet in a browser with no anchor positioning. */
const UNANCHORED = '<style>#menu { position-area: none; inset: 0; margin: auto }</style>';
const expandedOf = (page) => page.$('#more :is(button), button#more').getAttribute('aria-expanded');

for (const [how, head] of [
  ['anchored', ''],
  ['with no anchor positioning', UNANCHORED],
]) {
  describe(`a menu, ${how},`, () => {
    test('flips at each edge of the window, in both directions of writing', async () => {
      const page = await visit(opener() + menu(), { head });
      for (const [dir, inset, wanted] of [
        ['ltr', '8px auto auto 8px', 'below left'],
        ['ltr', '8px 8px auto auto', 'below right'],
        ['ltr', 'auto 8px 8px auto', 'above right'],
        ['ltr', 'auto auto 8px 8px', 'above left'],
        ['ltr', '0 auto auto -20px', 'below shifted'],
        ['ltr', '40% auto auto 40%', 'below left'],
        ['rtl', '40% auto auto 40%', 'below right'],
        ['rtl', 'auto auto 8px 8px', 'above left'],
      ]) {
        page.document.dir = dir;
        page.$('#more').style.cssText = `position:fixed;inset:${inset}`;
        await openBy(page);
        expect(standing(page, '#menu', '#more'), `${dir} ${inset}`).to.equal(wanted);
        await page.key('Escape');
      }
    });

    test('follows its row in a scrolled table, uncut, and closes when that is out of sight', async () => {
      const rows = '<tr><td style="height:400px">';
      const page = await visit(
        `<div id="box" style="height:120px;margin:100px;overflow:auto;transform:scale(1)">
          <table>${rows}<tr><td>${opener()}${menu()}${rows}</table></div>`,
        { head },
      );
      await openBy(page);
      const { x, bottom } = page.$('#delete').getBoundingClientRect();
      expect(page.document.elementFromPoint(x + 20, bottom - 9).closest('[id]').id).to.equal(
        'delete',
      );
      for (const distance of [30, 30, -45]) {
        page.$('#box').scrollTop += distance;
        // This runs after the menu's own work for the frame, so it sees what is painted.
        await new Promise(page.window.requestAnimationFrame);
        expect(standing(page, '#menu', '#more')).to.equal('below left');
        await page.settle();
        expect(standing(page, '#menu', '#more')).to.equal('below left');
      }
      page.$('#box').scrollTop = 0;
      await until(() => !isOpen(page.document), 'the menu to close');
      expect([focusIn(page.document), page.$('#box').scrollTop]).to.deep.equal(['more', 0]);
    });

    test('scrolls if it is long, and wraps if it is wide, on a phone', async () => {
      const items = `<button>${'Long words '.repeat(9)}</button>${'<button>Item</button>'.repeat(30)}<button id="last">Last</button>`;
      const page = await visit(opener('style="margin:300px 120px"') + menu(items), { head });
      page.frame.style.width = '360px';
      await page.key('ArrowUp', '#more');
      await expectStanding(page, 'above shifted');
      const [box, last] = ['#menu', '#last'].map((each) => page.$(each).getBoundingClientRect());
      expect([focusIn(page.document), last.bottom < box.bottom]).to.deep.equal(['last', true]);
    });
  });
}

describe('a menu', () => {
  test('stands beside its opener, and flips, with the stylesheet alone', async () => {
    const native =
      '<button id="more" popovertarget="menu" style="position:fixed;inset:auto 8px 8px auto">More</button>';
    const page = await open(native + menu('<a href="a">Edit</a>'), { load: ['app-buttons.css'] });
    await page.click('#more');
    await expectStanding(page, 'above right');
  });

  test('hangs under the whole of a split button', async () => {
    const page = await visit(
      `<div class="app-button-group" style="margin-left:200px"><app-button>Save</app-button>${opener()}</div>${menu()}`,
    );
    await openBy(page);
    await expectStanding(page, 'below right');
  });

  test('works in a modal dialog, which its Escape leaves open', async () => {
    const page = await visit(`<dialog id="d">${opener()}${menu()}</dialog>`, {
      replies: { a: HELD },
    });
    page.$('#d').showModal();
    await openBy(page);
    await expectStanding(page, 'below left');
    expect(await walk(page, ['Escape', 'ArrowUp'])).to.equal('more delete');
    await page.key('Enter');
    await dialogOf(page);
    await page.key('Enter', '.app-dialog button:last-child');
    await page.held();
    expect([await page.sent(), page.$('#d').open]).to.deep.equal([['POST a _method=delete'], true]);
  });

  for (const mode of ['open', 'closed']) {
    test(`works in a shadow root that is ${mode}`, async () => {
      const page = await visit('<div id="host"></div>', { replies: { archive: HELD } });
      const root = page.$('#host').attachShadow({ mode });
      root.innerHTML = opener() + menu();
      const [more, list] = root.children;
      await openBy(page, more, root);
      await expectStanding(page, 'below left', list, more);
      expect(await walk(page, ['Escape', 'ArrowDown', 'ArrowDown', 'Enter'], root)).to.equal(
        'more edit archive more',
      );
      await until(() => more.control.matches('[data-busy]'), 'the opener to spin');
      await page.release();
      await until(() => !more.control.matches('[data-busy]'), 'the opener to stop');
      expect(await page.sent()).to.deep.equal(['POST archive']);
    });
  }

  test('stays open, in place and in focus through a morph', async () => {
    const content = (first = '') =>
      `${first}${opener()}${menu(`${ITEMS}<a id="native" href="#">Native</a>`)}`;
    const page = await visit(`<main>${content()}</main>`, { load: ['idiomorph.js'] });
    await openBy(page);
    await page.key('ArrowDown');
    page.window.Idiomorph.morph(page.$('main'), content('<h1>News</h1>'), {
      morphStyle: 'innerHTML',
    });
    await page.settle();
    await expectStanding(page, 'below left');
    await until(() => page.$$('[role=menu] [role=menuitem]').length === 4, 'the roles');
    expect([expandedOf(page), focusIn(page.document)]).to.deep.equal(['true', 'archive']);
    expect(await walk(page, ['End', 'Escape'])).to.equal('native more');
  });

  test('lets go when it is removed while open', async () => {
    const page = await visit(opener() + menu());
    await openBy(page);
    page.$('#menu').remove();
    await until(() => focusIn(page.document) === 'more', 'focus to return');
    expect(expandedOf(page)).not.to.equal('true');
  });

  test('works under a strict content security policy', async () => {
    const headers = {
      'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
    };
    const page = await visit(opener() + menu(), { page: { headers } });
    const violations = page.record('securitypolicyviolation');
    await openBy(page);
    await expectStanding(page, 'below left');
    expect(await walk(page, ['a'])).to.equal('archive');
    expect(violations).to.deep.equal([]);
    expect(await page.submit('#archive')).to.equal('POST archive');
  });
});
