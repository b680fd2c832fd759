// Tells screen readers and the page's listeners when a button turns busy or idle.
import { announce } from '../dom/announcer.js';
import { emit } from '../dom/events.js';
import { labelFor } from '../dom/labels.js';

/** The buttons that have been reported busy, each with the function that ends its announcement. */
const reported = new WeakMap<HTMLElement, (() => void) | undefined>();

export function endAnnouncement(button: HTMLElement): void {
  reported.get(button)?.();
}

/** Reports only a change. A button that starts busy, in its first update, has none to report. */
export function reportState(button: HTMLElement, busy: boolean, isFirstUpdate: boolean): void {
  if (busy === reported.has(button)) return;
  endAnnouncement(button);
  const isNews = !isFirstUpdate && button.isConnected;
  if (!busy) reported.delete(button);
  else reported.set(button, isNews ? announce(labelFor(button, 'busy'), button) : undefined);
  if (!isFirstUpdate) emit(button, 'app-busy-change', { busy });
}
