import { safely } from '../dom/nodes.js';
import { READ_AROUND_FORM, READ_ON_FORM } from '../dom/library-data.js';
import type { Submission } from '../guard/submission.js';
import { ownerOf } from './form-store.js';

/** Gives a detached form, for one submission, what libraries would read on a form in its button's place. */
export function lendAttributes({ edits }: Submission, form: HTMLFormElement): void {
  const control = ownerOf(form)?.control;
  if (!control) return;
  for (const name of [...READ_ON_FORM, ...READ_AROUND_FORM]) {
    const holder = READ_ON_FORM.includes(name) ? control : control.closest(`[${name}]`);
    if (holder) edits.setAttribute(form, name, safely(holder).getAttribute(name));
  }
}
