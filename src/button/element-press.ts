// What an element does around a press: getting ready before the guard judges it, and acting after.
import { ask, needsAnswer } from '../confirm/question.js';
import { pressedState } from '../dom/attributes.js';
import { emit } from '../dom/events.js';
import { swallow, unlessCancelled } from '../dom/listeners.js';
import { unshadowed } from '../dom/nodes.js';
import { Submission } from '../guard/submission.js';
import { formSubmittedBy, type Objection, type RepeatTest } from '../guard/wrapper.js';
import { reportRefusal } from '../request/fault-reports.js';
import { intentOf } from '../request/intent.js';
import { type Button, buttonIn, buttonOf, isButton, kind, updateNow } from './button.js';
import { notePress } from './relabel.js';
import { flushUpdates, updateAfterListeners } from './updates.js';

/** Brings a button up to date for a press, with whatever has changed in the page around it. */
export function prepareClick(event: MouseEvent): void {
  const button = buttonIn(event);
  if (!button) return;
  button[kind].prepareClick(button, event);
  if (!Submission.of(event)) updateNow(button);
}

/**
 * The browser can act on a scripted click before its listeners' changes have reached the control.
 * This applies them. If that takes the control off the form, the form must not be sent.
 */
export function prepareSubmit(event: SubmitEvent): void {
  const control = event.submitter as HTMLButtonElement;
  const button = buttonOf(control);
  if (button) updateAfterListeners(event);
  const before = button && formSubmittedBy(control);
  flushUpdates();
  const after = before && formSubmittedBy(control);
  if (after === before) return;

  swallow(event);
  const { fault } = intentOf(button);
  if (fault) reportRefusal(button!, fault);
  else if (after) unshadowed(after).requestSubmit(control);
}

/** A request that cannot be sent as written is refused, and a question is asked. */
export function objectionTo(
  button: Button,
  event: Event,
  isRepeat: RepeatTest,
): Objection | undefined {
  const { fault } = intentOf(button);
  if (fault) return { isQuestion: false, raise: () => reportRefusal(button, fault) };
  if (!needsAnswer(button, event, isRepeat)) return;
  return { isQuestion: true, raise: (repeat) => void ask(button, repeat) };
}

function toggle(button: Button): void {
  const pressed = pressedState(button.getAttribute('pressed')) !== true;
  button.removeAttribute('pressed');
  button.toggleAttribute('pressed', pressed);
  emit(button, 'app-toggle', { pressed });
}

/** A click in a shadow root passes the listeners of the window and of that root. */
const seen = new WeakSet<Event>();

export function actOnPress(event: Event): void {
  const button = Submission.of(event)?.button;
  if (!isButton(button) || seen.has(event)) return;
  seen.add(event);
  notePress(button);
  const isToggle = button.hasAttribute('toggle') && button.control.localName !== 'a';
  if (isToggle && event.type === 'click') unlessCancelled(event, () => toggle(button));
}
