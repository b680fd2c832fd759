import { elementsOf, unshadowed } from '../dom/nodes.js';
import { currentInput, type UserInput } from '../dom/user-input.js';
import { requestWriting } from './request-writer.js';
import { formSubmittedBy, isWrapper, readIntent } from './wrapper.js';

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

/** A library may write its busy text into a button's value. */
const BUTTON_TYPES = /^(submit|image|button|reset)$/;

/** What the press would send, as one text. Fields with no name count too, as a script may send them. */
export function summaryOf({ button, form }: Press): string {
  const values = (form ? (requestWriting?.pageElementsOf ?? elementsOf)(form) : [])
    .filter(({ type }) => !BUTTON_TYPES.test(type))
    .map((field) => {
      const { selectedOptions = [] } = field as Element as Partial<HTMLSelectElement>;
      return [
        field.name,
        String(field.value),
        field.checked,
        [...selectedOptions].map(({ value }) => value),
      ];
    });
  return JSON.stringify([
    form && unshadowed(form).getAttribute('action'),
    isWrapper(button) && button[readIntent](),
    values,
  ]);
}

/** Whether the input is one of the ways to send the form: a submit button, or a key in a field. */
function sendsForm({ event, origin }: UserInput, form: HTMLFormElement): boolean {
  const control = origin.closest?.<HTMLInputElement>('button,input,select,textarea');
  if (control?.form !== form) return false;
  return BUTTON_TYPES.test(control.type) ? !!formSubmittedBy(control) : event.type !== 'click';
}

/**
 * Whether the user is pressing again, after the `first` input. Anything else is the page going on
 * with the first press: by itself, or after the user has answered a dialog of its own.
 */
export function isUsersRepeat({ button, form }: Press, first: UserInput | undefined): boolean {
  const input = currentInput();
  if (!input || input === first || input.event.type === 'change') return false;
  const { origin } = input;
  return (
    origin === first?.origin || !!button?.contains(origin) || (!!form && sendsForm(input, form))
  );
}
