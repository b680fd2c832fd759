// The page's own script as the sender, under `data-app-guard`. Its requests belong to a press if they
// begin just after it, or just after another of its requests has settled.
import { afterListeners, listen } from '../core/listeners.js';
import { beginActivity } from '../guard/busy.js';
import { busyTimeout } from '../guard/page-exit.js';
import { isUsersRepeat, type Press } from '../guard/press.js';
import { guardSettingOf } from '../guard/scope.js';
import type { Submission } from '../guard/submission.js';
import { forgetAnswer } from '../question/question.js';
import { isWrapper } from '../request/wrapper.js';
import type { Integration } from './integration.js';
import { watchRequests } from './request-watch.js';

/** How soon a request must begin, to belong to what came before it. */
const LINKING_TIME = 100;

/** The chains of a window, newest first. Its requests are watched only while it has any. */
const watched = new WeakMap<Window, { chains: Chain[]; stop: () => void }>();

/** The requests of one press. */
class Chain {
  readonly submission: Submission;
  readonly #view: Window;
  readonly #deadline: number;
  readonly #finishing = new AbortController();
  /** One for each request that is under way or has only just settled. */
  readonly #activityEnds = new Set<() => void>();
  /** How many of its events, and of its requests, ended less than the linking time ago. */
  readonly #recent = { events: 0, requests: 0 };
  #hasWritten = false;

  constructor(submission: Submission) {
    this.submission = submission;
    const view = (this.#view = submission.view);
    this.#deadline = performance.now() + busyTimeout(submission);
    if (!watched.has(view)) {
      const stop = watchRequests(view, (method) =>
        chainsOf(view)
          .find((chain) => chain.#takesRequests)
          ?.addRequest(method),
      );
      watched.set(view, { chains: [], stop });
    }
    chainsOf(view).unshift(this);
    // The browser or an integration has taken the press, and knows better when it ends.
    listen(submission.sent, 'abort', () => this.#finish(), this.#finishing.signal);
  }

  get #takesRequests(): boolean {
    // The deadline keeps a page that polls from staying busy for ever.
    return !!this.#recent.events || (!!this.#recent.requests && performance.now() < this.#deadline);
  }

  addEvent(event: Event): void {
    this.#recent.events++;
    afterListeners(event, () => this.#afterLinkingTime(() => this.#recent.events--));
  }

  /** Gives the function to call when the request has settled. */
  addRequest(method: string): () => void {
    const { submission } = this;
    const writes = method.toLowerCase() !== 'get';
    const isRepeat = (press: Press): boolean => isUsersRepeat(press, submission.input);
    // A GET after a write may fetch its result, while the form still holds what was just sent.
    const isCopy = (press: Press): boolean => isRepeat(press) && submission.isSameRequest(press);
    const end = beginActivity({
      form: submission.form,
      button: submission.busyButton,
      drops: writes ? isRepeat : this.#hasWritten ? isCopy : undefined,
    });
    submission.hasRequest = true;
    this.#activityEnds.add(end);

    return () => {
      this.#hasWritten ||= writes;
      this.#recent.requests++;
      this.#afterLinkingTime(() => {
        this.#recent.requests--;
        if (this.#activityEnds.delete(end)) end();
      });
    };
  }

  #afterLinkingTime(action: () => void): void {
    setTimeout(() => {
      action();
      if (!this.#recent.events && !this.#activityEnds.size) this.#finish();
    }, LINKING_TIME);
  }

  #finish(): void {
    if (this.#finishing.signal.aborted) return;
    this.#finishing.abort();
    const { chains, stop } = watched.get(this.#view)!;
    chains.splice(chains.indexOf(this), 1);
    if (!chains.length) {
      stop();
      watched.delete(this.#view);
    }

    const ends = [...this.#activityEnds];
    this.#activityEnds.clear();
    for (const end of ends) end();
    const { button } = this.submission;
    if (button && this.#hasWritten) forgetAnswer(button);
  }
}

function chainsOf(view: Window): Chain[] {
  return watched.get(view)?.chains ?? [];
}

function follow(submission: Submission): void {
  if (guardSettingOf(submission) !== 'on' || submission.sent.aborted) return;
  const begun = chainsOf(submission.view).find((chain) => chain.submission === submission);
  (begun ?? new Chain(submission)).addEvent(submission.event!);
}

/**
 * For work that a library tells of, and that comes before the form is sent: counts it as a request
 * of the press that is being followed. It gives the function to call when the work is over.
 */
export function addWork(submission: Submission | undefined): (() => void) | undefined {
  const chains = submission ? chainsOf(submission.view) : [];
  return chains.find((chain) => chain.submission === submission)?.addRequest('post');
}

export const script: Integration = {
  name: 'script',
  onClick: (submission, button) => isWrapper(button) && follow(submission),
  onSubmit: follow,
};
