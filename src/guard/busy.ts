// What is under way, and what that means for each button and form.
import { announce } from '../dom/announcer.js';
import { emit } from '../dom/events.js';
import { labelFor } from '../dom/labels.js';
import { elementsOf } from '../dom/nodes.js';
import { type NativeState, showNativeState } from './native-state.js';
import type { Press } from './press.js';
import { guardSettingOf } from './scope.js';
import {
  controlOf,
  formSubmittedBy,
  isLoading,
  isWrapper,
  showState,
  wrapperOf,
} from './wrapper.js';

/** One reason for being busy: a request, or a promise of the page. */
export interface Activity {
  button?: HTMLElement;
  form?: HTMLFormElement;
  /** Says which presses of the button and the form are dropped meanwhile. A GET has none. */
  drops?: (press: Press) => boolean;
  /** Set until the next task, for a request that the browser has yet to send. */
  isLeaving?: boolean;
}

export const everyPress = (): boolean => true;

const activities = new WeakMap<Element, Set<Activity>>();
/** The buttons that have been reported busy, each with the function that ends its announcement. */
const reported = new WeakMap<HTMLElement, (() => void) | undefined>();
let guardedForms = 0;

export function activitiesAt(subject: Element | null | undefined): Activity[] {
  return [...((subject && activities.get(subject)) ?? [])];
}

export function isBusy(button: HTMLElement): boolean {
  return (isWrapper(button) && button[isLoading]) || !!activities.get(button)?.size;
}

/** Whether any submissions of this form are being dropped. */
export function isGuarded(form: Element | null | undefined): boolean {
  return activitiesAt(form).some(({ drops }) => drops);
}

/** Spares a button the search for its form, at nearly all times. */
export function isAnyFormGuarded(): boolean {
  return guardedForms > 0;
}

/** The buttons whose state may change with an activity. */
function buttonsOf({ button, form, drops }: Activity): HTMLElement[] {
  const controls = form && drops ? elementsOf(form) : [];
  const others = controls.map((each) => wrapperOf(each) ?? (formSubmittedBy(each) && each));
  return [button, ...others].filter((each) => !!each);
}

function nativeStateOf(button: HTMLElement): NativeState {
  if (isBusy(button)) return 'busy';
  const form = formSubmittedBy(button);
  return isGuarded(form) && guardSettingOf({ form, button }) === 'on' ? 'guarded' : 'idle';
}

function show(button: HTMLElement): void {
  if (isWrapper(button)) return button[showState]();
  showNativeState(button, nativeStateOf(button));
  queueMicrotask(() => reportBusy(button));
}

/** Keeps a button busy and a form guarded until the returned function is called. */
export function beginActivity(activity: Activity): () => void {
  const { button, form, drops } = activity;
  const subjects = [button, form].filter((subject) => !!subject);
  const guardsForm = Number(!!drops && !!form);
  for (const subject of subjects) {
    activities.set(subject, new Set(activities.get(subject)).add(activity));
  }
  guardedForms += guardsForm;
  const shown = buttonsOf(activity);
  shown.forEach(show);

  const report = (): void => {
    activity.isLeaving = false;
    if (button) reportBusy(button);
  };
  if (activity.isLeaving) setTimeout(report);
  return () => {
    report();
    for (const subject of subjects) activities.get(subject)!.delete(activity);
    guardedForms -= guardsForm;
    const buttons = new Set([...shown, ...buttonsOf(activity)]);
    buttons.forEach(show);
    // Reading a control updates it now, and a library may be about to take a snapshot.
    buttons.forEach(controlOf);
  };
}

export function endAnnouncement(button: HTMLElement): void {
  reported.get(button)?.();
}

/**
 * Announces a change of the busy state, and dispatches its event. A listener must not hold up the
 * browser's own request, so that is reported once it has left.
 */
export function reportBusy(button: HTMLElement, isFirstUpdate = false): void {
  const busy = isBusy(button);
  if (busy === reported.has(button)) return;
  if (activitiesAt(button).some(({ isLeaving }) => isLeaving)) return;

  endAnnouncement(button);
  // A button that starts busy has no change to report.
  const isNews = !isFirstUpdate && button.isConnected;
  if (!busy) reported.delete(button);
  else reported.set(button, isNews ? announce(labelFor(button, 'busy'), button) : undefined);
  if (!isFirstUpdate) emit(button, 'app-busy-change', { busy });
}
