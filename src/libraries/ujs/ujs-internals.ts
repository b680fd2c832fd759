// The private state of rails-ujs and jquery-ujs, as read in 7.1.6 and 1.2.3. A version that keeps
// it elsewhere ignores what is written here.
import type { JQuery } from './jquery-ujs.js';

/** Both take the button that was last clicked for the submitter, which it may not be. */
export function tellSubmitter(
  form: HTMLFormElement,
  submitter: HTMLButtonElement | null,
  $: JQuery | undefined,
): void {
  const data = {
    'ujs:submit-button': submitter?.name ? { name: submitter.name, value: submitter.value } : null,
    'ujs:submit-button-formaction': submitter?.getAttribute('formaction') ?? null,
    'ujs:submit-button-formmethod': submitter?.getAttribute('formmethod') ?? null,
  };
  if ($) $(form).data(data);
  else Object.assign(((form as { _ujsData?: object })._ujsData ??= {}), data);
}

/** Imported as a module, rails-ujs has no global but this one. */
export function hasRailsUjs(view: Window): boolean {
  return '_rails_loaded' in view;
}
