import { elementsOf, safely } from '../core/dom.js';
import { isHiddenInput, partOf } from '../core/parts.js';
import { isTokenName } from '../request/csrf.js';
import { intentOf, type Wrapper } from '../request/wrapper.js';

/** Attributes that do not tell one record from another: the look, the state and bookkeeping. */
const IGNORED =
  /^(aria-|data-(app|phx|htmx)-|icon|(type|form|style|title|variant|appearance|size|block|spinner|loading|confirm|autofocus|role|tabindex|novalidate)$)|(class|label|disabled)$/;

export function mayNameRecord(attribute: string): boolean {
  return !IGNORED.test(attribute);
}

/**
 * Sums up what a button acts on: its attributes, its form's, and the hidden fields of both. The
 * label is no part of this. A morph that reuses the element for another row changes the result.
 */
export function recordOf(button: Wrapper): string {
  const { control } = button;
  // A form that we made only repeats the button.
  const hasPageForm = !intentOf(button).fields || button.hasAttribute('form');
  const form = hasPageForm ? (control as HTMLButtonElement).form : null;

  const attributes = [button, partOf(control) ? null : control, form]
    .flatMap((element) => (element ? [...safely(element).attributes] : []))
    .filter(({ name }) => mayNameRecord(name));
  const fields = [...button.querySelectorAll('input'), ...(form ? elementsOf(form) : [])]
    .filter(isHiddenInput)
    .filter(({ name }) => !isTokenName(name));
  const pairs = [...attributes, ...fields].map(({ name, value }) => `${name}=${value}`);
  return [...new Set(pairs)].sort().join('\n');
}
