// What the page writes on a busy button is still there when the button is idle.
import { expect, open, test } from '../support/page.js';

const CONTENTS = { made: 'Pay', authored: '<button>Pay</button>' };

/** Runs `meanwhile` while the button is busy. */
async function whileBusy(button, meanwhile) {
  await button.busyUntil(
    button.updateComplete.then(async () => {
      await button.updateComplete;
      expect(button.control.getAttribute('aria-disabled')).to.equal('true');
      await meanwhile?.();
    }),
  );
  await button.updateComplete;
  expect(button.busy).to.equal(false);
}

describe("the page's own attribute on a busy button", () => {
  for (const [kind, content] of Object.entries(CONTENTS)) {
    test(`stays on an element with a ${kind} control, and on that control`, async () => {
      const page = await open('<main></main>');
      const fresh = () => {
        page.$('main').innerHTML = `<app-button>${content}</app-button>`;
        return page.$('app-button');
      };
      const lockOf = ({ control }) => control.getAttribute('aria-disabled');

      for (const target of ['app-button', 'button']) {
        for (const value of ['true', 'false']) {
          const write = () => page.$(target).setAttribute('aria-disabled', value);
          let button = fresh();
          await whileBusy(button, write);
          expect(lockOf(button), `written on ${target}`).to.equal(value);
          await whileBusy(button);
          expect(lockOf(button), `on ${target}, after the next request`).to.equal(value);
          await whileBusy(button, () => page.$(target).removeAttribute('aria-disabled'));
          expect(lockOf(button), `taken off ${target}`).to.equal(null);

          button = fresh();
          write();
          await whileBusy(button);
          expect(lockOf(button), `written on ${target} before`).to.equal(value);
        }
      }

      const button = fresh();
      await whileBusy(button, () => button.control.setAttribute('data-busy', ''));
      expect([button.control.dataset.busy, lockOf(button)]).to.deep.equal(['', null]);
    });
  }

  test("gives way to the element's own, and is not lost when the element only changes its look", async () => {
    const page = await open('<app-button>Pay</app-button>');
    const button = page.$('app-button');
    const isDisabledAfter = (change) => (change(), button.control.disabled);
    expect([
      isDisabledAfter(() => (button.control.disabled = true)),
      isDisabledAfter(() => (button.className = 'wide')),
      isDisabledAfter(() => (button.disabled = true)),
      isDisabledAfter(() => (button.disabled = false)),
    ]).to.deep.equal([true, true, true, false]);
  });

  test('stays when React writes it', async () => {
    const page = await open('<main></main>', { load: ['app-buttons.js', 'react.js'] });
    const { createElement: h, createRoot, flushSync } = page.window.React;
    const root = createRoot(page.$('main'));
    for (const view of [
      (lock) => h('app-button', { key: 'element', ...lock }, 'Pay'),
      (lock) => h('app-button', { key: 'control' }, h('button', lock, 'Pay')),
    ]) {
      const render = (isPaid) => flushSync(() => root.render(view({ 'aria-disabled': isPaid })));
      render(false);
      await whileBusy(page.$('app-button'), () => render(true));
      expect(page.$('button').getAttribute('aria-disabled')).to.equal('true');
    }
  });
});
