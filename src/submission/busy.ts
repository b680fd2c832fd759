// What is under way, and what that means for each button and form.
import { type Button, buttonOf } from '../core/button.js';
import { elementsOf, rootOf } from '../core/dom.js';
import { partOf } from '../core/parts.js';
import { flushUpdates } from '../core/updates.js';
import { attributesOf, isButtonTo } from '../forms/intent.js';
import { submits } from '../forms/refusals.js';

/** One reason for being busy: a request, or a promise of the page. */
export interface Work {
  button?: Button;
  form?: HTMLFormElement;
  /** A GET shows the spinner and blocks nothing. */
  blocks: boolean;
}

const works = new WeakMap<Element, Set<Work>>();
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
  return () => {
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
