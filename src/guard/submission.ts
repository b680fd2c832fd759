import { afterListeners } from '../dom/listeners.js';
import { unshadowed } from '../dom/nodes.js';
import { TemporaryEdits } from '../dom/temporary-edits.js';
import { currentInput } from '../dom/user-input.js';
import { activitiesAt, beginActivity, everyPress } from './busy.js';
import { isRetired } from './copies.js';
import { type Press, summaryOf } from './press.js';
import { type RequestWriter, requestWriting } from './request-writer.js';
import { guardSettingOf, isLookedAfter } from './scope.js';
import { ownerOf, tellSent } from './wrapper.js';

/**
 * - `offered`: the page's listeners have its click or submit event, and its request is in the form.
 * - `waiting`: they have finished, and nobody has sent it. A library or the page still may.
 * - `sending`: the button is busy and the form guarded.
 * - `ended`: its result is in.
 */
export type SubmissionState = 'offered' | 'waiting' | 'sending' | 'ended';

const byEvent = new WeakMap<Event, Submission>();
const latest = new WeakMap<Element, Submission>();
/** For each form or button, how many submissions had been made when its last request left. */
const sentAfter = new WeakMap<Element, number>();
let count = 0;

/** One press that may lead to a request, from its first event to the result. */
export class Submission implements Press {
  readonly form?: HTMLFormElement;
  readonly submitter: HTMLButtonElement | null;
  readonly button?: HTMLElement;
  /** The button that spins. If the page finishes a press with `requestSubmit()`, it is the one pressed. */
  readonly busyButton?: HTMLElement;
  /** What the user did, unless a script made the press. */
  readonly input = currentInput();
  /** Absent without a form, and where the guard runs on its own. */
  readonly writer?: RequestWriter;
  /** Undone when it ends, or when a later submission takes its place. */
  readonly edits = new TemporaryEdits();

  #state: SubmissionState = 'waiting';
  #event?: Event;
  #isForNewTab = false;
  #hasRequest = false;
  #leftAt?: number;
  readonly #ending = new AbortController();
  readonly #sending: AbortController;
  readonly #number = ++count;
  /** What it would send, before and after the page's listeners have had their say. */
  readonly #summaries = new Set<string>();
  /** Its click, until the task of that is over. */
  #click?: MouseEvent;
  #endActivity?: () => void;

  static of(event: Event | undefined): Submission | undefined {
    return event && byEvent.get(event);
  }

  /** The last submission of a form, or of a button that submits none, unless that has ended. */
  static latestAt(subject: Element | undefined): Submission | undefined {
    return subject && latest.get(subject);
  }

  /** The same, unless it has been sent. */
  static pendingAt(subject: Element | undefined): Submission | undefined {
    const submission = Submission.latestAt(subject);
    return submission?.isPending ? submission : undefined;
  }

  /** The one that a sender is about to send, for a sender that may have fired no submit event. */
  static forForm(form: HTMLFormElement): Submission {
    return Submission.pendingAt(form) ?? new Submission({ form, button: ownerOf(form) });
  }

  /** Hands a press to the page's listeners. A submit event continues the click that caused it. */
  static offer(press: Press & { event: Event }): Submission {
    const clicked = Submission.pendingAt(press.form);
    const submission = clicked && clicked.#leadsTo(press) ? clicked : new Submission(press);
    submission.#offer(press.event);
    return submission;
  }

  constructor({ form, submitter, button }: Press) {
    this.form = form;
    this.submitter = submitter ?? null;
    this.button = button;
    this.writer = form && requestWriting?.writerFor({ ...this, form });

    const subject = (form ?? button)!;
    const previous = Submission.pendingAt(subject);
    if (previous) previous.#giveWay();

    // A page that is still at work on a press may finish it with another, which then takes over.
    const earlier = previous ?? Submission.pendingAt(button);
    this.busyButton = button ?? (earlier && earlier.#isWithPage ? earlier.busyButton : undefined);
    this.#sending = earlier && !earlier.sent.aborted ? earlier.#sending : new AbortController();
    latest.set(subject, this);
  }

  get state(): SubmissionState {
    return this.#state;
  }

  /** Its click, and then its submit event. */
  get event(): Event | undefined {
    return this.#event;
  }

  /** Whether the user asked for a new tab, with Ctrl or Cmd. */
  get isForNewTab(): boolean {
    return this.#isForNewTab;
  }

  /** Whether a request of the page's own script is known to have sent it. */
  get hasRequest(): boolean {
    return this.#hasRequest;
  }

  /** When it began to wait for a next page that may never come. */
  get leftAt(): number | undefined {
    return this.#leftAt;
  }

  noteRequest(): void {
    this.#hasRequest = true;
  }

  awaitNextPage(): void {
    this.#leftAt = this.view.performance.now();
  }

  get isPending(): boolean {
    return this.state === 'offered' || this.state === 'waiting';
  }

  get view(): Window {
    return (this.button ?? unshadowed(this.form!)).ownerDocument.defaultView!;
  }

  /** Aborts when it ends. */
  get signal(): AbortSignal {
    return this.#ending.signal;
  }

  /** Aborts when it starts or ends, or when a press that has taken it over does. */
  get sent(): AbortSignal {
    return this.#sending.signal;
  }

  onEnd(action: () => void): void {
    this.signal.addEventListener('abort', action);
  }

  get isLookedAfter(): boolean {
    return !isRetired && (!!this.button || isLookedAfter(this.form!));
  }

  /** Whether the submit event is over and uncancelled, so that the browser itself sends the form. */
  get isLeftToBrowser(): boolean {
    const { event } = this;
    // Only `currentTarget` shows that it is over: Firefox still reports an `eventPhase`.
    return (
      event?.type === 'submit' && event.isTrusted && !event.defaultPrevented && !event.currentTarget
    );
  }

  get isDownload(): boolean {
    return (
      this.isLookedAfter &&
      [this.button, this.submitter].some((each) => each?.hasAttribute('download'))
    );
  }

  /** Whether another press got its request out while this one waited, in a library's queue say. */
  get isOvertaken(): boolean {
    const lastSent = Math.max(sentAfter.get(this.form!) ?? 0, sentAfter.get(this.button!) ?? 0);
    return this.isPending && this.#number <= lastSent;
  }

  /** Whether that press is by the same button, and would send the same. */
  isSameRequest(press: Press): boolean {
    const isSameButton = press.button
      ? press.button === this.button
      : (press.submitter ?? null) === this.submitter;
    return isSameButton && this.#summaries.has(summaryOf(press));
  }

  /** Call it when the sender has read the form and the request leaves. */
  start(method: string): void {
    if (!this.isPending) return;
    this.#state = 'sending';
    this.writer?.takeBack();
    if (this.isLookedAfter) this.#turnBusy(method);
    this.#sending.abort();
  }

  /** Call it when the result is in. */
  readonly end = (): void => {
    if (this.state === 'ended') return;
    this.#state = 'ended';
    const subject = (this.form ?? this.button)!;
    if (latest.get(subject) === this) latest.delete(subject);
    this.#giveWay();
    this.#sending.abort();
    this.#ending.abort();
    this.#endActivity?.();
  };

  /** Whether the page may still be at work on it. Only under `data-app-guard` is cancelling enough. */
  get #isWithPage(): boolean {
    if (activitiesAt(this.busyButton).length) return true;
    const isInHand = this.state === 'offered' || !!this.event?.defaultPrevented;
    return isInHand && guardSettingOf(this) === 'on';
  }

  #giveWay(): void {
    this.writer?.takeBack();
    this.edits.undo();
  }

  #turnBusy(method: string): void {
    const { form, button, busyButton, isLeftToBrowser: isLeaving } = this;
    const guards = method.toLowerCase() !== 'get' && guardSettingOf(this) !== 'off';
    for (const subject of [form, button]) if (subject && guards) sentAfter.set(subject, count);
    tellSent(button);
    this.#noteSummary();
    const drops = guards ? everyPress : undefined;
    this.#endActivity = beginActivity({ form, button: busyButton, drops, isLeaving });
  }

  #leadsTo({ event, button, submitter }: Press): boolean {
    const isSameButton = button === this.button && submitter === this.submitter;
    return event?.type === 'submit' && !!this.#click && this.event === this.#click && isSameButton;
  }

  #offer(event: Event): void {
    byEvent.set(event, this);
    this.#giveWay();
    this.#event = event;
    this.#state = 'offered';
    if (event.type === 'click') {
      this.#click = event as MouseEvent;
      setTimeout(() => (this.#click = undefined));
    } else if (this.#click) {
      const { ctrlKey, metaKey, defaultPrevented } = this.#click;
      this.#isForNewTab = (ctrlKey || metaKey) && !defaultPrevented;
    }
    this.#noteSummary();
    this.writer?.writeFor(event);

    afterListeners(event, () => {
      if (this.state !== 'offered' || this.event !== event) return;
      this.#state = 'waiting';
      // The browser reads the form straight after a submit event that nobody cancels.
      if (event.type === 'submit' && !event.defaultPrevented)
        setTimeout(() => this.#stopOffering());
      else this.#stopOffering();
    });
  }

  #stopOffering(): void {
    if (this.state !== 'waiting') return;
    this.writer?.setAside(this.event!);
    this.#noteSummary();
  }

  #noteSummary(): void {
    if (this.isLookedAfter) this.#summaries.add(summaryOf(this));
  }
}
