// What is under way, and what that means for each button and form.
import { keyword } from '../dom/attributes.js';
import { elementsOf } from '../dom/nodes.js';
import type { Attempt } from './attempt.js';
import { reportState } from './busy-report.js';
import { SPINNER_DELAY } from './durations.js';
import { type NativeState, showNativeStates } from './native-state.js';
import { viewOf } from './press.js';
import { GUARD_HOLDER, guardSettingOf } from './scope.js';
import {
  controlOf,
  formSubmittedBy,
  isLoading,
  isWrapper,
  showState,
  wrapperOf,
} from './wrapper.js';

export interface Work {
  button?: HTMLElement;
  form?: HTMLFormElement;
  /** What it sends. Absent where the page has made a button busy for a reason of its own. */
  attempt?: Attempt;
  /**
   * What the guard looks into meanwhile: every press, or only copies of its own while the page
   * fetches the result. A GET holds nothing.
   */
  holds?: 'presses' | 'copies';
  /** Whether the page may now submit the form, as the next step of the same attempt. */
  mayBeFinished?: () => boolean;
  /** Whether its button submitted the form. If that turns into a Stop button, it is free. */
  isBySubmitButton?: boolean;
  /** Set for a request that the browser has yet to send. */
  isLeaving?: boolean;
  /** Called when the user chooses not to wait for it. */
  onGiveUp?: () => void;
}

const activities = new WeakMap<Element, Set<Activity>>();
let guardedForms = 0;

/** One reason for being busy: a request, or a promise of the page. It lasts until `end()`. */
export class Activity {
  readonly work: Work;
  readonly began: number;
  /** Whether the form's other submit buttons are marked. Those beside an autosave can be pressed. */
  readonly guardsForm: boolean;
  readonly #ending = new AbortController();
  readonly #shown: HTMLElement[];
  readonly #timer?: ReturnType<typeof setTimeout>;
  #isLeaving: boolean;
  #hasSpinner = false;

  constructor(work: Work) {
    const { form, holds, attempt, isLeaving = false } = (this.work = work);
    this.began = viewOf(work).performance.now();
    this.guardsForm = !!form && !!holds && !attempt?.isAutosave;
    this.#isLeaving = isLeaving;
    for (const subject of this.#subjects) {
      activities.set(subject, new Set(activities.get(subject)).add(this));
    }
    guardedForms += Number(this.guardsForm);
    show((this.#shown = this.#buttons));

    if (isLeaving) setTimeout(() => this.#noteLeft());
    if (!this.guardsForm) return;
    this.#timer = setTimeout(() => {
      this.#hasSpinner = true;
      show(this.#shown);
    }, SPINNER_DELAY);
  }

  get ended(): AbortSignal {
    return this.#ending.signal;
  }

  get isLeaving(): boolean {
    return this.#isLeaving;
  }

  get hasSpinner(): boolean {
    return this.#hasSpinner;
  }

  readonly end = (): void => {
    if (this.ended.aborted) return;
    this.#noteLeft();
    clearTimeout(this.#timer);
    for (const subject of this.#subjects) activities.get(subject)!.delete(this);
    guardedForms -= Number(this.guardsForm);
    const buttons = [...new Set([...this.#shown, ...this.#buttons])];
    show(buttons);
    // Reading a control updates it now, and a library may be about to take a snapshot.
    buttons.forEach(controlOf);
    this.#ending.abort();
  };

  /** Ends it although its outcome is unknown. */
  giveUp(): void {
    if (this.ended.aborted) return;
    this.work.onGiveUp?.();
    this.work.attempt?.setUnfinished(true);
    this.end();
  }

  get #subjects(): HTMLElement[] {
    return [this.work.button, this.work.form].filter((subject) => !!subject);
  }

  /** The buttons whose state may change with it. */
  get #buttons(): HTMLElement[] {
    const { button, form } = this.work;
    const controls = this.guardsForm ? elementsOf(form!) : [];
    const others = controls.map((each) => wrapperOf(each) ?? (formSubmittedBy(each) && each));
    return [button, ...others].filter((each) => !!each);
  }

  #noteLeft(): void {
    this.#isLeaving = false;
    if (this.work.button) reportBusy(this.work.button);
  }
}

export function activitiesAt(subject: Element | null | undefined): Activity[] {
  return [...(activities.get(subject!) ?? [])];
}

/** It reads the type as the page wrote it, since a wrapper asks in the middle of its update. */
function hasStoppedSubmitting(button: HTMLElement): boolean {
  const authored = isWrapper(button) ? button.querySelector('button:not([data-app-part])') : null;
  return /^(button|reset)$/.test(
    keyword(button.getAttribute('type') ?? authored?.getAttribute('type')),
  );
}

export function activitiesOfButton(button: HTMLElement | null | undefined): Activity[] {
  return activitiesAt(button).filter(
    ({ work }) => !(work.isBySubmitButton && hasStoppedSubmitting(button!)),
  );
}

export function isBusy(button: HTMLElement): boolean {
  if (isWrapper(button) && button[isLoading]) return true;
  return activities.has(button) && activitiesOfButton(button).length > 0;
}

/** Whether a write of this form or button is under way. */
export function hasWriteUnderWay(subject: Element | undefined): boolean {
  return activitiesAt(subject).some(({ work }) => work.holds);
}

/** Whether this submit button is unavailable because its form is being sent. */
export function isGuarded(form: Element | null | undefined, button?: HTMLElement): boolean {
  if (!activitiesAt(form).some(({ guardsForm }) => guardsForm)) return false;
  return guardSettingOf({ form: form as HTMLFormElement, button }) !== 'off';
}

/** Whether the form has been guarded for long enough that its buttons should look it. */
export function isWaiting(form: Element | null | undefined): boolean {
  return activitiesAt(form).some(({ hasSpinner }) => hasSpinner);
}

/** Spares a button the search for its form, at nearly all times. */
export function isAnyFormGuarded(): boolean {
  return guardedForms > 0;
}

function guardedStateOf(form: HTMLFormElement | undefined, button: HTMLElement): NativeState {
  if (!isGuarded(form) || guardSettingOf({ form, button }) !== 'on') return 'idle';
  return isWaiting(form) ? 'waiting' : 'guarded';
}

function show(buttons: HTMLElement[]): void {
  // A form may have thousands of buttons, and neighbours are nearly always in the same state.
  let last: { form?: HTMLFormElement; holder: Element | null; state: NativeState } | undefined;
  const stateOf = (button: HTMLElement): NativeState => {
    if (activities.has(button)) queueMicrotask(() => reportBusy(button));
    if (isBusy(button)) return 'busy';
    const [form, holder] = [formSubmittedBy(button), button.closest(GUARD_HOLDER)];
    if (!last || last.form !== form || last.holder !== holder) {
      last = { form, holder, state: guardedStateOf(form, button) };
    }
    return last.state;
  };
  for (const wrapper of buttons.filter(isWrapper)) wrapper[showState]();
  const natives = buttons.filter((button) => !isWrapper(button));
  showNativeStates(natives, stateOf, show);
}

/** A listener must not hold up the browser's own request, so that is reported once it has left. */
export function reportBusy(button: HTMLElement, isFirstUpdate = false): void {
  if (activities.has(button) && activitiesAt(button).some(({ isLeaving }) => isLeaving)) return;
  reportState(button, isBusy(button), isFirstUpdate);
}
