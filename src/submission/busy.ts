// What is under way, and what that means for each button and form.
import { attributesOf } from '../core/attributes.js';
import { type Button, buttonOf, isButtonTo } from '../core/button.js';
import { submits } from '../core/button-type.js';
import { elementsOf, rootOf } from '../core/dom.js';
import { emit } from '../core/events.js';
import { partOf } from '../core/parts.js';
import { flushUpdates } from '../core/updates.js';
import { announceBusy } from './announcer.js';

/** One reason for being busy: a request, or a promise of the page. */
export interface Work {
  button?: Button;
  form?: HTMLFormElement;
  /** A GET shows the spinner and blocks nothing. */
  blocks: boolean;
  /** Set until the next task, for a request that the browser has yet to send. */
  isLeaving?: boolean;
}

const works = new WeakMap<Element, Set<Work>>();
const reportedBusy = new WeakSet<Button>();
let guardedForms = 0;

function show({ button, form, blocks }: Work): void {
  button?.requestUpdate();
  if (form && blocks) for (const control of elementsOf(form)) buttonOf(control)?.requestUpdate();
}

/** Keeps a button busy and a form guarded until the returned function is called. */
export function beginWork(work: Work): () => void {
  const subjects = [work.button, work.form].filter((subject) => !!subject);
  const guardsForm = Number(work.blocks && !!work.form);
  for (const subject of subjects) works.set(subject, new Set(works.get(subject)).add(work));
  guardedForms += guardsForm;
  show(work);
  const report = (): void => {
    work.isLeaving = false;
    if (work.button) reportBusy(work.button);
  };
  if (work.isLeaving) setTimeout(report);
  return () => {
    report();
    for (const subject of subjects) works.get(subject)!.delete(work);
    guardedForms -= guardsForm;
    show(work);
    flushUpdates();
  };
}

export function keepBusyUntil<T>(button: Button, promise: PromiseLike<T>): Promise<T> {
  return Promise.resolve(promise).finally(beginWork({ button, blocks: true }));
}

export function isBusy(button: Button): boolean {
  return button.hasAttribute('loading') || !!works.get(button)?.size;
}

/**
 * Announces a change of the busy state, and dispatches its event. A listener must not hold up the
 * browser's own request, so that is reported once it has left.
 */
export function reportBusy(button: Button, isFirstUpdate = false): void {
  const busy = isBusy(button);
  if (busy === reportedBusy.has(button)) return;
  if ([...(works.get(button) ?? [])].some((work) => work.isLeaving)) return;
  if (busy) reportedBusy.add(button);
  else reportedBusy.delete(button);
  // A button that starts busy has no change to report.
  if (isFirstUpdate) return;
  if (busy && button.isConnected) announceBusy(button);
  emit(button, 'app-busy-change', { busy });
}

/** Whether presses of this button, or submissions of this form, are being dropped. */
export function isBlocked(subject: Element | null | undefined): boolean {
  return [...((subject && works.get(subject)) ?? [])].some(({ blocks }) => blocks);
}

/** The form that the button will submit once its control is up to date. */
function submittedForm(button: Button): Element | null | undefined {
  const control = button.querySelector('a,button,input[type=submit]');
  const authored = partOf(control) ? null : control;
  const attributes = { ...(authored && attributesOf(authored)), ...attributesOf(button) };
  if (isButtonTo(button))
    return rootOf(button).getElementById(button.getAttribute('form')?.trim() ?? '');
  if (!submits(attributes)) return;
  const id = attributes.form?.trim();
  return id === undefined ? button.closest('form') : rootOf(button).getElementById(id);
}

/** Whether the button's presses are being dropped because its form is guarded. */
export function isGuarded(button: Button): boolean {
  return guardedForms > 0 && button.isConnected && isBlocked(submittedForm(button));
}
