// A hidden input in a host or a button-to is in no form, so each form that sends it holds a copy.
// A listener of the page may fill either one, as Symfony's does with its token.
import { type Attributes, attributesOf, writeAttribute } from '../dom/attributes.js';
import { type Field, fieldFrom, inputOf } from './fields.js';

/** What is sent, and what a page finds an input by. Others, such as `x-model`, would act twice. */
const COPIED = /^(type|name|value|class|data-.+)$/;

/** What the page writes on a copy stays, until it changes that attribute of the original. */
class InputCopy {
  readonly input: HTMLInputElement;
  readonly original: HTMLInputElement;
  #seen: Attributes = {};

  constructor(original: HTMLInputElement) {
    this.original = original;
    this.input = original.ownerDocument.createElement('input');
    // jQuery and htmx read a form's fields one by one, and no event tells of that.
    Object.defineProperty(this.input, 'value', {
      configurable: true,
      get: () => this.update(),
      set: (value: string | null) => {
        this.update();
        this.input.defaultValue = value ?? '';
      },
    });
  }

  /** Takes over what has changed in the original, and gives the value to send. */
  update(): string {
    const now = attributesOf(this.original);
    for (const name in { ...this.#seen, ...now }) {
      const hasChanged = now[name] !== this.#seen[name];
      if (hasChanged && COPIED.test(name)) writeAttribute(this.input, name, now[name]);
    }
    this.#seen = now;
    return this.input.defaultValue;
  }

  /** The value to send, given the one that was read from the original. */
  valueFor(read: string): string {
    return read === (this.#seen.value ?? '') ? this.input.defaultValue : read;
  }
}

/** By form, and then by original. */
const copies = new WeakMap<HTMLFormElement, WeakMap<HTMLInputElement, InputCopy>>();

function existingCopy(form: HTMLFormElement, field: Field): InputCopy | undefined {
  const original = inputOf(field);
  return original && copies.get(form)?.get(original);
}

/** The form's copy of the input that a field was read from, if that still has the field's value. */
export function copyFor(form: HTMLFormElement, field: Field): HTMLInputElement | undefined {
  const original = inputOf(field);
  if (original?.name !== field[0]) return;
  const copy = existingCopy(form, field) ?? new InputCopy(original);
  copies.set(form, (copies.get(form) ?? new WeakMap()).set(original, copy));
  return copy.update() === field[1] ? copy.input : undefined;
}

/** The field, with what the page has written in the form's copy. */
export function asFilled(form: HTMLFormElement, field: Field): Field {
  const copy = existingCopy(form, field);
  return copy ? fieldFrom(copy.original, [field[0], copy.valueFor(field[1])]) : field;
}

/** The field, with what the page has written in the copy or, since it was read, in the original. */
export function readAgain(form: HTMLFormElement, field: Field): Field {
  const copy = existingCopy(form, field);
  return copy ? fieldFrom(copy.original, [field[0], copy.update()]) : field;
}
