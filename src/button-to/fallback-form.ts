// For browsers with no script, a server ties a button-to's control to a form of the server's own.
import type { Button } from '../button/button.js';
import { isForm, rootOf, safely } from '../dom/nodes.js';
import { ownerOf } from '../guard/wrapper.js';
import { fallbackForms } from '../request/form-store.js';

const UNTOUCHED_CONTROL = '[form]:not([type=hidden],[data-app-part],[data-app-overrides])';

/** A form with this mark gives its id up to the button-to whose `form-id` that is. */
export function isMarkedFallback(element: Element): boolean {
  return safely(element).hasAttribute('data-app-fallback');
}

/** The id of the fallback form, while the control is still exactly as the server wrote it. */
export function fallbackIdOf(button: Button): string | undefined {
  const id = button.querySelector(UNTOUCHED_CONTROL)?.getAttribute('form');
  if (!id) return;
  const form = rootOf(button).getElementById(id);
  // The button needs its own form at once in two cases. If the named form stands around it, Enter
  // in that form would press it. If there is no such form, the fields that name its `form-id` have none.
  const canWait = form ? !safely(form).contains(button) : !button.hasAttribute('form-id');
  return canWait && (!form || !ownerOf(form)) ? id : undefined;
}

/** Remembers the fallback form for its token, and frees the id that the button's own form needs. */
export function retireFallback(button: Button, ownId: string): void {
  const root = rootOf(button);
  const fallback = root.getElementById(fallbackIdOf(button) ?? ownId);
  if (isForm(fallback) && !ownerOf(fallback)) fallbackForms.set(button, fallback);
  if (!button.hasAttribute('form-id')) return;
  for (const form of root.querySelectorAll('[data-app-fallback]')) {
    if (safely(form).getAttribute('id') === ownId) safely(form).removeAttribute('id');
  }
}
