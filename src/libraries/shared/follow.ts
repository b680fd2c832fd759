import { endIfPageStays } from '../../guard/page-exit.js';
import type { Submission } from '../../guard/submission.js';

/** What a library's result may settle with, to say that another page is on its way. */
export const PAGE_LEAVES = Symbol();

/**
 * Call it when a library's request leaves. The button is busy, and its form guarded, until `result`
 * has settled.
 */
export function followRequest(
  submission: Submission,
  method: string,
  result: PromiseLike<unknown>,
): void {
  submission.start(method);
  result.then(
    (value) => (value === PAGE_LEAVES ? endIfPageStays(submission) : submission.end()),
    submission.end,
  );
}
