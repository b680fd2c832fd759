import { unshadowed } from '../core/dom.js';
import { swallow } from '../core/listeners.js';
import { ask, needsAnswer } from '../question/question.js';
import {
  controlOf,
  formSubmittedBy,
  intentOf,
  isDisabled,
  isLoading,
  isWrapper,
  type Wrapper,
} from '../request/wrapper.js';
import { isGuarded } from './busy.js';
import { reportRefusal } from './fault-reports.js';
import { Submission } from './submission.js';

/** A click on a button or a submit event of a form, before any listener of the page has it. */
export interface Press {
  event: Event;
  button?: HTMLElement;
  /** The form that it submits. */
  form?: HTMLFormElement;
  /** The link for which a library has made that form. It was judged at its click. */
  link?: HTMLElement;
}

export type Verdict = 'drop' | 'refuse' | 'ask' | 'pass';

/** A page that cancels a submission often disables its button, and submits again when it is ready. */
function isResubmission({ event, button, form }: Press): boolean {
  const earlier = Submission.pendingAt(form);
  return event.type === 'submit' && earlier?.event?.type === 'submit' && earlier.button === button;
}

function isUnavailable(button: Wrapper, { event }: Press): boolean {
  // A click listener may make its own button busy, and the submission that follows is still due.
  const isBusy = event.type !== 'submit' && (button[isLoading] || isGuarded(button));
  return isBusy || button[isDisabled] || button.control.matches(':disabled');
}

/** What is to become of a press. It changes nothing. */
export function judge(press: Press): Verdict {
  const { event, button, form, link } = press;
  if (isGuarded(form) || isGuarded(link)) return 'drop';
  if (!isWrapper(button)) return 'pass';
  if (isUnavailable(button, press) && !isResubmission(press)) return 'drop';
  if (intentOf(button).fault) return 'refuse';
  return needsAnswer(button, event) ? 'ask' : 'pass';
}

/** The browser validates between the click and the submit event, and a question must come after that. */
function isValid({ event, button, form }: Press): boolean {
  if (!form || event.type === 'submit' || controlOf(button!).hasAttribute('formnovalidate'))
    return true;
  return unshadowed(form).noValidate || unshadowed(form).reportValidity();
}

/** Carries the verdict out, and says whether the press goes on. `repeat` makes the press again. */
export function admit(press: Press, repeat: () => void): boolean {
  const verdict = judge(press);
  if (verdict === 'pass') return true;

  swallow(press.event);
  const button = press.button as Wrapper;
  if (verdict === 'refuse') reportRefusal(button, intentOf(button).fault!);
  if (verdict === 'ask' && isValid(press)) void ask(button, repeat);
  return false;
}

/** The press that a click on this button makes. */
export function pressOf(button: HTMLElement, event: Event): Press {
  return { event, button, form: formSubmittedBy(controlOf(button)) };
}
