import type { Button } from '../core/button.js';
import { listen } from '../core/listeners.js';
import { settings } from '../core/settings.js';

const DEFAULT_TIMEOUT = 30_000;

/** A longer delay overflows, and the timer fires at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

export function busyTimeout(button?: Element): number {
  const own = Number(button?.getAttribute('busy-timeout')?.trim() || NaN);
  return Math.min(own >= 0 ? own : (settings().busyTimeout ?? DEFAULT_TIMEOUT), LONGEST_TIMEOUT);
}

/**
 * For a submission that ends by replacing the page: calls `end` if the page is still here after
 * all. Browsers give no sign of a download or a 204, hence the timeout.
 */
export function endIfPageStays(
  view: Window,
  button: Button | undefined,
  end: () => void,
  hasStarted = true,
): void {
  const { navigation } = view as Partial<Window>;
  const waiting = new AbortController();
  const { signal } = waiting;
  const finish = (): void => {
    clearTimeout(timer);
    waiting.abort();
    end();
  };
  const timer = setTimeout(finish, busyTimeout(button));
  listen(view, 'pageshow', (event: PageTransitionEvent) => event.persisted && finish(), signal);

  // The navigation that ours replaces reports an error too, and so does ours just before `pushState`.
  let stopped: ReturnType<typeof setTimeout> | undefined;
  listen(navigation, 'navigateerror', () => hasStarted && (stopped = setTimeout(finish)), signal);
  const onNavigate = (): void => {
    hasStarted = true;
    clearTimeout(stopped);
  };
  listen(navigation, 'navigate', onNavigate, signal);
  // A router intercepted the navigation and has finished with it.
  listen(navigation, 'navigatesuccess', () => navigation!.transition && finish(), signal);
}
