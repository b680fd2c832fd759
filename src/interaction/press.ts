import { pressedState } from '../core/attributes.js';
import { type Button, buttonIn } from '../core/button.js';
import { emit } from '../core/events.js';
import { swallow, unlessCancelled } from '../core/listeners.js';
import { prepareWiring } from '../forms/wiring.js';
import { integrations } from '../integrations/index.js';
import { admit, judge, pressOf } from '../submission/press.js';
import { Submission } from '../submission/submission.js';

/** A click in a shadow root passes the listeners of the window and of that root. */
const seen = new WeakSet<Event>();

function toggle(button: Button): void {
  const pressed = pressedState(button.getAttribute('pressed')) !== true;
  button.removeAttribute('pressed');
  button.toggleAttribute('pressed', pressed);
  emit(button, 'app-toggle', { pressed });
}

export function onClick(event: MouseEvent): void {
  const button = buttonIn(event);
  if (!button || seen.has(event)) return;
  seen.add(event);

  prepareWiring(button);
  const { control } = button;
  const press = pressOf(button, event);
  if (!event.composedPath().includes(control)) {
    if (judge(press) === 'drop') swallow(event);
    return;
  }
  // The copy keeps the modifier keys, so a link still opens where the user meant it to.
  const repeat = (): boolean => button.control.dispatchEvent(new MouseEvent('click', event));
  if (!admit(press, repeat)) return;

  if (button.hasAttribute('toggle') && control.localName !== 'a') {
    unlessCancelled(event, () => toggle(button));
  }
  const submission = new Submission({
    ...press,
    submitter: press.form && (control as HTMLButtonElement),
  });
  for (const integration of integrations) integration.onClick?.(submission, button);
}
