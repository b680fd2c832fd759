import { type Attributes, writeAttribute } from '../core/attributes.js';
import type { Button } from '../core/button.js';
import { createPart, partOf } from '../core/parts.js';
import { type FormStore, ownerOf, placeForm, storeOf } from './form-store.js';
import type { Intent } from './intent.js';
import { nativeMethod } from './method.js';
import { rootOf } from '../core/dom.js';
import { resolveAction } from './urls.js';

/** Chromium's cost grows faster than linearly with the controls that are tied to a form by id. */
const EAGER_FORMS = 200;

let lastId = 0;

function unusedId(button: Button): string {
  let id: string;
  do id = `app-form-${++lastId}`;
  while (rootOf(button).getElementById(id));
  return id;
}

/** Whether an element other than the button's own form has the id. Leftovers of clones don't count. */
export function isIdTaken(button: Button, id: string): boolean {
  return [...rootOf(button).querySelectorAll(`#${CSS.escape(id)}`)].some((element) => {
    const owner = ownerOf(element);
    return !partOf(element) || (owner !== button && owner?.isConnected);
  });
}

export function hasRoomForForm(button: Button): boolean {
  return storeOf(button).owners.size < EAGER_FORMS;
}

/**
 * The form of one `<app-button-to>`. It has no inputs: its fields are added when its data is read,
 * so they are never stale, and none can hide a property of the form.
 */
export class DetachedForm {
  readonly #button: Button;
  readonly #form: HTMLFormElement;
  #store?: FormStore;
  #generatedId?: string;

  constructor(button: Button) {
    this.#button = button;
    this.#form = createPart(button, 'form', 'form');
    // A page in a legacy encoding would mangle every character outside that encoding.
    this.#form.acceptCharset = 'UTF-8';
  }

  get generatedId(): string {
    return (this.#generatedId ??= unusedId(this.#button));
  }

  /** Puts the form in the host of the button's root, as the request describes it. */
  attach(id: string, { action, method }: Intent, given: Attributes): void {
    const button = this.#button;
    const form = this.#form;
    const url = resolveAction(action, button)!;
    // A GET carries its query as fields, the one way that browsers and libraries all keep it.
    if (method === 'get') url.search = '';

    writeAttribute(form, 'id', id);
    writeAttribute(form, 'action', url.href);
    writeAttribute(form, 'method', nativeMethod(method));
    writeAttribute(form, 'target', given.target?.trim());
    writeAttribute(form, 'enctype', given.enctype?.trim());

    const store = storeOf(button);
    if (store !== this.#store) this.detach();
    this.#store = store;
    store.owners.set(form, button);
    placeForm(store, form, button);
  }

  detach(): void {
    this.#store?.owners.delete(this.#form);
    // A field named `remove` would hide that method of the form.
    this.#form.parentNode?.removeChild(this.#form);
    this.#store = undefined;
  }
}
