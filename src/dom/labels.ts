import { safely } from './nodes.js';
import { type Labels, settings } from './settings.js';

export type LabelName = keyof Labels;

const ENGLISH: Record<LabelName, string> = {
  busy: 'Loading',
  confirm: 'Confirm',
  cancel: 'Cancel',
  resend: 'Your last request may still be under way. Send this one as well?',
  waiting: 'Not sent, as the last request is still under way.',
  changed: 'The page has changed. Please confirm again.',
  withdrawn: 'The page has changed, so nothing was sent.',
};

/** Gives a label in the language of an element, if it knows that language. */
export type Translator = (near: Element, name: LabelName) => string | undefined;

/** On the global object, so that the languages' script serves any other, in either order. */
const TRANSLATOR = Symbol.for('app-buttons.translator');
const scope = globalThis as { [TRANSLATOR]?: Translator };

export function supplyTranslator(translator: Translator): void {
  scope[TRANSLATOR] = translator;
}

/** The page's `labels` come first, then the language around the element, then English. */
export function pageLabel(near: Element, name: LabelName): string {
  return settings().labels?.[name] || scope[TRANSLATOR]?.(near, name) || ENGLISH[name];
}

/** The same, unless the button has a `*-label` of its own. */
export function labelFor(button: Element, name: LabelName): string {
  return safely(button).getAttribute(`${name}-label`) || pageLabel(button, name);
}
