// What an element does around a press: getting ready before the guard judges it, and acting after.
import { type Button, buttonIn, buttonOf, isButton } from './button.js';
import { notePress } from './relabel.js';
import { flushUpdates } from './updates.js';
import { pressedState } from '../dom/attributes.js';
import { unshadowed } from '../dom/nodes.js';
import { emit } from '../dom/events.js';
import { listen, swallow, unlessCancelled } from '../dom/listeners.js';
import { reportRefusal } from '../request/fault-reports.js';
import { Submission } from '../guard/submission.js';
import { formSubmittedBy, intentOf } from '../guard/wrapper.js';
import { listenToForms } from '../guard/presses.js';
import { prepareWiring } from '../button-to/wiring.js';

function prepareForClick(event: MouseEvent): void {
  const button = buttonIn(event);
  if (button && !Submission.of(event)) prepareWiring(button);
}

/**
 * The browser can act on a scripted click before its listeners' changes have reached the control.
 * This applies them. If that takes the control off the form, the form must not be sent.
 */
function prepareForSubmit(event: SubmitEvent): void {
  const control = event.submitter as HTMLButtonElement;
  const button = buttonOf(control);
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

function onAdmitted(event: Event): void {
  const button = Submission.of(event)?.button;
  if (!isButton(button) || seen.has(event)) return;
  seen.add(event);
  notePress(button);
  const isToggle = button.hasAttribute('toggle') && button.control.localName !== 'a';
  if (isToggle && event.type === 'click') unlessCancelled(event, () => toggle(button));
}

export function listenBeforeGuard(target: EventTarget, root: Node): void {
  listen(target, 'click', prepareForClick);
  listenToForms(target, root, 'submit', prepareForSubmit);
}

export function listenAfterGuard(target: EventTarget): void {
  listen(target, 'click', onAdmitted);
  listen(target, 'submit', onAdmitted);
}
