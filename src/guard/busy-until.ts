import { isForm } from '../dom/nodes.js';
import { forgetAnswer } from '../confirm/question.js';
import { controlOf } from './wrapper.js';
import { type Activity, beginActivity, everyPress } from './busy.js';
import { isUsersRepeat } from './press.js';
import { guardSettingOf } from './scope.js';
import { Submission } from './submission.js';

/** The page sends the form itself, and may go on to submit it when its promise has a token. */
function sendingOf(form: HTMLFormElement, submission: Submission | undefined): Activity {
  if (submission) submission.hasRequest = true;
  const button = submission?.busyButton ?? submission?.submitter ?? undefined;
  if (button) forgetAnswer(button);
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
