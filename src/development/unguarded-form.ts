// A page without `data-app-guard` must keep its own `fetch`, so requests are seen in the browser's
// resource timings. Those come when a request has ended, and do not tell its verb.
import { keyword } from '../dom/attributes.js';
import { afterListeners } from '../dom/listeners.js';
import { unshadowed } from '../dom/nodes.js';
import { warn } from '../dom/warn.js';
import { hasWriteUnderWay } from '../guard/busy.js';
import { guardSettingOf } from '../guard/scope.js';
import { Submission } from '../guard/submission.js';

const UNGUARDED =
  'a script sent it, and nothing stops a second press from sending it again. Add data-app-guard to it or to <body>, or data-app-guard="false" if repeats are wanted.';

/** How soon after a submit event a request must begin to count as the form's. */
const REQUEST_TIME = 100;

/** The timings are watched for the latest submit event alone. */
let timings: PerformanceObserver | undefined;

function onScriptRequest(view: Window, from: number, action: () => void): void {
  const { PerformanceObserver, performance } = view as Window & Partial<typeof globalThis>;
  // A simulated DOM has no timings.
  if (!PerformanceObserver) return;
  const to = performance.now() + REQUEST_TIME;
  const isDue = ({ initiatorType, startTime }: PerformanceResourceTiming): boolean =>
    ['fetch', 'xmlhttprequest'].includes(initiatorType) && startTime >= from && startTime <= to;

  timings?.disconnect();
  timings = new PerformanceObserver((list, observer) => {
    if (!(list.getEntries() as PerformanceResourceTiming[]).some(isDue)) return;
    observer.disconnect();
    action();
  });
  timings.observe({ type: 'resource' });
}

/** Without a `method` a form is a GET too, but a script that sends it seldom means that. */
function saysGet(form: HTMLFormElement, submitter: HTMLElement | null): boolean {
  const method = submitter?.getAttribute('formmethod') ?? unshadowed(form).getAttribute('method');
  return keyword(method) === 'get';
}

/** Call it for a submit event that the guard has let through, before the page has it. */
export function watchForUnguardedRequest(event: SubmitEvent, form: HTMLFormElement): void {
  const { submitter } = event;
  if (guardSettingOf({ form, button: submitter ?? undefined }) || saysGet(form, submitter)) return;

  // `busyUntil`, or a page that disables its button, may have let go by the time the request ends.
  let wasProtected = false;
  const look = (): void => {
    wasProtected ||=
      hasWriteUnderWay(form) || !!submitter?.matches(':disabled,[aria-disabled=true]');
  };

  afterListeners(event, () => {
    if (!event.defaultPrevented) return;
    look();
    for (const time of [0, REQUEST_TIME]) setTimeout(look, time);
    onScriptRequest(unshadowed(form).ownerDocument.defaultView!, event.timeStamp, () => {
      look();
      const isSentByIntegration = Submission.of(event)?.isPending === false;
      if (!wasProtected && !isSentByIntegration) warn(form, UNGUARDED);
    });
  });
}
