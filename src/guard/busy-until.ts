import { isForm, rootOf, safely } from '../dom/nodes.js';
import { prepareRoot } from '../dom/roots.js';
import { Activity, type Work } from './busy.js';
import { runningKeepBusy } from './copies.js';
import { guardSettingOf } from './scope.js';
import { watchForNextPage } from './senders/next-page.js';
import { Submission } from './submission.js';
import { controlOf, formSubmittedBy, tellSent, wrapperOf } from './wrapper.js';

/** The page sends the form itself, and may go on to submit it when its promise has a token. */
function sendingOf(form: HTMLFormElement, submission: Submission | undefined): Work {
  if (!submission) return { form, mayBeFinished: () => true };
  const { attempt, busyButton, submitter, isFirstHand } = submission;
  const button = busyButton ?? submitter ?? undefined;
  submission.noteRequest();
  attempt.noteValues();
  tellSent(button);
  const isBySubmitButton = !busyButton || submission.work.isBySubmitButton;
  const mayBeFinished = (): boolean => isFirstHand || !attempt.isByControl;
  return { form, button, attempt, isBySubmitButton, mayBeFinished };
}

function workFor(target: HTMLElement): Work[] {
  if (isForm(target)) return [sendingOf(target, Submission.pendingAt(target))];

  const control = controlOf(target);
  const { form } = control as Partial<HTMLButtonElement>;
  const submission = isForm(form) ? Submission.pendingAt(form) : undefined;
  const isInSubmit = submission?.event?.type === 'submit' && submission.state === 'offered';
  const isBySubmitButton = !!formSubmittedBy(control) || submission?.submitter === control;
  const own = { button: target, isBySubmitButton };
  return isInSubmit ? [own, { ...sendingOf(form!, submission), button: undefined }] : [own];
}

/** Keeps a button busy, or a form guarded, until the promise settles. */
export function keepBusyUntil<T>(target: HTMLElement, promise: PromiseLike<T>): Promise<T> {
  const activities = workFor(target).map(
    (work) =>
      new Activity({ ...work, holds: guardSettingOf(work) === 'off' ? undefined : 'presses' }),
  );
  const { form, attempt, holds } = activities.at(-1)!.work;
  const onOver = attempt && holds && watchForNextPage(Submission.pendingAt(form)!);
  return Promise.resolve(promise).finally(() => {
    onOver?.(true);
    for (const { end } of activities) end();
  });
}

export function keepTargetBusy<T>(target: HTMLElement, promise: PromiseLike<T>): Promise<T> {
  if (safely(target).isConnected) prepareRoot(rootOf(target));
  return keepBusyUntil(wrapperOf(target) ?? target, promise);
}

/**
 * Keeps a button busy, or a form guarded, until the promise settles. The target is a form, a native
 * button or one of the elements. The result settles as the promise does.
 */
export function busyUntil<T>(target: HTMLElement, promise: PromiseLike<T>): Promise<T> {
  if (!target || safely(target).nodeType !== Node.ELEMENT_NODE) {
    throw new TypeError(
      'app-buttons: busyUntil takes a form or a button first, and then a promise.',
    );
  }
  return (runningKeepBusy() ?? keepTargetBusy)(target, promise);
}
