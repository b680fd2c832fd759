import type { ReactiveElement } from '@lit/reactive-element';
import { isWrapper, type Wrapper, wrapperOf } from '../guard/wrapper.js';

/** Keys of the members that the elements offer to the rest of the package, and not to pages. */
export const buttonBrand = Symbol('button');
export const assignedParams = Symbol('params');

/** A button element, as the layers below `elements/` see it. */
export interface Button extends ReactiveElement, Wrapper {
  /** Reading this makes a detached form, if it is still to be made. */
  readonly form: HTMLFormElement | null;
  readonly [buttonBrand]: 'button' | 'button-to';
  /** The object that a button-to's `params` was set to, for as long as its attribute is unchanged. */
  readonly [assignedParams]?: object;
}

export function isButton(node: unknown): node is Button {
  return isWrapper(node);
}

export function isButtonTo(button: Button): boolean {
  return button[buttonBrand] === 'button-to';
}

/** The inputs that are a button-to's own fields. Those in an `<app-button>` belong to its form. */
export function hiddenInputsOf(button: Button): Element[] {
  if (!isButtonTo(button) || !button.firstElementChild) return [];
  return [...button.querySelectorAll('input[type=hidden]')];
}

/** The button that an event passes through. */
export function buttonIn(event: Event): Button | undefined {
  return event.composedPath().find(isButton);
}

/** The button whose control this is. */
export function buttonOf(control: Node | null | undefined): Button | undefined {
  return wrapperOf(control) as Button | undefined;
}
