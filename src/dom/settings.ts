/** Every word that the package shows or announces. */
export interface Labels {
  /** Announced when a button turns busy. Default: "Loading". */
  busy?: string;
  /** The confirm dialog's accepting button. Default: "Confirm". */
  confirm?: string;
  /** The confirm dialog's declining button. Default: "Cancel". */
  cancel?: string;
  /** Asked when a press follows a request whose outcome is unknown. Default: "Your last request may still be under way. Send this one as well?" */
  resend?: string;
  /** Shown beside a button whose press came too soon after another. Default: "Not sent, as the last request is still under way." */
  waiting?: string;
  /** Shown above a question that is asked once more. Default: "The page has changed. Please confirm again." */
  changed?: string;
  /** Shown beside a button whose press a live update has undone. Default: "The page has changed, so nothing was sent." */
  withdrawn?: string;
}

/** A token, or a token with the name of its field. `false` sends none. */
export type CsrfToken = string | { name: string; value: string } | false | null | undefined;

export interface Settings {
  /** Asks in place of the dialog. It gets the message and the button, and gives a boolean or a promise of one. */
  confirm?: ((message: string, element: HTMLElement) => boolean | Promise<boolean>) | null;
  /** Replaces the words that the package shows or announces. Those left out stay. */
  labels?: Labels | null;
  /** The URL of the SVG sprite in which bare icon names are looked up. Default: this document. */
  iconSprite?: string | null;
  /** The `busy-timeout` of every button that has none, in milliseconds. Default: 30,000. */
  busyTimeout?: number | null;
  /** The CSRF token: a string, `{ name, value }`, `false` for none, or a function that gives one of those at each press. */
  csrf?: CsrfToken | (() => CsrfToken);
}

interface Updating {
  requestUpdate(): void;
}

/** The same in every copy of the package that a page loads. */
export const PACKAGE = Symbol.for('app-buttons');

/** Kept on the global object, so that `configure` works from whichever copy a page calls. */
export function settings(): Settings {
  return ((globalThis as { [PACKAGE]?: Settings })[PACKAGE] ??= {});
}

/** Sets page-wide defaults. Options that are left out stay; `null` or `undefined` resets one. */
export function configure(options: Settings): void {
  const labels = options.labels && { ...settings().labels, ...options.labels };
  Object.assign(settings(), options, labels && { labels });

  if ('iconSprite' in options && typeof document !== 'undefined') {
    for (const element of document.querySelectorAll('[icon],[icon-end]')) {
      if (PACKAGE in element.constructor) (element as Element & Updating).requestUpdate();
    }
  }
}
