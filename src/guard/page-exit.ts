import { listen } from '../dom/listeners.js';
import { settings } from '../dom/settings.js';
import { watchDoneCookie } from './done-cookie.js';
import { DEFAULT_TIMEOUT, LONGEST_TIMEOUT } from './durations.js';
import type { Submission } from './submission.js';

export function busyTimeout({ busyButton }: Submission): number {
  const own = Number(busyButton?.getAttribute('busy-timeout')?.trim() || NaN);
  return Math.min(own >= 0 ? own : (settings().busyTimeout ?? DEFAULT_TIMEOUT), LONGEST_TIMEOUT);
}

/** Ends the submission after this time, or as soon as the server sets the done cookie. */
export function endAtLatest(submission: Submission, time: number): void {
  const timer = setTimeout(submission.end, time);
  submission.onEnd(() => clearTimeout(timer));
  submission.onEnd(watchDoneCookie(submission.view.document, submission.end));
}

function isFormBlocked({ effectiveDirective, disposition }: SecurityPolicyViolationEvent): boolean {
  return effectiveDirective === 'form-action' && disposition !== 'report';
}

/**
 * For a submission whose result replaces the page: ends it if the page is still here after all.
 * `isNavigating` says whether the browser has begun that navigation.
 */
export function endIfPageStays(submission: Submission, isNavigating = true): void {
  if (submission.state !== 'sending') return;
  const { view, end, signal } = submission;
  const { navigation } = view as Partial<Window>;
  submission.awaitNextPage();
  endAtLatest(submission, busyTimeout(submission));
  listen(
    view,
    'securitypolicyviolation',
    (event: SecurityPolicyViolationEvent) => isFormBlocked(event) && end(),
    signal,
  );
  listen(view, 'pageshow', (event: PageTransitionEvent) => event.persisted && end(), signal);

  // The navigation that ours replaces reports an error too, and so does ours just before `pushState`.
  let stopped: ReturnType<typeof setTimeout> | undefined;
  listen(navigation, 'navigateerror', () => isNavigating && (stopped = setTimeout(end)), signal);
  const onNavigate = (): void => {
    isNavigating = true;
    clearTimeout(stopped);
  };
  listen(navigation, 'navigate', onNavigate, signal);
  // A router intercepted the navigation and has finished with it.
  listen(navigation, 'navigatesuccess', () => navigation!.transition && end(), signal);
}
