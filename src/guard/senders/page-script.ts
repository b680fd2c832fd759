// The page's own script as the sender, under `data-app-guard`. Its requests belong to a press if they
// begin just after it, or just after another of its requests has settled.
import { keyword } from '../../dom/attributes.js';
import { afterListeners, listen } from '../../dom/listeners.js';
import { unshadowed } from '../../dom/nodes.js';
import { resolveAction } from '../../dom/urls.js';
import { Activity } from '../busy.js';
import { LINKING_TIME } from '../durations.js';
import { busyTimeout } from '../page-exit.js';
import { submitterAttribute } from '../press.js';
import { guardSettingOf } from '../scope.js';
import type { Submission } from '../submission.js';
import { isWrapper, tellSent } from '../wrapper.js';
import type { Integration } from './integration.js';
import { watchForNextPage } from './next-page.js';
import { type OnSettled, type ScriptRequest, watchRequests } from './request-watch.js';

/** The chains of a window, newest first. Its requests are watched only while it has any. */
const watched = new WeakMap<Window, { chains: Chain[]; stop: () => void }>();

/** A GET that goes elsewhere, for a token say, is not the request of a form that says it is a POST. */
function isPreparation({ url }: ScriptRequest, submission: Submission): boolean {
  const { form } = submission;
  if (!form || keyword(submitterAttribute(submission, 'method')) !== 'post') return false;
  const pathOf = (address?: string | null): string | undefined =>
    resolveAction(address, unshadowed(form))?.pathname;
  return pathOf(url) !== pathOf(submitterAttribute(submission, 'action'));
}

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
    this.#deadline = performance.now() + busyTimeout(submission.busyButton);
    if (!watched.has(view)) {
      const stop = watchRequests(view, (request) =>
        chainsOf(view)
          .find((chain) => chain.#takesRequests)
          ?.addRequest(request),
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
  addRequest(request: ScriptRequest): OnSettled {
    const { submission } = this;
    const { attempt, isFirstHand } = submission;
    const writes = request.method !== 'get';
    let isSettled = false;
    // A GET after a write may fetch its result, while the form still holds what was just sent.
    const holds = writes ? 'presses' : this.#hasWritten ? 'copies' : undefined;
    const isShown = holds || !submission.isOnlyForWrites;
    const mayBeFinished = (): boolean => isFirstHand || isSettled;
    const activity = isShown
      ? new Activity({ ...submission.work, holds, mayBeFinished })
      : undefined;
    const onOver = holds && watchForNextPage(submission);
    const end = (): void => activity?.end();
    if (writes || !isPreparation(request, submission)) submission.noteRequest();
    if (writes || submission.form) attempt.spendGesture();
    this.#activityEnds.add(end);

    return (isCancelled = false) => {
      const isOurs = this.#activityEnds.has(end);
      isSettled = true;
      if (writes && isOurs) attempt.setUnfinished(isCancelled);
      if (onOver) onOver(isOurs && !isCancelled);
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
    if (this.#hasWritten) tellSent(button);
  }
}

function chainsOf(view: Window): Chain[] {
  return watched.get(view)?.chains ?? [];
}

function chainOf(submission: Submission): Chain | undefined {
  return chainsOf(submission.view).find((chain) => chain.submission === submission);
}

function follow(submission: Submission): void {
  if (guardSettingOf(submission) !== 'on' || submission.sent.aborted) return;
  (chainOf(submission) ?? new Chain(submission)).addEvent(submission.event!);
}

/**
 * A native submit button is followed from its submit event. If the page cancels the click there is none, and
 * the click stands in for it. That shows only after the listeners, which may have begun requests.
 */
function followIfCancelled(submission: Submission): void {
  const click = submission.event!;
  const unsettled = new Map<ScriptRequest, OnSettled | undefined>();
  const stop = watchRequests(submission.view, (request) => {
    unsettled.set(request, undefined);
    return (isCancelled) => {
      unsettled.get(request)?.(isCancelled);
      unsettled.delete(request);
    };
  });
  afterListeners(click, () => {
    stop();
    if (!click.defaultPrevented) return;
    follow(submission);
    for (const request of unsettled.keys()) {
      unsettled.set(request, chainOf(submission)?.addRequest(request));
    }
  });
}

/**
 * For work that a library tells of, and that comes before the form is sent: counts it as a request
 * of the press that is being followed. It gives the function to call when the work is over.
 */
export function addWork(submission: Submission | undefined): (() => void) | undefined {
  return submission && chainOf(submission)?.addRequest({ method: 'post' });
}

export const script: Integration = {
  name: 'script',
  onClick: (submission, button) =>
    (isWrapper(button) || !submission.form ? follow : followIfCancelled)(submission),
  onSubmit: follow,
};
