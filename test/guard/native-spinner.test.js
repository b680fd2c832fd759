import { HELD, openGuarded, withGuardAlone } from '../support/guard.js';
import { expect, test, until } from '../support/page.js';

const SPINNER = '[data-app-part=spinner]';
const form = (button = '<button id="go">Go on</button>') =>
  `<form action="a" method="post">${button}</form>`;

async function press(markup, options) {
  const page = await openGuarded(markup, {
    load: withGuardAlone(),
    replies: { a: HELD },
    ...options,
  });
  await page.key('Enter', '#go');
  await page.held();
  return page;
}

const styleOf = (page, selector) => page.window.getComputedStyle(page.$(selector));
const isLabelHidden = (page) => styleOf(page, '#go').webkitTextFillColor === 'rgba(0, 0, 0, 0)';
const isShown = (page) => !!page.$(SPINNER) && styleOf(page, SPINNER).visibility === 'visible';

function isOnButton(page) {
  const [spinner, button] = [SPINNER, '#go'].map((each) => page.$(each) && page.boxOf(each));
  const isNear = (start, end) =>
    Math.abs(spinner[start] + spinner[end] - button[start] - button[end]) < 3;
  return isShown(page) && isNear('left', 'right') && isNear('top', 'bottom') && isLabelHidden(page);
}

describe("a native button's spinner", () => {
  test('scrolls with its button, and is hidden with it', async () => {
    const gap = '<p style="height: 300px"></p>';
    const page = await press(
      `${gap.replace('300', '150')}<main style="height: 100px; overflow: auto"><br><br>${form()}${gap}</main>`,
    );
    for (const [top, expected] of [
      [0, isOnButton],
      [20, isOnButton],
      [120, (page) => !isShown(page)],
      [0, isOnButton],
    ]) {
      page.$('main').scrollTop = top;
      await until(() => expected(page), `the spinner at ${top}`);
    }
  });

  for (const style of [
    'html { zoom: 1.25 }',
    'body { zoom: 1.5 }',
    'form { scale: 0.9 }',
    '* { animation: none !important }',
  ]) {
    test(`is on its button under ${style}`, async () => {
      const page = await press(form(), {
        head: `<style>form { margin: 120px 200px } ${style}</style>`,
      });
      await until(() => isOnButton(page));
    });
  }

  test('follows a move that changes nothing in the DOM', async () => {
    const page = await press(form(), { head: '<style></style>' });
    await until(() => isOnButton(page));
    page.document.styleSheets[0].insertRule('form { margin: 90px }');
    await until(() => isOnButton(page));
  });

  test('hides a text shadow, and gives way to a new label', async () => {
    const page = await press(
      form('<button id="go" style="text-shadow: 1px 1px red">Upload</button>'),
    );
    await until(() => isOnButton(page));
    expect(styleOf(page, '#go').textShadow).to.equal('none');
    page.$('#go').textContent = 'Uploading 42%';
    await until(() => !isShown(page) && !isLabelHidden(page));
  });

  for (const look of ['', 'class="app-button"']) {
    test(`is left out for <button hide-spinner ${look}>`, async () => {
      const page = await press(
        form(`<button id="go" hide-spinner ${look}>Go</button><button>Other</button>`),
        { load: ['app-buttons.js'] },
      );
      await until(() => page.$('[data-app-waiting]'));
      await page.settle();
      expect([isShown(page), isLabelHidden(page), styleOf(page, '#go').cursor]).to.deep.equal([
        false,
        false,
        'progress',
      ]);
    });
  }

  test('leaves the label in a modal dialog where there is no top layer for it', async () => {
    const script = `delete HTMLElement.prototype.showPopover; document.querySelector('dialog').showModal()`;
    const page = await press(
      `<dialog>${form('<button id="go">Go</button><button>Other</button>')}</dialog>`,
      { script },
    );
    await until(() => page.$('[data-app-waiting]'));
    await page.settle();
    expect([isShown(page), isLabelHidden(page)]).to.deep.equal([false, false]);
  });
});
