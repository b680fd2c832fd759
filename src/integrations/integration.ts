import type { Button } from '../core/button.js';
import type { Submission } from '../submission/submission.js';

/**
 * What one library needs. For a sender of requests, that is turning its events into `start()` and
 * `end()` on a `Submission`. It never imports the library, and does nothing on a page without it.
 */
export interface Integration {
  /** Called once for each window, to listen for the library's events. */
  listen?(view: Window): void;
  /** Whether the library looks for this attribute of the element on the control. */
  forwards?(name: string, isDetached: boolean): boolean;
  /** Called for a click that goes on, before the library or the page has it. */
  onClick?(submission: Submission, button: Button): void;
  /** The same for a submit event. */
  onSubmit?(submission: Submission, form: HTMLFormElement): void;
  /** Called when anyone reads a form's data. */
  onRead?(form: HTMLFormElement, data: FormData): void;
}

/** A library's global, if the page has one with this member. An element's id is a global too. */
export function libraryOf<Library>(
  view: object,
  name: string,
  member: string,
): Library | undefined {
  const library = (view as Record<string, Record<string, unknown> | undefined>)[name];
  return library?.[member] ? (library as Library) : undefined;
}
