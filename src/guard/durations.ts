// All the guard's times, in milliseconds.

/** How long the browser may take to bring the next page, unless the page says otherwise. */
export const DEFAULT_TIMEOUT = 30_000;

/** A longer delay overflows, and the timer fires at once. */
export const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** How long a form is held whose result never shows in this page. It absorbs an impatient repeat. */
export const ELSEWHERE_TIME = 1000;

/** The same for a form that the page may have sent by a way that we cannot see, such as a socket. */
export const UNSEEN_REQUEST_TIME = 1000;

/** Before this, a different press is haste, and a question would only be in the way. */
export const WAITING_TIME = 2000;

/** How soon a script's request must begin to belong to the press or the request before it. */
export const LINKING_TIME = 100;

/** How soon after its data was read a form must be seen to navigate, where only `beforeunload` tells. */
export const UNLOAD_TIME = 200;

/** A quicker answer shows no spinner, which would only flicker. The buttons' CSS waits as long. */
export const SPINNER_DELAY = 150;

/** How often to look for the done cookie, as not every browser has an event for a new one. */
export const COOKIE_POLLING_TIME = 50;
