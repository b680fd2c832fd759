// Lets the libraries tell a button-to without bringing its code in.
import type { Button } from '../button/button.js';

/** A symbol, as the member is not for pages. */
export const assignedParams = Symbol('params');

export interface ButtonTo extends Button {
  /** The object that `params` was set to, for as long as its attribute is unchanged. */
  readonly [assignedParams]: object | undefined;
}

export function isButtonTo(button: Button): button is ButtonTo {
  return assignedParams in button;
}
