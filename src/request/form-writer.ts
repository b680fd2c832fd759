// Writes a request into its form as real HTML, so that any sender finds it there.
import { elementsOf, unshadowed } from '../dom/nodes.js';
import { isHiddenInput } from '../dom/parts.js';
import { TemporaryEdits } from '../dom/temporary-edits.js';
import { ownerOf } from '../guard/wrapper.js';
import { type Field, fieldOf, isFilledField } from './fields.js';
import { isHosted } from './form-store.js';
import { copyFor } from './input-copies.js';
import { type PlannedRequest, planRequest, type Source } from './plan.js';

const addedInputs = new WeakMap<HTMLFormElement, HTMLInputElement[]>();

/** The fields that are in the form only because we put them there. */
export function addedFields(form: HTMLFormElement): Field[] {
  return (addedInputs.get(form) ?? []).map(fieldOf);
}

/** The same as the browser has just read them: it does not wait for a copy to be updated. */
export function addedEntries(form: HTMLFormElement): Field[] {
  return (addedInputs.get(form) ?? []).map(({ name, defaultValue }) => [name, defaultValue]);
}

/** The form's elements, but for the inputs that we put there. */
export function pageElementsOf(form: HTMLFormElement): HTMLInputElement[] {
  const added = new Set(addedInputs.get(form));
  const elements = elementsOf(form);
  return added.size ? elements.filter((element) => !added.has(element)) : elements;
}

export function createInput(form: HTMLFormElement, [name, value]: Field): HTMLInputElement {
  const input = unshadowed(form).ownerDocument.createElement('input');
  return Object.assign(input, { type: 'hidden', name, value });
}

function setAddedFields(form: HTMLFormElement, first: Field[], last: Field[]): void {
  for (const input of addedInputs.get(form) ?? []) input.remove();
  const before = first.map((field) => createInput(form, field));
  const after = last.map((field) => copyFor(form, field) ?? createInput(form, field));
  unshadowed(form).prepend(...before);
  unshadowed(form).append(...after);
  addedInputs.set(form, before.concat(after));
}

/** Gives a button-to's own form its fields. They stay, as no other button uses that form. */
export function fillOwnForm(source: Source): void {
  const added = addedFields(source.form);
  const { query, fields } = planRequest(source, added);
  const isCurrent = JSON.stringify(added) === JSON.stringify(query.concat(fields));
  if (!isCurrent) setAddedFields(source.form, query, fields);
}

/** Writes the request until the returned edits are undone. */
export function writeRequest({ form, submitter }: Source, request: PlannedRequest): TemporaryEdits {
  const { action, method, query, fields, methodField } = request;
  const edits = new TemporaryEdits();
  const isOwnForm = !!ownerOf(form);
  setAddedFields(form, [], []);

  const replaced = new Set(request.replaced);
  const rivals = (replaced.size ? elementsOf(form) : []).filter(
    (field) => replaced.has(field.name) && isFilledField(field),
  );
  const methodInput = rivals.find(
    (field) => field.name === methodField?.[0] && isHiddenInput(field),
  );
  for (const field of rivals) {
    // Without its name a field is left out. Disabled, it would also lose focus.
    if (field === methodInput) edits.setAttribute(field, 'value', methodField![1]);
    else edits.setAttribute(field, 'name', '');
  }
  // A control that was written to work with no script carries the method field itself.
  if (methodField && submitter?.name === methodField[0])
    edits.setAttribute(submitter, 'name', null);

  setAddedFields(
    form,
    query,
    fields.filter((field) => !methodInput || field !== methodField),
  );
  if (!isOwnForm) edits.onUndo(() => setAddedFields(form, [], []));

  // A sender that never looks at the submitter must not take these fields to the form's own action.
  if (!isOwnForm && (request.isRedirected || isHosted(form))) {
    edits.setAttribute(form, 'action', action);
    edits.setAttribute(form, 'method', method);
  }
  return edits;
}
