import { swallow } from '../dom/listeners.js';
import { unshadowed } from '../dom/nodes.js';
import { activitiesAt } from './busy.js';
import { UNSEEN_REQUEST_TIME } from './durations.js';
import { isUsersRepeat, type Press } from './press.js';
import { askToResend, mayResend } from './resend.js';
import { guardSettingOf } from './scope.js';
import { Submission } from './submission.js';
import {
  controlOf,
  formSubmittedBy,
  isDisabled,
  isLoading,
  isWrapper,
  type Objection,
  objectTo,
} from './wrapper.js';

/** A press with its event, before any listener of the page has that. */
export interface JudgedPress extends Press {
  event: Event;
  /** The link for which a library has made the form. It was judged at its click. */
  link?: HTMLElement;
  /** Whether a library will answer the click itself, so that no submit event follows. */
  isTaken?: boolean;
}

export type Verdict = 'drop' | 'ask to resend' | 'pass' | Objection;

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
  return button[objectTo](event, (first) => isUsersRepeat(press, first)) ?? 'pass';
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
  if (verdict === 'drop') return false;
  if (verdict === 'ask to resend') {
    if (isValid(press)) void askToResend(press, repeat);
  } else if (!verdict.isQuestion || isValid(press)) verdict.raise(repeat);
  return false;
}

/** The press that a click on this button makes. */
export function pressOf(button: HTMLElement, event: Event): JudgedPress {
  const control = controlOf(button) as HTMLButtonElement;
  const form = formSubmittedBy(control);
  return { event, button, form, submitter: form && control };
}
