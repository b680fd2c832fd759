// A request whose result replaces the page has no end that a script can hear. These find the cases
// in which the page is still here after all.
import { listen, unlessCancelled } from '../dom/listeners.js';
import { settings } from '../dom/settings.js';
import { watchDoneCookie } from './done-cookie.js';
import { DEFAULT_TIMEOUT, LINKING_TIME, LONGEST_TIMEOUT } from './durations.js';
import type { Submission } from './submission.js';

/** The time that the page has named for this button's requests, if it has named one. */
function namedTimeout(button: HTMLElement | undefined): number | undefined {
  const own = Number(button?.getAttribute('busy-timeout')?.trim() || NaN);
  return own >= 0 ? own : (settings().busyTimeout ?? undefined);
}

export function busyTimeout(button: HTMLElement | undefined): number {
  return Math.min(namedTimeout(button) ?? DEFAULT_TIMEOUT, LONGEST_TIMEOUT);
}

/** Calls `action` after this time. It ends the submission sooner if the server sets the done cookie. */
export function endAtLatest(
  submission: Submission,
  time: number,
  action = submission.end,
): () => void {
  const timer = setTimeout(action, time);
  const stopWatching = watchDoneCookie(submission.view.document, submission.end);
  const cancel = (): void => {
    clearTimeout(timer);
    stopWatching();
  };
  submission.onEnd(cancel);
  return cancel;
}

/** Calls `action` when the browser sets out for another page. Safari on iOS may give no sign. */
export function onLeaving(
  view: Window,
  action: (event: Partial<NavigateEvent>) => void,
  signal: AbortSignal,
): void {
  const { navigation } = view as Partial<Window>;
  if (!navigation) return listen(view, 'beforeunload', action, signal);
  const onNavigate = (event: NavigateEvent): void => {
    const { destination, downloadRequest } = event;
    const isAway = !destination.sameDocument && destination.url.startsWith('http');
    if (isAway && typeof downloadRequest !== 'string') action(event);
  };
  listen(navigation, 'navigate', onNavigate, signal);
}

function isFormBlocked({ effectiveDirective, disposition }: SecurityPolicyViolationEvent): boolean {
  return effectiveDirective === 'form-action' && disposition !== 'report';
}

/** Gives a test of whether the page's "Leave this site?" prompt has only just been answered. */
function watchForPrompt(view: Window, signal: AbortSignal): () => boolean {
  let unloading: BeforeUnloadEvent | undefined;
  const onUnload = (event: BeforeUnloadEvent): void => {
    unloading = event;
    // The prompt holds the first timer up.
    setTimeout(() => setTimeout(() => (unloading = undefined), LINKING_TIME));
  };
  listen(view, 'beforeunload', onUnload, signal);
  return () => !!(unloading?.defaultPrevented || unloading?.returnValue);
}

/**
 * - `due`: the browser is about to send the form.
 * - `begun`: it has set out.
 * - `answered`: the write is over, and only the next page is still to come.
 */
type Stage = 'due' | 'begun' | 'answered';

export function endIfPageStays(submission: Submission, stage: Stage = 'answered'): void {
  if (submission.state !== 'sending') return;
  const { view, end, signal, busyButton } = submission;
  const { navigation } = view as Partial<Window>;
  const stop = stage === 'answered' ? end : submission.abandon;
  const wasPrompted = watchForPrompt(view, signal);
  let hasBegun = stage !== 'due';
  let setOut: Partial<NavigateEvent> | undefined;
  let stopped: ReturnType<typeof setTimeout> | undefined;

  endAtLatest(
    submission,
    busyTimeout(busyButton),
    namedTimeout(busyButton) === undefined ? stop : end,
  );
  listen(
    view,
    'securitypolicyviolation',
    (event: SecurityPolicyViolationEvent) => isFormBlocked(event) && end(),
    signal,
  );
  listen(view, 'pageshow', (event: PageTransitionEvent) => event.persisted && end(), signal);

  const onAnyNavigation = (event: Partial<NavigateEvent>): void => {
    if (hasBegun && stage !== 'answered') stop();
    hasBegun = true;
    setOut = event;
  };
  onLeaving(view, onAnyNavigation, signal);

  // The navigation that ours replaces reports an error too, and so does ours just before `pushState`.
  const onError = (): void => {
    const hasLeft = !setOut?.defaultPrevented && !wasPrompted();
    if (hasBegun) stopped = setTimeout(hasLeft ? stop : end);
  };
  listen(navigation, 'navigateerror', onError, signal);
  listen(navigation, 'navigate', () => clearTimeout(stopped), signal);
  // A router intercepted the navigation and has finished with it.
  listen(navigation, 'navigatesuccess', () => navigation!.transition && end(), signal);

  // Only Chromium reports Stop. Elsewhere its key is all that shows, unless that closes a dialog.
  const isStopReported = navigation && 'chrome' in view;
  const onKey = (event: KeyboardEvent): void => {
    const isStop = event.key === 'Escape' && !view.document.querySelector('dialog[open]');
    if (isStop) unlessCancelled(event, stop);
  };
  if (!isStopReported && stage !== 'answered') listen(view, 'keydown', onKey, signal);
}
