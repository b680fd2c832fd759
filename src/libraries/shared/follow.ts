import { endIfPageStays } from '../../guard/page-exit.js';
import { watchForNextPage } from '../../guard/senders/next-page.js';
import { isAbortError } from '../../guard/senders/request-watch.js';
import type { Submission } from '../../guard/submission.js';

/** What a library's result may settle with, to say that another page is on its way. */
export const PAGE_LEAVES = Symbol();
/** The same, to say that the request was cancelled after it had left. */
export const CANCELLED = Symbol();

/** Call it when a library's request leaves. */
export function startRequest(submission: Submission, method: string): void {
  submission.start(method);
  if (!submission.isWrite) return;
  const onOver = watchForNextPage(submission);
  submission.onEnd(() => onOver(!submission.isAbandoned));
}

/** The same. The button is busy, and its form guarded, until `result` has settled. */
export function followRequest(
  submission: Submission,
  method: string,
  result: PromiseLike<unknown>,
): void {
  const { end, abandon } = submission;
  startRequest(submission, method);
  result.then(
    (value) => {
      if (value === PAGE_LEAVES) endIfPageStays(submission);
      else if (value === CANCELLED) abandon();
      else end();
    },
    (error) => (isAbortError(error) ? abandon() : end()),
  );
}
