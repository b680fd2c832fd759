// Unpoly takes every field inside a form, and its first submit button where nobody pressed one,
// whichever form those belong to. These narrow its selectors, so that it passes over button-tos.
import { afterListeners } from '../../dom/listeners.js';
import { libraryOf } from '../shared/library.js';

type SelectorList = 'fieldSelectors' | 'submitButtonSelectors';

interface Unpoly {
  form: { config: Record<SelectorList, string[]> };
}

const PRESSED = 'data-app-pressed';

/** Found by its shape, as a subclass has a tag of its own: in a form, or with a shared one. */
const CONTROL_OF_BUTTON_TO =
  ':is(form *,[form]):not(app-button)>[form]:is([data-app-part],[data-app-overrides])';

const EXCLUDED: Record<SelectorList, string> = {
  fieldSelectors: ':not([type=hidden][form=""])',
  submitButtonSelectors: `:not(${CONTROL_OF_BUTTON_TO}:not([${PRESSED}]))`,
};

export function unpolyOf(view: Window): Unpoly | undefined {
  return libraryOf(view, 'up', 'form');
}

/** It may be called again, for selectors that the page has added since. */
export function narrowSelectors(view: Window): void {
  const config = unpolyOf(view)?.form.config;
  if (!config) return;
  for (const [list, excluded] of Object.entries(EXCLUDED) as [SelectorList, string][]) {
    config[list] = config[list].map((each) => (each.endsWith(excluded) ? each : each + excluded));
  }
}

/** Lets Unpoly take this control for the submitter, while the page has this event. */
export function admitSubmitter(control: Element, event: Event): void {
  control.setAttribute(PRESSED, '');
  afterListeners(event, () => control.removeAttribute(PRESSED));
}
