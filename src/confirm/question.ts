// A button's `confirm`, and what an answer to it is good for.
import { askInDialog, type Outcome } from '../dialog/dialog.js';
import { boxOf } from '../dom/boxes.js';
import { pageLabel } from '../dom/labels.js';
import { listen } from '../dom/listeners.js';
import { rootOf, shadowHostOf } from '../dom/nodes.js';
import { settings } from '../dom/settings.js';
import { currentInput, onBehalfOf, type UserInput } from '../dom/user-input.js';
import { formSubmittedBy, type RepeatTest, type Wrapper } from '../guard/wrapper.js';
import { type Change, changeSince } from './change.js';
import { type Snapshot, snapshotOf } from './snapshot.js';
import { isStateAttribute } from './uncounted.js';
import { type Reason, withdraw } from './withdraw.js';
import { hasQuestion, wordingOf } from './wording.js';

interface Question {
  /** `repeating` lasts while the press is made again, and `accepted` until its request leaves. */
  state: 'asking' | 'repeating' | 'accepted';
  snapshot: Snapshot;
  input?: UserInput;
}

const questions = new WeakMap<HTMLElement, Question>();

/**
 * Whether this event of the button must wait for an answer. It changes nothing.
 * `isNewPress` says whether the user is pressing again, after the input that it is given.
 */
export function needsAnswer(button: Wrapper, event: Event, isNewPress: RepeatTest): boolean {
  if (!hasQuestion(button)) return false;
  const question = questions.get(button);
  if (question?.state === 'repeating') return false;
  if (question?.state !== 'accepted' || !formSubmittedBy(button.control)) return true;
  // Only a pointer's click has a count, even where a testing library simulates it.
  if (isNewPress(question.input) || (event as UIEvent).detail) return true;
  // A page that cancels a submission, to wait for a captcha or an upload, may submit it again.
  return !!changeSince(question.snapshot, button, true);
}

/** Call it when the button's request has left: the next one asks again. */
export function forgetAnswer(button: HTMLElement): void {
  if (questions.get(button)?.state !== 'asking') questions.delete(button);
}

async function askOnce(button: Wrapper, isMoot: () => boolean, note?: string): Promise<Outcome> {
  const wording = { ...wordingOf(button), note };
  const { confirm } = settings();
  // An animation writes `style` in every frame, which is no reason to compare anything.
  const counts = ({ attributeName }: MutationRecord): boolean =>
    !isStateAttribute(attributeName ?? '');
  if (!confirm) return askInDialog(wording, button, (changes) => changes.some(counts) && isMoot());
  const message = note ? `${note}\n\n${wording.message}` : wording.message;
  return (await confirm(message, button)) ? 'accepted' : 'declined';
}

/** Gives the user's answer, or else the reason why it does not count. */
async function answerTo(button: Wrapper, snapshot: Snapshot): Promise<boolean | Reason> {
  let change: Change | undefined;
  let reason: Reason | undefined;
  const isMoot = (): boolean => {
    change = button.isConnected ? changeSince(snapshot, button) : undefined;
    if (!button.isConnected) reason ??= 'removed';
    else if (change?.of !== 'page') reason ??= change;
    return !!reason;
  };

  let outcome = await askOnce(button, isMoot);
  if (outcome === 'accepted' && !isMoot() && change) {
    const note = pageLabel(button, 'changed');
    outcome = await askOnce(button, isMoot, note);
  }
  if (outcome === 'declined') return false;
  return isMoot() ? reason! : outcome === 'accepted' || 'removed';
}

/** Makes the press again, and says whether it got past the guard, or as far as validation. */
function pressAgain(button: Wrapper, repeat: () => void): boolean {
  const listening = new AbortController();
  const target = shadowHostOf(button) ? rootOf(button) : button.ownerDocument.defaultView;
  let hasArrived = false;
  // The guard's listeners are older than these, and hide what they drop.
  for (const type of ['click', 'submit', 'invalid']) {
    listen(target, type, () => (hasArrived = true), listening.signal);
  }
  try {
    repeat();
  } finally {
    listening.abort();
  }
  return hasArrived;
}

/** Asks, unless it is asking already. Calls `repeat` if the very same request is then accepted. */
export async function ask(button: Wrapper, repeat: () => void): Promise<void> {
  if (questions.get(button)?.state === 'asking') return;
  const input = currentInput();
  const box = boxOf(button);
  const question: Question = { state: 'asking', snapshot: snapshotOf(button), input };
  questions.set(button, question);

  let answer: boolean | Reason = false;
  try {
    answer = await answerTo(button, question.snapshot);
    if (answer !== true) return;
    question.state = 'repeating';
    // Stands if the repeat throws, as it does for a submitter that has left its form.
    answer = 'unavailable';
    if (pressAgain(button, input ? () => onBehalfOf(input, repeat) : repeat)) answer = true;
    question.state = 'accepted';
    // The page's listeners have now had their say.
    question.snapshot = snapshotOf(button);
  } finally {
    if (answer !== true) questions.delete(button);
    if (typeof answer !== 'boolean') withdraw(button, answer, box);
  }
}
