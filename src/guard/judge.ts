// Decides what becomes of a press, and carries that out.
import { askUser } from '../dialog/ask-user.js';
import { showNotice } from '../dialog/notice.js';
import { boxOf } from '../dom/boxes.js';
import { labelFor, pageLabel } from '../dom/labels.js';
import { listen, swallow } from '../dom/listeners.js';
import { unshadowed } from '../dom/nodes.js';
import { currentInput, onBehalfOf } from '../dom/user-input.js';
import { Attempt } from './attempt.js';
import { Activity } from './busy.js';
import { factsOf, type JudgedPress, writesBefore } from './facts.js';
import { isUsersRepeat, type Press } from './press.js';
import { defaultButtonOf } from './scope.js';
import { Submission } from './submission.js';
import { lastControlClicked } from './user-acts.js';
import { strictestOf, type Verdict, verdictOn } from './verdict.js';
import {
  controlOf,
  formSubmittedBy,
  isDisabled,
  isLoading,
  isWrapper,
  type Objection,
  objectTo,
} from './wrapper.js';

/** A page that takes a press over often disables its button, and submits when it is ready. */
function isResubmission({ event, button, form, submitter }: JudgedPress): boolean {
  if (event.type !== 'submit') return false;
  const earlier = Submission.pendingAt(form);
  const isUnderWay = earlier?.state === 'offered' || earlier?.event?.type === 'submit';
  return !submitter || (isUnderWay && earlier.button === button);
}

export function isUnavailable(press: JudgedPress): boolean {
  const { event, button } = press;
  if (!isWrapper(button) || isResubmission(press)) return false;
  // A click listener may make its own button busy, and the submission that follows is still due.
  if (event.type !== 'submit' && button[isLoading]) return true;
  return button[isDisabled] || button.control.matches(':disabled');
}

/** What is to become of a press. It changes nothing. */
export function judge(press: JudgedPress): Verdict | Objection {
  const { event, button } = press;
  const verdict = isUnavailable(press) ? 'drop' : strictestOf(factsOf(press).map(verdictOn));
  if (verdict !== 'send' || !isWrapper(button)) return verdict;
  return button[objectTo](event, (first) => isUsersRepeat(press, first)) ?? 'send';
}

/** The browser validates between the click and the submit event, and a question must come after that. */
function isValid({ event, button, submitter, form, isTaken }: JudgedPress): boolean {
  if (!form || event.type === 'submit' || submitter!.hasAttribute('formnovalidate')) return true;
  // A handler may cancel the click. If it does not, the browser validates after the question.
  if (isTaken || button?.onclick || submitter!.onclick) return true;
  return unshadowed(form).noValidate || unshadowed(form).reportValidity();
}

/** What the user is looking at: the button, or else whatever set the page's script off. */
function placeOf({ button, submitter, form }: Press): HTMLElement {
  return button ?? submitter ?? currentInput()?.origin ?? lastControlClicked() ?? form!;
}

function tell(press: Press): void {
  const place = placeOf(press);
  showNotice(pageLabel(place, 'waiting'), place, boxOf(place));
}

const asking = new WeakSet<Element>();

/** If the user agrees, stops waiting for the earlier requests and calls `repeat`. */
async function askToResend(press: JudgedPress, repeat: () => void): Promise<void> {
  const subject = (press.form ?? press.button)!;
  if (asking.has(subject)) return;
  asking.add(subject);
  const [input, place, writes] = [currentInput(), placeOf(press), writesBefore(press)];
  const answer = askUser(labelFor(place, 'resend'), place);
  if (!(await answer.finally(() => asking.delete(subject)))) return;

  for (const write of writes) write.giveUp();
  for (const attempt of Attempt.repeatedBy(press)) attempt.setUnfinished(false);
  onBehalfOf(input, repeat);
}

/** An autosave spins nothing by itself, so a press that it has made needless spins for it. */
function showAutosave(press: JudgedPress): void {
  if (!(Submission.clickBehind(press)?.input ?? currentInput())) return;
  const button = press.button ?? (press.form && !press.submitter && defaultButtonOf(press.form));
  for (const write of writesBefore(press)) {
    if (!write.work.attempt?.isAutosave) continue;
    if (button) listen(write.ended, 'abort', new Activity({ button }).end);
    else tell(press);
  }
}

/** Carries the verdict out, and says whether the press goes on. `repeat` makes the press again. */
export function admit(press: JudgedPress, repeat: () => void): boolean {
  const verdict = judge(press);
  if (verdict === 'send') return true;

  swallow(press.event);
  if (verdict === 'drop') showAutosave(press);
  else if (verdict === 'tell') tell(press);
  else if (verdict === 'ask') void (isValid(press) && askToResend(press, repeat));
  else if (!verdict.isQuestion || isValid(press)) verdict.raise(repeat);
  return false;
}

/** The press that a click on this button makes. */
export function pressOf(button: HTMLElement, event: Event): JudgedPress {
  const control = controlOf(button) as HTMLButtonElement;
  const form = formSubmittedBy(control);
  return { event, button, form, submitter: form && control };
}
