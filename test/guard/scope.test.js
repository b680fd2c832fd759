import { allIdle, BUTTONS, DONE, GUARDED_FORMS, marked, openGuarded } from '../support/guard.js';
import { expect, open, test } from '../support/page.js';
import { formAttributes, KNOWN_SENDERS, pageOptions, stage } from '../support/senders.js';

const KINDS = ['a native button', 'an element'];

for (const [name, openForm] of Object.entries(GUARDED_FORMS)) {
  describe(`with data-app-guard, under ${name}`, () => {
    for (const kind of KINDS) {
      test(`${kind} sends once, shows it, and comes back`, async () => {
        const button = BUTTONS[kind];
        const page = await openForm(
          `<input name="q" value="1">${button('go')}${button('other')}<button type="button" id="free">Cancel</button>`,
          { hold: true },
        );
        const cancels = [];
        page.document.onclick = ({ target }) => void (target.id === 'free' && cancels.push(target));
        for (const count of [1, 2]) {
          await page.click('#go');
          await page.held();
          for (const id of ['go', 'other', 'free']) await page.click(`#${id}`);
          await page.key('Enter', '[name=q]');

          const sent = await page.sent();
          expect(sent).to.have.length(count);
          // jQuery's `serialize` leaves the button out.
          expect(sent.at(-1))
            .to.match(/^POST a .*q=1/)
            .and.not.include('other');
          expect(marked(page, '[data-busy]:enabled')).to.deep.equal(['go']);
          expect(marked(page, '[aria-disabled=true]')).to.deep.equal(['go', 'other']);
          expect(cancels).to.have.length(count);
          await page.release();
          await allIdle(page);
        }
      });
    }
  });
}

describe('data-app-guard="false" drops nothing', () => {
  for (const [name, sender] of KNOWN_SENDERS) {
    test(`under ${name}`, async () => {
      const form = `<form data-app-guard="false" ${formAttributes(sender, 'a')}>
        <input name="q">${BUTTONS['an element']('go')}${BUTTONS['a native button']('other')}</form>`;
      const page = await openGuarded(stage(sender, form), {
        ...pageOptions(sender),
        replies: { a: { hold: true, ...DONE } },
      });
      await page.click('#go');
      await page.held();
      expect(marked(page, '[aria-disabled]')).to.deep.equal(['go']);
      await page.reply({ a: DONE });
      await page.click('#other');
      // htmx sends the second when the first is over.
      await page.release();
      expect((await page.request(2)).fields).to.deep.include(['do', 'other']);
    });
  }
});

test('without the attribute, a native button of a guarded form does not ask its own question', async () => {
  const page = await open(
    `<form action="a" method="post"><app-button id="go">Go</app-button>
      <button id="ask" onclick="return confirm('Sure?')">Delete</button></form>`,
    { replies: { a: { hold: true } } },
  );
  const questions = [];
  page.window.confirm = (question) => questions.push(question);
  await page.click('#go');
  await page.held();
  await page.click('#ask');
  expect([questions, await page.sent()]).to.deep.equal([[], ['POST a']]);
});
