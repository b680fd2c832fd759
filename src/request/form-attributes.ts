import { READ_AROUND_FORM, READ_ON_FORM } from '../dom/library-data.js';
import { safely } from '../dom/nodes.js';
import type { WrittenPress } from '../guard/request-writer.js';
import { ownerOf } from '../guard/wrapper.js';
import { type Field, inputOf } from './fields.js';
import { copyFor } from './input-copies.js';

/** Gives a detached form, for one submission, what libraries would read on a form in its button's place. */
export function lendAttributes({ edits, form }: WrittenPress): void {
  const control = ownerOf(form)?.control;
  if (!control) return;
  for (const name of [...READ_ON_FORM, ...READ_AROUND_FORM]) {
    const holder = READ_ON_FORM.includes(name) ? control : control.closest(`[${name}]`);
    if (holder) edits.setAttribute(form, name, safely(holder).getAttribute(name));
  }
}

/** Gives the copies of hidden inputs their ids, for one submission, as an id must not stay doubled. */
export function lendIds({ edits, form }: WrittenPress, fields: Field[]): void {
  for (const field of fields) {
    const id = inputOf(field)?.id;
    const copy = id && copyFor(form, field);
    if (copy) edits.setAttribute(copy, 'id', id);
  }
}
