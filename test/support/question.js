import { until } from './page.js';

export const NOTICE = '[data-app-part=notice]';
export const WITHDRAWN = 'The page has changed, so nothing was sent.';
export const CHANGED = 'The page has changed. Please confirm again.';

/** Waits for the dialog to be open and to have made its entrance. */
export async function dialogOf(page) {
  const dialog = await until(() => page.$('.app-dialog:modal'), 'the dialog');
  await until(() => !dialog.getAnimations({ subtree: true }).length, 'its entrance');
  return dialog;
}

export const wordsOf = (dialog) => [...dialog.children].map((child) => child.textContent);

/** Presses Confirm for as long as a dialog is open, and says how often that was. */
export async function confirmAll(page) {
  let count = 0;
  for (await page.settle(); page.$('.app-dialog'); await page.settle()) {
    if (++count > 2) throw new Error('It asked a third time.');
    await page.key('Enter', '.app-dialog button:last-child');
  }
  return count;
}
