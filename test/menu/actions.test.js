// What choosing an item sends, and how its opener shows that.
import { HELD } from '../support/guard.js';
import {
  focusIn,
  isOpen,
  ITEMS,
  menu,
  openBy,
  opener,
  visit,
  walk,
  WHOLE,
} from '../support/menu.js';
import { expect, line, open, test, until } from '../support/page.js';
import { dialogOf } from '../support/question.js';
import { pageOptions, SENDERS, stage } from '../support/senders.js';

const spinning = (page) =>
  page
    .$$('[popovertarget][data-busy]')
    .map((control) => control.closest('[id]').id)
    .join();
const announcements = (page) => page.$$('[role=status]').map((region) => region.textContent);

async function confirmDelete(page) {
  await page.click('#delete');
  await dialogOf(page);
  await page.key('Enter', '.app-dialog button:last-child');
}

describe('an action in a menu', () => {
  for (const [name, sender] of Object.entries(SENDERS)) {
    test(`asks, is sent once and spins its opener, by ${name}`, async () => {
      const items = ITEMS.replace('method="delete"', `$& ${sender.takes ?? ''}`);
      const page = await open(
        stage(sender, `<div data-app-guard>${opener()}${menu(items)}</div>`),
        {
          ...pageOptions(sender),
          load: [WHOLE, ...(sender.load ?? [])],
          replies: { a: HELD },
        },
      );
      await openBy(page);
      await confirmDelete(page);
      await page.held();
      await until(() => spinning(page) === 'more', 'the opener to spin');
      expect([isOpen(page.document), focusIn(page.document)]).to.deep.equal([false, 'more']);

      await openBy(page);
      await page.click('#delete');
      expect(await page.sent()).to.have.length(1);
      const request = await page.request();
      expect(line(request)).to.match(/^(POST a .*_method=delete|DELETE a)/);
      expect(request.headers).to.have.property(sender.header);
      await page.release();
      await until(() => !spinning(page), 'the opener to stop');
    });
  }

  test('sends nothing if the question is declined, and focus returns to the opener', async () => {
    const page = await visit(opener() + menu());
    page.$('#more').focus();
    await walk(page, ['ArrowUp', 'Enter']);
    await dialogOf(page);
    expect(isOpen(page.document)).to.equal(false);
    await page.key('Escape');
    await until(() => !page.$('.app-dialog'), 'the dialog to close');
    expect(focusIn(page.document)).to.equal('more');
    expect([await page.sent(), spinning(page)]).to.deep.equal([[], '']);
  });

  test('is announced once, and leaves the other items in reach', async () => {
    const page = await open(
      `<div data-app-guard>${opener()}${opener('', 'other')}${menu()}</div>`,
      {
        ...pageOptions(SENDERS.fetch),
        load: [WHOLE],
        replies: { a: HELD, archive: HELD },
      },
    );
    await openBy(page, '#other');
    await page.click('#archive');
    await until(() => announcements(page)[0], 'the announcement');
    expect([announcements(page), spinning(page)]).to.deep.equal([['Loading'], 'other']);
    await openBy(page, '#other');
    await confirmDelete(page);
    await page.request(2);
    // The opener stops even for an item that has left the page.
    page.$('#archive').remove();
    await page.release();
    await until(() => !spinning(page), 'the opener to stop');
  });

  test('submits the form around it, from a native split button, once the form is valid', async () => {
    const items = '<button id="draft" name="as" value="draft">Save as draft</button>';
    const page = await visit(
      `<form action="a" method="post" data-app-guard><input id="title" name="title" required>
        <div class="app-button-group"><button class="app-button">Save</button>
        <button id="more" type="button" popovertarget="menu">More</button></div>${menu(items)}</form>`,
      { replies: { a: HELD } },
    );
    await openBy(page);
    await page.click('#draft');
    await until(() => focusIn(page.document) === 'title', 'the field to be pointed out');
    expect([isOpen(page.document), await page.sent()]).to.deep.equal([false, []]);

    page.$('#title').value = 'Hello';
    page.$('#more').focus();
    await walk(page, ['ArrowDown', 'Enter']);
    expect(line(await page.request())).to.equal('POST a title=Hello&as=draft');
    await until(
      () => spinning(page) === 'more' && page.$('[data-app-part=spinner]'),
      'the spinner',
    );
    expect(page.$('#more').getAttribute('aria-disabled')).to.equal(null);
    await page.release();
    await until(() => !spinning(page), 'the opener to stop');
    expect(page.$('#more').getAttributeNames().sort().join(' ')).to.equal(
      'aria-expanded aria-haspopup id popovertarget type',
    );
  });

  test("keeps the fields of a form around it out of a button-to's request", async () => {
    const page = await visit(
      `<form action="other"><input name="title" required>${opener()}${menu()}</form>`,
    );
    await openBy(page);
    expect(await page.submit('#archive')).to.equal('POST archive');
    await openBy(page);
    expect(await page.submit('#edit')).to.equal('GET edit');
  });
});
