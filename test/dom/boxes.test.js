import { HELD, openGuarded, stopClock } from '../support/guard.js';
import { test, until } from '../support/page.js';
import { NOTICE } from '../support/question.js';

const MARKUP = `<form action="a" method="post" style="margin: 100px 40px">
    <app-button id="go">Go</app-button><app-button id="other" name="other">Other</app-button>
    <app-button id="more" type="button" popovertarget="menu" tooltip="Other ways">More</app-button>
  </form>
  <div id="menu" class="app-button-menu" popover><button>Item</button></div>`;

const isNear = (one, other) => Math.abs(one - other) < 2;
const isGap = (size) => size > 0 && size < 10;

for (const style of ['html { zoom: 1.25 }', 'body { zoom: 1.5 }', 'html { zoom: 0.8 }']) {
  test(`a tooltip, a menu and a notice stand beside their button under ${style}`, async () => {
    const page = await openGuarded(MARKUP, {
      load: ['app-buttons.min.js'],
      head: `<style>${style}</style>`,
      replies: { a: HELD },
    });
    const stands = (overlay, button, isRight) =>
      until(() => page.$(overlay) && isRight(page.boxOf(overlay), page.boxOf(button)), overlay);
    const isBelow = (box, button) =>
      isNear(box.left, button.left) && isGap(box.top - button.bottom);

    await page.key('Tab', '#other');
    await stands(
      '.app-button-tooltip',
      '#more',
      (box, { left, right, top }) =>
        isNear(box.left + box.right, left + right) && isGap(top - box.bottom),
    );
    await page.click('#more');
    await stands('#menu', '#more', isBelow);
    await page.key('Escape');

    stopClock(page);
    await page.click('#go');
    await page.held();
    await page.click('#other');
    await stands(NOTICE, '#other', isBelow);
  });
}
