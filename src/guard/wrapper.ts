// The guard works on native controls. An element around one may speak for it through `Wrapper`.
// In the guard, a "button" is such a wrapper, or else the native control itself.
import type { UserInput } from '../dom/user-input.js';

export type Control = HTMLButtonElement | HTMLAnchorElement | HTMLInputElement;

// Symbols, as these members are not for pages.
export const readIntent = Symbol('readIntent');
export const isDisabled = Symbol('isDisabled');
export const isLoading = Symbol('isLoading');
export const showState = Symbol('showState');
export const objectTo = Symbol('objectTo');
export const noteSent = Symbol('noteSent');

/** A wrapper's own reason to stop a press that the guard would let through. */
export interface Objection {
  /** A question waits until the form is valid. A refusal does not. */
  isQuestion: boolean;
  /** Asks, or reports the refusal. `repeat` makes the press again. */
  raise(repeat: () => void): void;
}

/** Says whether the user is pressing again, after the `first` input. */
export type RepeatTest = (first: UserInput | undefined) => boolean;

export interface Wrapper extends HTMLElement {
  /** Reading this brings the control up to date, if anything has changed. */
  readonly control: Control;
  /** Whether the page has turned it off. */
  readonly [isDisabled]: boolean;
  /** Whether the page keeps it busy. */
  readonly [isLoading]: boolean;
  /** What it asks for now, beyond what its control says. The guard only compares these. */
  [readIntent](): object;
  /** Called for each event of a press. It changes nothing. */
  [objectTo](event: Event, isRepeat: RepeatTest): Objection | undefined;
  /** Called when its request has left. */
  [noteSent](): void;
  /** Called when it has turned busy or idle, or its form guarded or free. */
  [showState](): void;
}

export function isWrapper(node: unknown): node is Wrapper {
  return !!(node as Partial<Wrapper> | null | undefined)?.[readIntent];
}

export function wrapperOf(control: Node | null | undefined): Wrapper | undefined {
  const parent = control?.parentNode;
  return isWrapper(parent) ? parent : undefined;
}

export function controlOf(button: HTMLElement): Control {
  return isWrapper(button) ? button.control : (button as Control);
}

export function formSubmittedBy(control: Element): HTMLFormElement | undefined {
  const { type, form } = control as HTMLInputElement;
  return ((type === 'submit' || type === 'image') && form) || undefined;
}

export function tellSent(button: HTMLElement | undefined): void {
  if (isWrapper(button)) button[noteSent]();
}

const owners = new WeakMap<Element, Wrapper | undefined>();

/** A wrapper may have a form of its own, which stands elsewhere in the page: a detached form. */
export function setOwner(form: Element, owner: Wrapper | undefined): void {
  owners.set(form, owner);
}

/** The button whose detached form this is. */
export function ownerOf(form: Element): Wrapper | undefined {
  return owners.get(form);
}
