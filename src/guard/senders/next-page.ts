import { ELSEWHERE_TIME, LINKING_TIME } from '../durations.js';
import { endAtLatest, endIfPageStays, onLeaving } from '../page-exit.js';
import { Submission } from '../submission.js';

/**
 * A script often goes to the next page when its write is done, and the press lasts until that page
 * has come. Call this when the write leaves, and the returned function when it is over.
 */
export function watchForNextPage(submission: Submission): (isAnswered: boolean) => void {
  const { view } = submission;
  const watching = new AbortController();
  let setOutAt = -Infinity;
  let isOver = false;

  const goOn = (): void => {
    watching.abort();
    if (Submission.latestAt(submission.form ?? submission.button)?.state === 'sending') return;
    const next = submission.continued();
    next.start('post');
    if (next.isDownload) endAtLatest(next, ELSEWHERE_TIME);
    else endIfPageStays(next, 'begun');
  };
  const onLeave = ({ userInitiated, formData }: Partial<NavigateEvent>): void => {
    if (userInitiated || formData) return;
    setOutAt = performance.now();
    if (isOver) goOn();
  };
  onLeaving(view, onLeave, watching.signal);

  return (isAnswered) => {
    isOver = true;
    if (!isAnswered) watching.abort();
    // The page may hear of the answer before we do.
    else if (performance.now() - setOutAt < LINKING_TIME) goOn();
    else setTimeout(() => watching.abort(), LINKING_TIME);
  };
}
