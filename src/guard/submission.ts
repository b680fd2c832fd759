import { afterListeners } from '../dom/listeners.js';
import { TemporaryEdits } from '../dom/temporary-edits.js';
import { currentInput } from '../dom/user-input.js';
import { Attempt } from './attempt.js';
import { activitiesAt, Activity, type Work } from './busy.js';
import { isRetired } from './copies.js';
import { LINKING_TIME } from './durations.js';
import { noteLabel } from './native-spinner.js';
import { isUsersRepeat, type Press, viewOf } from './press.js';
import { type RequestWriter, requestWriting } from './request-writer.js';
import { defaultButtonOf, followsEveryClick, guardSettingOf, isLookedAfter } from './scope.js';
import { controlOf, formSubmittedBy, isWrapper, ownerOf, tellSent } from './wrapper.js';

/**
 * - `offered`: the page's listeners have its click or submit event, and its request is in the form.
 * - `waiting`: they have finished, and nobody has sent it. A library or the page still may.
 * - `sending`: the button is busy and the form guarded.
 * - `ended`: its result is in.
 */
export type SubmissionState = 'offered' | 'waiting' | 'sending' | 'ended';

const byEvent = new WeakMap<Event, Submission>();
const latest = new WeakMap<Element, Submission>();
/** Of a form's or button's last write: its kind, and how many submissions had been made when it left. */
const lastSent = new WeakMap<Element, { isAutosave: boolean; count: number }>();
let count = 0;
/** Under `data-app-guard="all"`, the last click on a button that submits nothing by itself. */
let lastClick: WeakRef<Submission> | undefined;

/** The click that has just made the page's script submit a form. */
function clickBeforeScript(): Submission | undefined {
  const click = lastClick?.deref();
  if (!click?.isPending || click.attempt.isBeforeLatestAct) return;
  const isRecent = performance.now() - click.event!.timeStamp < LINKING_TIME;
  return click.state === 'offered' || isRecent ? click : undefined;
}

/** One press that may lead to a request, from its first event to the result. */
export class Submission implements Press {
  readonly form?: HTMLFormElement;
  readonly submitter: HTMLButtonElement | null;
  readonly button?: HTMLElement;
  /** The button that spins. If the page finishes a press with `requestSubmit()`, it is the one pressed. */
  readonly busyButton?: HTMLElement;
  /** What the user did, unless a script made the press. */
  readonly input = currentInput();
  readonly attempt: Attempt;
  /** Whether the user's own input made it, so that the page may yet finish it with another. */
  readonly isFirstHand: boolean;
  /** Absent without a form, and where the guard runs on its own. */
  readonly writer?: RequestWriter;
  /** Undone when it ends, or when a later submission takes its place. */
  readonly edits = new TemporaryEdits();

  #state: SubmissionState = 'waiting';
  #event?: Event;
  #hasRequest = false;
  #isWrite = false;
  #isAbandoned = false;
  readonly #ending = new AbortController();
  readonly #sending: AbortController;
  readonly #number = ++count;
  /** Its click, until the task of that is over. */
  #click?: MouseEvent;
  #activity?: Activity;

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
    const pending = Submission.pendingAt(form);
    // One that the page left lying has nothing to do with a later edit.
    const isCurrent = pending && (pending.state === 'offered' || !pending.#isSuperseded);
    return isCurrent ? pending : new Submission({ form, button: ownerOf(form) });
  }

  /** For a submit event, the submission of the click that caused it. */
  static clickBehind({ event, form, button, submitter }: Press): Submission | undefined {
    const clicked = Submission.pendingAt(form);
    if (!clicked || event?.type !== 'submit' || !clicked.#click) return;
    const isSameButton = button === clicked.button && submitter === clicked.submitter;
    return clicked.event === clicked.#click && isSameButton ? clicked : undefined;
  }

  /** Hands a press to the page's listeners. A submit event continues the click that caused it. */
  static offer(press: Press & { event: Event }): Submission {
    const submission = Submission.clickBehind(press) ?? new Submission(press);
    submission.#offer(press.event);
    return submission;
  }

  constructor(press: Press, continued?: Submission) {
    const { form, submitter, button } = press;
    this.form = form;
    this.submitter = submitter ?? null;
    this.button = button;
    this.writer = form && requestWriting?.writerFor({ ...this, form });

    const subject = (form ?? button)!;
    const previous = Submission.pendingAt(subject);
    if (previous) previous.#giveWay();
    const earlier = previous ?? Submission.pendingAt(button);
    this.#sending = earlier && !earlier.sent.aborted ? earlier.#sending : new AbortController();
    latest.set(subject, this);

    const first = continued ?? (earlier && earlier.#isFinishedBy(press) ? earlier : undefined);
    const click = form && clickBeforeScript();
    const pressed = first?.busyButton ?? click?.button ?? button;
    this.attempt =
      first?.attempt ??
      new Attempt({ form, submitter, button: pressed }, this.input ?? click?.input);
    this.isFirstHand = !!this.input && !first && !this.attempt.isAutosave;
    const spinsDefault = form && !submitter && !this.attempt.isAutosave;
    this.busyButton = pressed ?? (spinsDefault ? defaultButtonOf(form) : undefined);
    if (this.busyButton && !first) noteLabel(this.busyButton);
  }

  get state(): SubmissionState {
    return this.#state;
  }

  /** Its click, and then its submit event. */
  get event(): Event | undefined {
    return this.#event;
  }

  /** Whether a request of the page's own script is known to have sent it. */
  get hasRequest(): boolean {
    return this.#hasRequest;
  }

  /** Whether it has been sent, as a request that the guard holds repeats of. */
  get isWrite(): boolean {
    return this.#isWrite;
  }

  get isAbandoned(): boolean {
    return this.#isAbandoned;
  }

  get isPending(): boolean {
    return this.state === 'offered' || this.state === 'waiting';
  }

  get view(): Window {
    return viewOf(this);
  }

  /** Aborts when it ends. */
  get signal(): AbortSignal {
    return this.#ending.signal;
  }

  /** Aborts when it starts or ends, or when a press that has taken it over does. */
  get sent(): AbortSignal {
    return this.#sending.signal;
  }

  get isLookedAfter(): boolean {
    return !isRetired && (!!this.busyButton || isLookedAfter(this.form!));
  }

  /** Whether it is of a native button or link with no form, which is left alone unless it writes. */
  get isOnlyForWrites(): boolean {
    const { busyButton } = this;
    return !!busyButton && !isWrapper(busyButton) && !this.#isBySubmitButton;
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
    const other = lastSent.get(this.form ?? this.button!);
    if (!other || !this.isPending || this.#number > other.count) return false;
    return !this.attempt.isAutosave && !other.isAutosave;
  }

  /** What the guard needs to know of any request of this submission. */
  get work(): Work {
    const { form, busyButton: button, attempt } = this;
    return { form, button, attempt, isBySubmitButton: this.#isBySubmitButton };
  }

  onEnd(action: () => void): void {
    this.signal.addEventListener('abort', action);
  }

  noteRequest(): void {
    this.#hasRequest = true;
  }

  /** A submission that takes this one's press further, when its own request is over. */
  continued(): Submission {
    return new Submission(this, this);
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
    if (this.#isWrite) this.attempt.setUnfinished(false);
    this.#close();
  };

  /** Call it when the request has left and no result will come. */
  readonly abandon = (): void => {
    if (this.state === 'ended') return;
    this.#isAbandoned = true;
    if (this.#isWrite) this.attempt.setUnfinished(true);
    this.#close();
  };

  get #isBySubmitButton(): boolean {
    const { busyButton, button, submitter } = this;
    if (submitter && busyButton === button) return !!button?.contains(submitter);
    return !!busyButton && !!formSubmittedBy(controlOf(busyButton));
  }

  get #isSuperseded(): boolean {
    return this.attempt.isBeforeEditOf(this.form);
  }

  /** Whether that press is the page going on with this one. Only under `data-app-guard` is cancelling enough. */
  #isFinishedBy(press: Press): boolean {
    const isOther = press.button ? press.button !== this.busyButton : this.#isSuperseded;
    if (isOther || isUsersRepeat(press, this.attempt.input)) return false;
    if (activitiesAt(this.busyButton).length) return true;
    const isInHand = this.state === 'offered' || !!this.event?.defaultPrevented;
    return isInHand && guardSettingOf(this) === 'on';
  }

  #close(): void {
    if (this.state === 'ended') return;
    this.#state = 'ended';
    const subject = (this.form ?? this.button)!;
    if (latest.get(subject) === this) latest.delete(subject);
    this.#giveWay();
    this.#sending.abort();
    this.#ending.abort();
    this.#activity?.end();
  }

  #giveWay(): void {
    this.writer?.takeBack();
    this.edits.undo();
  }

  #turnBusy(method: string): void {
    const { attempt, isLeftToBrowser: isLeaving } = this;
    const writes = method.toLowerCase() !== 'get';
    if (!writes && this.isOnlyForWrites) return;
    this.#isWrite = writes && guardSettingOf(this) !== 'off';
    const { isAutosave } = attempt;
    if (this.#isWrite) lastSent.set((this.form ?? this.button)!, { isAutosave, count });
    if (writes) attempt.spendGesture();
    tellSent(this.button);
    this.#noteValues();
    const holds = this.#isWrite ? 'presses' : undefined;
    this.#activity = new Activity({ ...this.work, holds, isLeaving, onGiveUp: this.abandon });
  }

  #offer(event: Event): void {
    byEvent.set(event, this);
    this.#giveWay();
    if (!this.#event) this.#noteValues();
    this.#event = event;
    this.#state = 'offered';
    if (event.type === 'click') {
      this.#click = event as MouseEvent;
      setTimeout(() => (this.#click = undefined));
      if (!this.form && followsEveryClick(this.button!)) lastClick = new WeakRef(this);
    } else if (this.isLookedAfter) this.attempt.spendGesture();
    this.attempt.noteMoment();
    this.writer?.writeFor(event);

    afterListeners(event, () => {
      if (this.state !== 'offered' || this.event !== event) return;
      this.#state = 'waiting';
      // The browser reads the form straight after an event that nobody cancels.
      if (event.type === 'submit' && !event.defaultPrevented)
        setTimeout(() => this.#setAside(event));
      else this.#setAside(event);
    });
  }

  #setAside(event: Event): void {
    if (this.state !== 'waiting') return;
    this.writer?.setAside(event);
    if (event.defaultPrevented) this.#noteValues();
  }

  #noteValues(): void {
    if (this.isLookedAfter) this.attempt.noteValues();
  }
}
