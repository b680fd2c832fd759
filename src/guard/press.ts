import { elementsOf, unshadowed } from '../dom/nodes.js';
import { currentInput, type UserInput } from '../dom/user-input.js';
import { requestWriting } from './request-writer.js';
import { formSubmittedBy } from './wrapper.js';

/** A click on a button, a submit event of a form, or a sender's use of a form without one. */
export interface Press {
  event?: Event;
  /** The button that shows its state. A native one does so only under `data-app-guard`. */
  button?: HTMLElement;
  /** The form that it submits. A link, or a button that submits nothing, has none. */
  form?: HTMLFormElement;
  /** The native control that submits that form. */
  submitter?: HTMLButtonElement | null;
}

/** An attribute of the form, such as `action`, unless the submitter overrides it. */
export function submitterAttribute({ form, submitter }: Press, name: string): string | null {
  return submitter?.getAttribute(`form${name}`) ?? unshadowed(form!).getAttribute(name);
}

const BUTTON_TYPES = /^(submit|image|button|reset)$/;

/**
 * The form's address and values, as one text. Fields with no name count too, as a script may send
 * them. Buttons do not, as a library may write its busy text into their values.
 */
export function valuesOf(form: HTMLFormElement): string {
  const values: unknown[] = [unshadowed(form).getAttribute('action')];
  for (const field of (requestWriting?.pageElementsOf ?? elementsOf)(form)) {
    if (BUTTON_TYPES.test(field.type)) continue;
    const { selectedOptions = [] } = field as Element as Partial<HTMLSelectElement>;
    values.push(field.name, String(field.value), field.checked);
    for (const { value } of selectedOptions) values.push(value);
  }
  return JSON.stringify(values);
}

/** Whether the input is one of the ways to send the form: a submit button, or a key in a field. */
function sendsForm({ event, origin }: UserInput, form: HTMLFormElement | undefined): boolean {
  const control = origin.closest?.<HTMLInputElement>('button,input,select,textarea');
  if (!form || control?.form !== form) return false;
  return BUTTON_TYPES.test(control.type) ? !!formSubmittedBy(control) : event.type !== 'click';
}

/** Whether the user has clicked this button or pressed Enter in a field. All else is the page's own doing. */
export function isUsersPress({ button, form }: Press): boolean {
  const input = currentInput();
  if (!input || !/^(click|submit)$/.test(input.event.type)) return false;
  return !!button?.contains(input.origin) || sendsForm(input, form);
}

/**
 * Whether the user is asking again after the `first` input, be it with a press or with a shortcut.
 * Anything else is the page going on with the first: by itself, or after a dialog of its own.
 */
export function isUsersRepeat({ button, form }: Press, first: UserInput | undefined): boolean {
  const input = currentInput();
  if (!input || input === first || input.event.type === 'change') return false;
  const { origin } = input;
  return origin === first?.origin || !!button?.contains(origin) || sendsForm(input, form);
}

export function viewOf({ button, form }: Press): Window {
  return (button ?? unshadowed(form!)).ownerDocument.defaultView ?? window;
}
