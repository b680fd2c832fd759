import { type Button, buttonOf } from '../core/button.js';
import { ownerOf } from './form-store.js';

const lastSubmitters = new WeakMap<HTMLFormElement, WeakRef<Element> | null>();

export function noteSubmitter(form: HTMLFormElement, submitter: Element | null): void {
  lastSubmitters.set(form, submitter && new WeakRef(submitter));
}

/** The native submitter of the form's latest submission, which need not be one of our controls. */
export function submitterOf(form: HTMLFormElement): Element | undefined {
  return lastSubmitters.get(form)?.deref();
}

/** The button behind the form's latest submission. A detached form always has its own. */
export function pressedButton(form: HTMLFormElement): Button | undefined {
  return ownerOf(form) ?? buttonOf(submitterOf(form));
}

/** The value that the latest submission uses: the submitter's `form*` attribute, else the form's. */
export function submissionAttribute(
  form: HTMLFormElement,
  name: 'action' | 'method' | 'target',
): string | null {
  return submitterOf(form)?.getAttribute(`form${name}`) ?? form.getAttribute(name);
}
