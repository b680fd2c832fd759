// A button's `confirm`, and what an answer to it is good for.
import { settings } from '../core/settings.js';
import type { Wrapper } from '../request/wrapper.js';
import { confirmInDialog } from './confirm-dialog.js';
import { isUnchanged, type Subject, subjectOf } from './subject.js';

interface Question {
  /** `repeating` lasts while the press is made again, and `accepted` until its request leaves. */
  state: 'asking' | 'repeating' | 'accepted';
  subject: Subject;
}

const questions = new WeakMap<HTMLElement, Question>();

/** Whether this event of the button must wait for an answer. It changes nothing. */
export function needsAnswer(button: Wrapper, event: Event): boolean {
  if (!button.getAttribute('confirm')?.trim()) return false;
  const question = questions.get(button);
  if (question?.state === 'repeating') return false;
  // A page that cancels a submission, to wait for a captcha say, may submit it again.
  const isResubmitted = event.type === 'submit' && question?.state === 'accepted';
  return !(isResubmitted && isUnchanged(button, question.subject));
}

/** Call it when the button's request has left: the next one asks again. */
export function forgetAnswer(button: HTMLElement): void {
  if (questions.get(button)?.state !== 'asking') questions.delete(button);
}

async function answerTo(button: Wrapper, subject: Subject): Promise<boolean> {
  const message = button.getAttribute('confirm')!;
  const { confirm } = settings();
  if (confirm) return confirm(message, button);

  let withdraw: () => void;
  const withdrawn = new Promise<void>((resolve) => (withdraw = resolve));
  const observer = new MutationObserver(() => isUnchanged(button, subject) || withdraw());
  observer.observe(button, { attributes: true, childList: true, subtree: true });
  return confirmInDialog(message, button, withdrawn).finally(() => observer.disconnect());
}

/** Asks, unless it is asking already. Calls `repeat` if the very same request is then accepted. */
export async function ask(button: Wrapper, repeat: () => void): Promise<void> {
  if (questions.get(button)?.state === 'asking') return;
  const question: Question = { state: 'asking', subject: subjectOf(button) };
  questions.set(button, question);
  let isAccepted = false;
  try {
    isAccepted =
      (await answerTo(button, question.subject)) && isUnchanged(button, question.subject);
  } finally {
    if (!isAccepted) questions.delete(button);
  }
  if (!isAccepted) return;

  question.state = 'repeating';
  repeat();
  question.state = 'accepted';
  // The page's listeners have now had their say.
  question.subject = subjectOf(button);
}
