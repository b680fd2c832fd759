import type { Gesture } from '../dom/gestures.js';
import type { UserInput } from '../dom/user-input.js';
import { isUsersPress, type Press, valuesOf } from './press.js';
import { currentMoment, isAfterControlClick, isAfterEdit, isEditedSince } from './user-acts.js';
import { isWrapper, readIntent } from './wrapper.js';

/** What a button says of its request, beside the form's values. */
function addressOf(button: HTMLElement | null | undefined): string {
  return JSON.stringify([isWrapper(button) && button[readIntent](), button?.getAttribute('href')]);
}

/** Whether the button changes nothing about the form's request. */
function addsNothing({ submitter, button }: Press): boolean {
  const hasIntent = isWrapper(button) && JSON.stringify(button[readIntent]()) !== '{}';
  return !hasIntent && !submitter?.matches('[name],[formaction],[formmethod]');
}

const byGesture = new WeakMap<Gesture, Attempt>();
/** By form and by button, the writes that have left and whose end we did not see. */
const unfinished = new WeakMap<Element, Set<Attempt>>();

/**
 * One try at sending something, which later ones are compared with. It outlasts its first
 * submission when the page finishes that with another.
 */
export class Attempt {
  /** What the user did, unless a script began it. */
  readonly input?: UserInput;
  /** Whether the user made it, as opposed to the page's script. */
  readonly isPress: boolean;
  /** Whether it is a press, or the script's answer to a click on some button or link. */
  readonly isByControl: boolean;
  /** Whether it is the script's answer to an edit, as with a filter or a chat box too. */
  readonly isAutosave: boolean;

  readonly #press: Press;
  /** What it would send, before and after the page's listeners have had their say. */
  readonly #values = new Set<string>();
  readonly #addresses = new Set<string>();
  #moment = currentMoment();

  /** The one with which this gesture has submitted or written, if it has. */
  static madeBy(gesture: Gesture): Attempt | undefined {
    return byGesture.get(gesture);
  }

  /** The writes of unknown outcome that this press would repeat. */
  static repeatedBy(press: Press): Attempt[] {
    const earlier = unfinished.get((press.form ?? press.button)!) ?? [];
    return [...earlier].filter((attempt) => attempt.isSameRequest(press));
  }

  constructor(press: Press, input: UserInput | undefined) {
    this.input = input;
    this.#press = press;
    this.isPress = isUsersPress(press);
    this.isByControl = this.isPress || isAfterControlClick();
    this.isAutosave = !this.isByControl && isAfterEdit(press.form);
  }

  /** Whether the user has touched the page since. */
  get isBeforeLatestAct(): boolean {
    return this.#moment < currentMoment();
  }

  /** Notes what the form holds now. */
  noteValues(): void {
    const { form, button } = this.#press;
    if (form) this.#values.add(valuesOf(form));
    this.#addresses.add(addressOf(button));
  }

  /** Call it when the form is handed over. Only later edits are new. */
  noteMoment(): void {
    this.#moment = currentMoment();
  }

  /** Call it when it submits or writes. The rest of its gesture must not do so again. */
  spendGesture(): void {
    if (this.input) byGesture.set(this.input.gesture, this);
  }

  /** Notes whether its outcome is unknown, in which case a repeat asks first. */
  setUnfinished(isUnfinished: boolean): void {
    for (const subject of [this.#press.form, this.#press.button]) {
      if (!subject) continue;
      const attempts = unfinished.get(subject) ?? new Set();
      // Nobody pressed for an autosave, so no press can repeat it.
      if (isUnfinished && !this.isAutosave) unfinished.set(subject, attempts.add(this));
      else attempts.delete(this);
    }
  }

  isBeforeEditOf(form: HTMLFormElement | undefined): boolean {
    return isEditedSince(form, this.#moment);
  }

  hasValuesOf({ form }: Press): boolean {
    return !form || !this.#values.size || this.#values.has(valuesOf(form));
  }

  /** Whether that press is by the same button, and would send the same. */
  isSameRequest(press: Press): boolean {
    const { button, submitter } = this.#press;
    const isSameButton = press.button
      ? press.button === button && this.#addresses.has(addressOf(button))
      : (press.submitter ?? null) === (submitter ?? null);
    const isBare = !!press.form && !submitter && addsNothing(press);
    return (isSameButton || isBare) && this.hasValuesOf(press);
  }
}
