// The guard's own script, beside each of the others.
import { scriptOf } from '../support/add-ons.js';
import { allIdle, HELD, marked } from '../support/guard.js';
import { expect, open, test, until } from '../support/page.js';

const [GUARD, CORE, WHOLE] = ['guard.min', 'core.min', 'min'].map(
  (name) => `app-buttons.${name}.js`,
);
const NATIVE = `<form action="a" method="post" data-app-guard><button id="go">Go</button><button id="other">Other</button></form>`;
const ELEMENT = '<app-button-to id="to" action="a" method="put">To</app-button-to>';

async function expectOnePress(page, id, sent) {
  const changes = page.record('app-busy-change');
  const { length } = await page.sent();
  await page.click(`#${id}`);
  await page.held();
  await page.click(`#${id}`);
  expect([(await page.sent()).slice(length), marked(page, '[data-busy]')]).to.deep.equal([
    [sent],
    [id],
  ]);
  await page.release();
  await allIdle(page);
  await until(() => changes.length > 1);
  expect(changes).to.deep.equal([{ busy: true }, { busy: false }]);
}

describe("the guard's script", () => {
  test('defines no tag, and offers busyUntil and configure', async () => {
    const page = await open(NATIVE, { load: [GUARD], replies: { a: HELD } });
    expect(Object.keys(page.window.AppButtons)).to.have.members(['busyUntil', 'configure']);
    expect(page.window.customElements.get('app-button')).to.equal(undefined);
    await expectOnePress(page, 'go', 'POST a');
  });

  for (const other of [GUARD, CORE, WHOLE, 'app-buttons.dev.js']) {
    for (const load of other === GUARD
      ? [[GUARD, GUARD]]
      : [
          [GUARD, other],
          [other, GUARD],
        ]) {
      test(`${load.join(', then ')}: one guard runs, and nothing stays busy`, async () => {
        const page = await open(NATIVE + ELEMENT, { load, replies: { a: HELD } });
        const idle = page.$('form').outerHTML;
        await expectOnePress(page, 'go', 'POST a');
        let finish;
        const done = page.window.AppButtons.busyUntil(
          page.$('#go'),
          new Promise((resolve) => (finish = resolve)),
        );
        await page.click('#go');
        finish();
        await done;
        expect([page.$('form').outerHTML, (await page.sent()).length, page.warnings]).to.deep.equal(
          [idle, 1, []],
        );
        if (other === GUARD) return;
        expect(page.$('#to')).to.be.instanceOf(page.window.AppButtons.AppButtonTo);
        await expectOnePress(page, 'to', 'POST a _method=put');
      });
    }
  }

  for (const entries of [
    ['guard', 'core'],
    ['core', 'guard'],
  ]) {
    test(`the entries ${entries.join(', then ')} work in one bundle`, async () => {
      const page = await open(NATIVE + ELEMENT, {
        load: [scriptOf(entries)],
        replies: { a: HELD },
      });
      await expectOnePress(page, 'go', 'POST a');
      await expectOnePress(page, 'to', 'POST a _method=put');
    });
  }

  test('sees its request to the end when the core arrives in the middle of it', async () => {
    const page = await open(NATIVE, { load: [GUARD], replies: { a: HELD } });
    await page.click('#go');
    await page.held();
    page.document.head.append(
      Object.assign(page.document.createElement('script'), { src: `/lib/${CORE}` }),
    );
    await until(() => page.window.AppButtons.AppButton);
    await page.click('#go');
    expect(await page.sent()).to.have.length(1);
    await page.release();
    await allIdle(page);
    await expectOnePress(page, 'go', 'POST a');
  });
});
