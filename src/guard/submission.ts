import { unshadowed } from '../core/dom.js';
import { afterListeners } from '../core/listeners.js';
import { TemporaryEdits } from '../core/temporary-edits.js';
import { forgetAnswer } from '../question/question.js';
import type { Field } from '../request/fields.js';
import { ownerOf } from '../request/form-store.js';
import { addedFields, writeRequest } from '../request/form-writer.js';
import type { Intent } from '../request/intent.js';
import { type PlannedRequest, planRequest, type Source } from '../request/plan.js';
import { intentOf } from '../request/wrapper.js';
import { beginActivity } from './busy.js';
import { isLookedAfter } from './scope.js';

/**
 * - `offered`: the page's listeners have its click or submit event, and its request is in the form.
 * - `waiting`: they have finished, and nobody has sent it. A library or the page still may.
 * - `sending`: the button is busy and the form guarded.
 * - `ended`: its result is in.
 */
export type SubmissionState = 'offered' | 'waiting' | 'sending' | 'ended';

export interface SubmissionParts {
  /** A link, or a button that submits nothing, has none. */
  form?: HTMLFormElement;
  submitter?: HTMLButtonElement | null;
  button?: HTMLElement;
  event?: Event;
}

const byEvent = new WeakMap<Event, Submission>();
const latest = new WeakMap<Element, Submission>();
/** For each form or button, how many submissions had been made when its last request left. */
const sentAfter = new WeakMap<Element, number>();
let count = 0;

/** One click or submit event that may lead to a request, from the event to the result. */
export class Submission {
  state: SubmissionState = 'offered';
  readonly form?: HTMLFormElement;
  readonly submitter: HTMLButtonElement | null;
  readonly button?: HTMLElement;
  readonly event?: Event;
  /** What the button asked for at the press, whatever has become of the button since. */
  readonly intent: Intent;
  /** What it wrote into the form. */
  request?: PlannedRequest;
  /** The field that its submitter was given to carry, while it waits. */
  mark?: Field;
  /** Undone when it ends, or when a later submission takes its place. */
  readonly edits = new TemporaryEdits();

  readonly #ending = new AbortController();
  readonly #number = ++count;
  #written?: TemporaryEdits;
  #endActivity?: () => void;
  readonly #marking = new TemporaryEdits();

  static of(event: Event | undefined): Submission | undefined {
    return event && byEvent.get(event);
  }

  /** The last submission of a form, or of a button that submits none, unless that has been sent. */
  static pendingAt(subject: Element | undefined): Submission | undefined {
    const submission = subject && latest.get(subject);
    return submission?.isPending ? submission : undefined;
  }

  /** The one that a sender is about to send, for a sender that may have fired no submit event. */
  static forForm(form: HTMLFormElement): Submission {
    return Submission.pendingAt(form) ?? new Submission({ form, button: ownerOf(form) });
  }

  constructor({ form, submitter, button, event }: SubmissionParts) {
    this.form = form;
    this.submitter = submitter ?? null;
    this.button = button;
    this.event = event;
    this.intent = form ? intentOf(button) : {};

    const subject = (form ?? button)!;
    const previous = Submission.pendingAt(subject);
    if (previous) previous.#giveWay();
    latest.set(subject, this);
    if (event) this.#offer(event);
    else this.state = 'waiting';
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

  onEnd(action: () => void): void {
    this.signal.addEventListener('abort', action);
  }

  get isLookedAfter(): boolean {
    return !!this.button || isLookedAfter(this.form!);
  }

  get isWritten(): boolean {
    return !!this.#written;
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

  /** For a submission that has a form. */
  get source(): Source {
    return { form: this.form!, submitter: this.submitter, intent: this.intent };
  }

  /** Puts the request in the form. */
  write(): void {
    this.takeBack();
    this.request = planRequest(this.source, addedFields(this.form!));
    this.#written = writeRequest(this.source, this.request);
  }

  /** Leaves the form as the page wrote it. */
  takeBack(): void {
    this.#written?.undo();
    this.#written = undefined;
    this.#marking.undo();
  }

  /** Call it when the sender has read the form and the request leaves. */
  start(method: string): void {
    if (!this.isPending) return;
    this.state = 'sending';
    this.takeBack();
    if (!this.isLookedAfter) return;

    const { form, button } = this;
    const blocks = method.toLowerCase() !== 'get';
    for (const subject of [form, button]) if (subject && blocks) sentAfter.set(subject, count);
    if (button) forgetAnswer(button);
    this.#endActivity = beginActivity({
      form,
      button,
      drops: blocks ? 'all' : 'none',
      isLeaving: this.isLeftToBrowser,
    });
  }

  /** Call it when the result is in. */
  readonly end = (): void => {
    if (this.state === 'ended') return;
    this.state = 'ended';
    const subject = (this.form ?? this.button)!;
    if (latest.get(subject) === this) latest.delete(subject);
    this.#giveWay();
    this.#ending.abort();
    this.#endActivity?.();
  };

  #giveWay(): void {
    this.takeBack();
    this.edits.undo();
  }

  #offer(event: Event): void {
    byEvent.set(event, this);
    if (this.form) this.write();
    afterListeners(event, () => {
      if (this.state !== 'offered') return;
      this.state = 'waiting';
      // The browser reads the form straight after a submit event that nobody cancels.
      if (event.type === 'submit' && !event.defaultPrevented)
        setTimeout(() => this.#stopOffering());
      else this.#stopOffering();
    });
  }

  /**
   * The fields cannot stay, as `form.submit()` would send them. Yet the page may still call
   * `new FormData(form, submitter)`, and only the submitter's own field tells those two apart. So a
   * submitter with no name carries the last field of its request.
   */
  #stopOffering(): void {
    if (!this.#written) return;
    this.takeBack();
    const { form, submitter, request, event } = this;
    const field = request!.methodField ?? request!.fields.at(-1) ?? request!.query.at(-1);
    // The value of an `<input>` is its label.
    const canCarry = submitter?.localName === 'button' && !submitter.name;
    if (!field || !canCarry || ownerOf(form!) || !event!.defaultPrevented) return;
    this.mark = field;
    this.#marking.setAttribute(submitter, 'name', field[0]);
    this.#marking.setAttribute(submitter, 'value', field[1]);
  }
}
