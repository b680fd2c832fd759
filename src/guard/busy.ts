// What is under way, and what that means for each button and form.
import { announce } from '../core/announcer.js';
import { elementsOf } from '../core/dom.js';
import { emit } from '../core/events.js';
import { labelFor } from '../core/settings.js';
import { controlOf, isLoading, isWrapper, showState, wrapperOf } from '../request/wrapper.js';

/** One reason for being busy: a request, or a promise of the page. */
export interface Activity {
  button?: HTMLElement;
  form?: HTMLFormElement;
  /** Which presses of the button and the form are dropped meanwhile. */
  drops: 'none' | 'all';
  /** Set until the next task, for a request that the browser has yet to send. */
  isLeaving?: boolean;
}

const activities = new WeakMap<Element, Set<Activity>>();
/** The buttons that have been reported busy, each with the function that ends its announcement. */
const reported = new WeakMap<HTMLElement, (() => void) | undefined>();
let guardedForms = 0;

function activitiesAt(subject: Element | null | undefined): Activity[] {
  return [...((subject && activities.get(subject)) ?? [])];
}

export function isBusy(button: HTMLElement): boolean {
  return (isWrapper(button) && button[isLoading]) || !!activities.get(button)?.size;
}

/** Whether presses of this button, or submissions of this form, are being dropped. */
export function isGuarded(subject: Element | null | undefined): boolean {
  return activitiesAt(subject).some(({ drops }) => drops !== 'none');
}

/** Spares a button the search for its form, at nearly all times. */
export function isAnyFormGuarded(): boolean {
  return guardedForms > 0;
}

/** Shows the state of each button that an activity concerns, and gives those buttons. */
function show({ button, form, drops }: Activity): HTMLElement[] {
  const others = form && drops !== 'none' ? elementsOf(form).map(wrapperOf) : [];
  const wrappers = [button, ...others].filter(isWrapper);
  for (const wrapper of wrappers) wrapper[showState]();
  return wrappers;
}

/** Keeps a button busy and a form guarded until the returned function is called. */
export function beginActivity(activity: Activity): () => void {
  const { button, form, drops } = activity;
  const subjects = [button, form].filter((subject) => !!subject);
  const guardsForm = Number(drops !== 'none' && !!form);
  for (const subject of subjects) {
    activities.set(subject, new Set(activities.get(subject)).add(activity));
  }
  guardedForms += guardsForm;
  show(activity);
  const report = (): void => {
    activity.isLeaving = false;
    if (button) reportBusy(button);
  };
  if (activity.isLeaving) setTimeout(report);
  return () => {
    report();
    for (const subject of subjects) activities.get(subject)!.delete(activity);
    guardedForms -= guardsForm;
    // Reading a control updates it now, and a library may be about to take a snapshot.
    show(activity).forEach(controlOf);
  };
}

export function keepBusyUntil<T>(button: HTMLElement, promise: PromiseLike<T>): Promise<T> {
  return Promise.resolve(promise).finally(beginActivity({ button, drops: 'all' }));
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
  else
    reported.set(
      button,
      isNews ? announce(labelFor(button, 'busy', 'Loading'), button) : undefined,
    );
  if (!isFirstUpdate) emit(button, 'app-busy-change', { busy });
}
