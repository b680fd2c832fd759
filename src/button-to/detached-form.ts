import type { Button } from '../button/button.js';
import { writeAttribute } from '../dom/attributes.js';
import { rootOf, safely, unshadowed } from '../dom/nodes.js';
import { markPart, partOf } from '../dom/parts.js';
import { ownerOf, setOwner } from '../guard/wrapper.js';
import { type FormStore, placeForm, storeOf } from '../request/form-store.js';
import { isMarkedFallback } from './fallback-form.js';

/** Chromium's cost grows faster than linearly with the controls that are tied to a form by id. */
const EAGER_FORMS = 200;

let lastId = 0;

function unusedId(button: Button): string {
  let id: string;
  do id = `app-form-${++lastId}`;
  while (rootOf(button).getElementById(id));
  return id;
}

/** Whether an element other than the button's own form has the id. Clones and fallbacks don't count. */
export function isIdTaken(button: Button, id: string): boolean {
  const selector = `[id="${id.replace(/["\\\n]/g, '\\$&')}"]`;
  return [...rootOf(button).querySelectorAll(selector)].some((element) => {
    const owner = ownerOf(element);
    if (!partOf(safely(element))) return !isMarkedFallback(element);
    return owner !== button && owner?.isConnected;
  });
}

export function hasRoomForForm(button: Button): boolean {
  return storeOf(button).forms.size < EAGER_FORMS;
}

/** The attributes of a detached form. */
export type FormAttributes = Record<
  'id' | 'action' | 'method' | 'target' | 'enctype',
  string | undefined
>;

/** The form of one `<app-button-to>`, which lives in the host of the button's root. */
export class DetachedForm {
  readonly element: HTMLFormElement;
  readonly #button: Button;
  #store?: FormStore;
  #generatedId?: string;

  constructor(button: Button) {
    this.#button = button;
    this.element = button.ownerDocument.createElement('form');
    // Reading any member of the form itself makes Chromium keep a live list of its fields, and it
    // goes through all such lists at each later change to the page.
    const form = markPart(unshadowed(this.element), 'form');
    // A page in a legacy encoding would mangle every character outside that encoding.
    form.setAttribute('accept-charset', 'UTF-8');
  }

  get generatedId(): string {
    return (this.#generatedId ??= unusedId(this.#button));
  }

  get isAttached(): boolean {
    return !!this.#store;
  }

  attach(attributes: FormAttributes): void {
    const form = unshadowed(this.element);
    for (const [name, value] of Object.entries(attributes)) writeAttribute(form, name, value);

    const store = storeOf(this.#button);
    if (store !== this.#store) this.detach();
    this.#store = store;
    store.forms.add(this.element);
    setOwner(this.element, this.#button);
    placeForm(store, this.element);
  }

  detach(): void {
    setOwner(this.element, undefined);
    this.#store?.forms.delete(this.element);
    this.#store?.lodgings.delete(this.element);
    unshadowed(this.element).remove();
    this.#store = undefined;
  }
}
