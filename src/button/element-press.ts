// What an element does around a press: getting ready before the guard judges it, and acting after.
import { prepareWiring } from '../button-to/wiring.js';
import { pressedState } from '../dom/attributes.js';
import { emit } from '../dom/events.js';
import { swallow, unlessCancelled } from '../dom/listeners.js';
import { unshadowed } from '../dom/nodes.js';
import { Submission } from '../guard/submission.js';
import { formSubmittedBy } from '../guard/wrapper.js';
import { reportRefusal } from '../request/fault-reports.js';
import { intentOf } from '../request/intent.js';
import { type Button, buttonIn, buttonOf, isButton, isButtonTo } from './button.js';
import { notePress } from './relabel.js';
import { flushUpdates } from './updates.js';

/** The browser acts on the control as soon as the listeners have run, and they may change it. */
function updateAfterListeners(event: Event): void {
  unlessCancelled(event, flushUpdates);
}

export function prepareClick(event: MouseEvent): void {
  const button = buttonIn(event);
  if (!button) return;
  // A button-to waits for its submit event. If a listener has made it faulty, an update now would
  // take it off its form, and there would be no event at which to report the refusal.
  if (!isButtonTo(button)) updateAfterListeners(event);
  if (!Submission.of(event)) prepareWiring(button);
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
