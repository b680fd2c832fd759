import type { ReactiveElement } from 'lit';
import type { Attributes } from './attributes.js';

export type Control = HTMLButtonElement | HTMLAnchorElement | HTMLInputElement;

/** One name and value of a form's data. */
export type Field = [name: string, value: string];

/** What a button asks of the form that it submits. Whatever is absent, the form decides. */
export interface Request {
  action?: string;
  method?: string;
  /** Only an `<app-button-to>` has fields of its own. Throws if `params` cannot be sent. */
  fields?: () => Field[];
}

/** The key of the one method that the elements offer to the rest of the package, and not to pages. */
export const requestOf = Symbol();

/** A button element, as the layers below `elements/` see it. */
export interface Button extends ReactiveElement {
  /** Reading this brings the element up to date. */
  readonly control: Control;
  /** Reading this makes a detached form, if it is still to be made. */
  readonly form: HTMLFormElement | null;
  [requestOf](attributes?: Attributes): Request;
}

export function isButton(node: unknown): node is Button {
  return !!(node as Partial<Button> | null | undefined)?.[requestOf];
}

/** The button whose control this is. */
export function buttonOf(control: Node | null | undefined): Button | undefined {
  const parent = control?.parentNode;
  return isButton(parent) ? parent : undefined;
}
