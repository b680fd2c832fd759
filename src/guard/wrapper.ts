// The guard works on native controls. An element around one may speak for it through this interface.
// Below `control/`, a "button" is such a wrapper, or else the native control itself.
import type { Intent } from '../request/intent.js';

export type Control = HTMLButtonElement | HTMLAnchorElement | HTMLInputElement;

// Symbols, as these members are not for pages.
export const readIntent = Symbol('readIntent');
export const isDisabled = Symbol('isDisabled');
export const isLoading = Symbol('isLoading');
export const showState = Symbol('showState');

export interface Wrapper extends HTMLElement {
  /** Reading this brings the control up to date, if anything has changed. */
  readonly control: Control;
  /** Whether the page has turned it off. */
  readonly [isDisabled]: boolean;
  /** Whether the page keeps it busy. */
  readonly [isLoading]: boolean;
  /** What it asks for now, beyond what its control says. */
  [readIntent](): Intent;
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

/** A native control asks for nothing that the browser does not do by itself. */
export function intentOf(button: HTMLElement | undefined): Intent {
  return isWrapper(button) ? button[readIntent]() : {};
}

export function formSubmittedBy(control: Element): HTMLFormElement | undefined {
  const { type, form } = control as HTMLInputElement;
  return ((type === 'submit' || type === 'image') && form) || undefined;
}
