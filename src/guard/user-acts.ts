// Counts what the user does, to tell whether anything new has been done since a request left.
import { listen, originOf } from '../dom/listeners.js';
import { isForm } from '../dom/nodes.js';
import { currentInput, noteInput } from '../dom/user-input.js';

const CONTROL =
  'a[href],button,[role=button],input:is([type=submit],[type=image],[type=button],[type=reset])';

/** Rises with each press of a pointer or a key, and with each edit. */
let moment = 0;
let lastControlClick = -1;
let lastControl: WeakRef<HTMLElement> | undefined;
const lastEdits = new WeakMap<object, number>();

export function currentMoment(): number {
  return moment;
}

/** Whether the user has changed a field of the form after that moment. */
export function isEditedSince(form: HTMLFormElement | undefined, since: number): boolean {
  return (lastEdits.get(form!) ?? -1) > since;
}

/** Whether the last thing that the user did was to press a button or a link. */
export function isAfterControlClick(): boolean {
  return lastControlClick === moment;
}

export function lastControlClicked(): HTMLElement | undefined {
  return isAfterControlClick() ? lastControl?.deref() : undefined;
}

/** Whether the user has edited the form, and has pressed no button or link since. */
export function isAfterEdit(form: HTMLFormElement | undefined): boolean {
  return isEditedSince(form, lastControlClick);
}

export function isControl(node: EventTarget): node is HTMLElement {
  return !isForm(node) && !!(node as Partial<Element>).matches?.(CONTROL);
}

function noteEdit(event: Event): void {
  moment++;
  for (const node of event.composedPath()) {
    const form = isForm(node) ? node : (node as Partial<HTMLInputElement>).form;
    if (isForm(form)) lastEdits.set(form, moment);
  }
}

export function noteClick(event: Event): void {
  noteInput(event);
  if (!event.isTrusted) return;
  // Its click listeners see the new value before there is an `input` event.
  if (originOf(event).matches?.('[type=checkbox],[type=radio]')) return noteEdit(event);
  const control = event.composedPath().find(isControl);
  if (!control) return;
  lastControl = new WeakRef(control);
  lastControlClick = moment;
}

export function trackUserActs(target: EventTarget): void {
  for (const type of ['pointerdown', 'keydown']) {
    listen(target, type, (event) => event.isTrusted && moment++);
  }
  // A widget passes the user's choice on with an event of its own. The browser's `change` adds
  // nothing to its `input`.
  listen(target, 'input', (event) => (event.isTrusted || currentInput()) && noteEdit(event));
  listen(target, 'change', (event) => !event.isTrusted && currentInput() && noteEdit(event));
}
