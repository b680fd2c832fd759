import { isWrapper, readIntent } from '../guard/wrapper.js';
import type { Field } from './fields.js';

/** Why a request cannot be sent as written: the attribute at fault, and what it must be. */
export type Fault = [attribute: string, cure: string];

/** What a button asks of the form that it submits. Whatever is absent, the form decides. */
export interface Intent {
  action?: string;
  method?: string;
  /** Present where the button is a request of its own, and not just a way to send its form. */
  fields?: Field[];
  csrf?: string;
  fault?: Fault;
}

/** A native control asks for nothing that the browser does not do by itself. */
export function intentOf(button: HTMLElement | undefined): Intent {
  return isWrapper(button) ? button[readIntent]() : {};
}
