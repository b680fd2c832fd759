import { unshadowed } from '../dom/nodes.js';
import { swallow } from '../dom/listeners.js';
import { ask, needsAnswer } from '../confirm/question.js';
import {
  controlOf,
  formSubmittedBy,
  intentOf,
  isDisabled,
  isLoading,
  isWrapper,
  type Wrapper,
} from './wrapper.js';
import { activitiesAt } from './busy.js';
import { reportRefusal } from '../request/fault-reports.js';
import { isUsersRepeat, type Press } from './press.js';
import { askToResend, mayResend } from './resend.js';
import { guardSettingOf } from './scope.js';
import { Submission } from './submission.js';

/** A press with its event, before any listener of the page has that. */
export interface JudgedPress extends Press {
  event: Event;
  /** The link for which a library has made the form. It was judged at its click. */
  link?: HTMLElement;
  /** Whether a library will answer the click itself, so that no submit event follows. */
  isTaken?: boolean;
}

export type Verdict = 'drop' | 'refuse' | 'ask' | 'ask to resend' | 'pass';

/** Long enough to absorb a double click. */
const UNSEEN_REQUEST_TIME = 1000;

/** A page that takes a press over often disables its button, and submits when it is ready. */
function isResubmission({ event, button, form, submitter }: JudgedPress): boolean {
  if (event.type !== 'submit') return false;
  const earlier = Submission.pendingAt(form);
  const isUnderWay = earlier?.state === 'offered' || earlier?.event?.type === 'submit';
  return !submitter || (isUnderWay && earlier.button === button);
}

function isUnavailable(press: JudgedPress): boolean {
  const { event, button } = press;
  if (!isWrapper(button) || isResubmission(press)) return false;
  // A click listener may make its own button busy, and the submission that follows is still due.
  if (event.type !== 'submit' && button[isLoading]) return true;
  return button[isDisabled] || button.control.matches(':disabled');
}

function isDropped(press: JudgedPress): boolean {
  const { event, button, submitter, form, link } = press;
  const clicked = event.type === 'submit' ? link : (button ?? submitter);
  return [form, clicked].flatMap(activitiesAt).some(({ drops }) => drops?.(press));
}

/** The page cancelled the last submit event, and may have sent it by a way that we cannot see. */
function repeatsUnseenRequest(press: JudgedPress): boolean {
  const earlier = Submission.pendingAt(press.form);
  if (earlier?.event?.type !== 'submit' || earlier.hasRequest) return false;
  return (
    earlier.event.defaultPrevented &&
    press.event.timeStamp - earlier.event.timeStamp < UNSEEN_REQUEST_TIME &&
    guardSettingOf(earlier) === 'on' &&
    isUsersRepeat(press, earlier.input) &&
    earlier.isSameRequest(press)
  );
}

/** What is to become of a press. It changes nothing. */
export function judge(press: JudgedPress): Verdict {
  const { event, button } = press;
  if (isUnavailable(press) || repeatsUnseenRequest(press)) return 'drop';
  if (isDropped(press)) return mayResend(press) ? 'ask to resend' : 'drop';
  if (!isWrapper(button)) return 'pass';
  if (intentOf(button).fault) return 'refuse';
  return needsAnswer(button, event, (first) => isUsersRepeat(press, first)) ? 'ask' : 'pass';
}

/** The browser validates between the click and the submit event, and a question must come after that. */
function isValid({ event, button, submitter, form, isTaken }: JudgedPress): boolean {
  if (!form || event.type === 'submit' || submitter!.hasAttribute('formnovalidate')) return true;
  // A handler may cancel the click. If it does not, the browser validates after the question.
  if (isTaken || button?.onclick || submitter!.onclick) return true;
  return unshadowed(form).noValidate || unshadowed(form).reportValidity();
}

/** Carries the verdict out, and says whether the press goes on. `repeat` makes the press again. */
export function admit(press: JudgedPress, repeat: () => void): boolean {
  const verdict = judge(press);
  if (verdict === 'pass') return true;

  swallow(press.event);
  const button = press.button as Wrapper;
  if (verdict === 'refuse') reportRefusal(button, intentOf(button).fault!);
  if (verdict === 'ask' && isValid(press)) void ask(button, repeat);
  if (verdict === 'ask to resend' && isValid(press)) void askToResend(press, repeat);
  return false;
}

/** The press that a click on this button makes. */
export function pressOf(button: HTMLElement, event: Event): JudgedPress {
  const control = controlOf(button) as HTMLButtonElement;
  const form = formSubmittedBy(control);
  return { event, button, form, submitter: form && control };
}
