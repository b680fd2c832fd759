// The guard's three questions, under each sender, for native buttons and elements alike.
import {
  allIdle,
  answerWith,
  DONE,
  HELD,
  KINDS,
  marked,
  openWith,
  releaseUntil,
} from '../support/guard.js';
import { expect, test, until } from '../support/page.js';
import { formAttributes, SENDERS } from '../support/senders.js';

for (const [name, sender] of Object.entries(SENDERS)) {
  for (const [kindName, kind] of Object.entries(KINDS)) {
    describe(`under ${name}, with ${kindName}`, () => {
      const form = (path, content, more = '') =>
        `<form ${formAttributes(sender, path)} ${more}>${content}</form>`;

      test('an autosave keeps the last edit and the second checkbox, and lets Publish go', async () => {
        const fields =
          '<input name="q"><input type="checkbox" name="x"><input type="checkbox" name="y">';
        const markup = form('a', fields + kind.button('go'), 'oninput="this.requestSubmit()"');
        const page = await openWith(sender, kind, markup, { a: HELD });
        for (const [first, second, last] of [
          [() => page.key('a', '[name=q]'), () => page.key('b'), 'q=ab'],
          [() => page.click('[name=x]'), () => page.click('[name=y]'), 'q=ab&x=on&y=on'],
        ]) {
          await first();
          await page.held();
          expect(marked(page, '[aria-disabled]')).to.deep.equal([]);
          await second();
          await releaseUntil(page, (line) => line.includes(last));
          await until(async () => !(await page.state({ release: true })).open);
        }
        await page.key('c', '[name=q]');
        await page.held();
        const { length } = await page.sent();
        await page.click('#go');
        await until(async () => (await page.state({ release: true })).log[length], 'Publish');
      });

      test('a double click and a held Enter each send once to a fast server, and two clicks twice', async () => {
        const page = await openWith(
          sender,
          kind,
          form('a', `<input name="q">${kind.button('go')}`),
          { a: DONE },
        );
        const answered = (count) => async () => {
          await page.request(count);
          await allIdle(page);
        };
        await page.doubleClick('#go', answered(1));
        await answered(1)();
        expect(await page.sent()).to.have.length(1);
        await page.holdKey('Enter', '[name=q]', answered(2));
        await answered(2)();
        expect(await page.sent()).to.have.length(2);
        await page.click('#go');
        await page.request(3);
      });

      test('row A, row B, row A sends A once, and says why', async () => {
        const rows = form('a', kind.button('one')) + form('b', kind.button('two'));
        const page = await openWith(sender, kind, rows, { a: HELD, b: HELD });
        const questions = answerWith(page, false);
        await page.click('#one');
        await page.request(1);
        await page.click('#two');
        await page.request(2);
        await page.settle();
        const stillSpins = marked(page, '[data-busy]').includes('one');
        await page.click('#one');
        expect(await page.sent()).to.have.length(2);
        expect(questions).to.have.length(stillSpins ? 0 : 1);
        // These cancel one request for the next.
        expect(stillSpins).to.equal(!/browser|turbo|unpoly/i.test(name));
      });
    });
  }
}
