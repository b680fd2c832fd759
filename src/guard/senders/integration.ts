import { onEachRoot } from '../../dom/roots.js';
import type { Submission } from '../submission.js';

/**
 * What one library needs. For a sender of requests, that is turning its events into `start()` and
 * `end()` on a `Submission`. It never imports the library, and does nothing on a page without it.
 */
export interface Integration {
  name: string;
  /** Called once for each window, to listen for the library's events. */
  listen?(view: Window): void;
  /** Whether the library answers a click on this element itself, in place of submitting its form. */
  takesClick?(button: HTMLElement): boolean;
  /** Whether it is a link that the library sends as a form. */
  isMethodLink?(button: HTMLElement): boolean;
  /** Called for a click that goes on, before the library or the page has it. */
  onClick?(submission: Submission, button: HTMLElement): void;
  /** Called before a submit event is judged. It gives the link for which the library made the form. */
  beforeSubmit?(event: SubmitEvent, form: HTMLFormElement): HTMLElement | void;
  /** Called for a submit event that goes on, before the library or the page has it. */
  onSubmit?(submission: Submission, form: HTMLFormElement): void;
  /** Called when anyone reads a form's data. */
  onRead?(form: HTMLFormElement, data: FormData): void;
}

export const integrations: Integration[] = [];

/** An integration may be registered before or after the guard has begun to listen. */
export function register(integration: Integration): void {
  integrations.push(integration);
  onEachRoot((target, root) => target === root || integration.listen?.(target as Window));
}
