import { elementsOf } from '../dom/nodes.js';
import { isHiddenInput } from '../dom/parts.js';

/** One name and value of a form's data. */
export type Field = [name: string, value: string];

/** The same in data that a library has read, where a value may be a file. */
export type Entry = [name: string, value: unknown];

export function fieldOf({ name, value }: { name: string; value: string }): Field {
  return [name, value];
}

const inputs = new WeakMap<Field, HTMLInputElement>();

/** Notes the hidden input that a field was read from. */
export function fieldFrom(input: HTMLInputElement, field = fieldOf(input)): Field {
  inputs.set(field, input);
  return field;
}

export function inputOf(field: Field): HTMLInputElement | undefined {
  return inputs.get(field);
}

export function hiddenFields(nodes: Iterable<Node>): Field[] {
  return [...nodes]
    .filter(isHiddenInput)
    .filter((input) => input.name && !input.disabled)
    .map((input) => fieldFrom(input));
}

/** Whether the element adds its value to a request whichever button is pressed. */
export function isFilledField({ name, type, disabled, checked }: HTMLInputElement): boolean {
  const isButton = /^(submit|image|button|reset)$/.test(type);
  return !!name && !disabled && !isButton && (checked || !/^(checkbox|radio)$/.test(type));
}

/** A form's fields, read without the `formdata` event that `FormData` would show to the page. */
export function fieldsOf(form: HTMLFormElement): Field[] {
  return elementsOf(form).filter(isFilledField).map(fieldOf);
}

export function countOf(entries: Entry[], [name, value]: Entry): number {
  return entries.filter((entry) => entry[0] === name && entry[1] === value).length;
}

/** `entries` with one entry fewer for each of `unwanted`. */
export function without(entries: Entry[], unwanted: Field[]): Entry[] {
  const left = new Map<string, number>();
  const names = new Set(unwanted.map(([name]) => name));
  const keyOf = (entry: Entry): string => JSON.stringify(entry);
  for (const field of unwanted) left.set(keyOf(field), (left.get(keyOf(field)) ?? 0) + 1);
  return entries.filter((entry) => {
    const count = names.has(entry[0]) && left.get(keyOf(entry));
    if (count) left.set(keyOf(entry), count - 1);
    return !count;
  });
}

export function replaceEntries(data: FormData, entries: Entry[]): void {
  for (const name of new Set(data.keys())) data.delete(name);
  for (const [name, value] of entries) data.append(name, value as string);
}
