import { isForm, rootOf, safely } from '../dom/nodes.js';
import { prepareRoot } from '../dom/roots.js';
import { type Activity, beginActivity, everyPress } from './busy.js';
import { runningKeepBusy } from './copies.js';
import { isUsersRepeat } from './press.js';
import { guardSettingOf } from './scope.js';
import { Submission } from './submission.js';
import { controlOf, tellSent, wrapperOf } from './wrapper.js';

/** The page sends the form itself, and may go on to submit it when its promise has a token. */
function sendingOf(form: HTMLFormElement, submission: Submission | undefined): Activity {
  submission?.noteRequest();
  const button = submission?.busyButton ?? submission?.submitter ?? undefined;
  tellSent(button);
  return { form, button, drops: (press) => isUsersRepeat(press, submission?.input) };
}

function activitiesFor(target: HTMLElement): Activity[] {
  if (isForm(target)) return [sendingOf(target, Submission.pendingAt(target))];

  const { form } = controlOf(target) as Partial<HTMLButtonElement>;
  const submission = isForm(form) ? Submission.pendingAt(form) : undefined;
  const isInSubmit = submission?.event?.type === 'submit' && submission.state === 'offered';
  const own = { button: target, drops: everyPress };
  return isInSubmit ? [own, { ...sendingOf(form!, submission), button: undefined }] : [own];
}

/** Keeps a button busy, or a form guarded, until the promise settles. */
export function keepBusyUntil<T>(target: HTMLElement, promise: PromiseLike<T>): Promise<T> {
  const ends = activitiesFor(target).map((activity) =>
    beginActivity(
      guardSettingOf(activity) === 'off' ? { ...activity, drops: undefined } : activity,
    ),
  );
  return Promise.resolve(promise).finally(() => ends.forEach((end) => end()));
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
