import type { Button } from '../core/button.js';

/**
 * One way of carrying a submission to the server. An integration calls `beginSubmission` when a
 * request leaves, and ends it when the result is in. It never imports its library, and does
 * nothing on a page without it.
 */
export interface Integration {
  /** Called once for each window, to listen for the library's events. */
  listen?(view: Window): void;
  /** Whether an attribute of the element belongs on its control. */
  forwards?(name: string, value: string, isDetached: boolean): boolean;
  /** Called for a click that is allowed, before the page's listeners. */
  onPress?(event: Event, button: Button): void;
  /** Called when nobody has cancelled a submission, so that the browser itself sends it. */
  onBrowserSubmit?(form: HTMLFormElement): void;
  /** Makes a detached form behave as it would where its button stands. */
  copyContext?(form: HTMLFormElement, button: Button): void;
}
