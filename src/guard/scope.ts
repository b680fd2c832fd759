// Which forms and buttons the guard looks after.
import { elementsOf } from '../core/dom.js';
import { ownerOf } from '../request/form-store.js';
import { wrapperOf } from '../request/wrapper.js';

/** Any other form is none of our business. */
export function isLookedAfter(form: HTMLFormElement): boolean {
  return elementsOf(form).some(wrapperOf);
}

/** The button behind a submission of this form. A detached form always has its own. */
export function buttonBehind(
  form: HTMLFormElement,
  submitter?: HTMLElement | null,
): HTMLElement | undefined {
  return ownerOf(form) ?? wrapperOf(submitter);
}
