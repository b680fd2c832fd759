import { pressedState } from '../control/wanted-attributes.js';
import { type Button, type Control, isButton } from '../core/button.js';
import { emit } from '../core/events.js';
import { swallow, unlessCancelled } from '../core/listeners.js';
import { refusePress } from '../forms/refusals.js';
import { integrations } from '../integrations/index.js';
import { isBlocked } from '../submission/busy.js';
import { confirmFirst, needsConfirming } from '../submission/confirm.js';

/** A click in a shadow root passes the listeners of the window and of that root. */
const seen = new WeakSet<Event>();

export function isDisabled(button: Button): boolean {
  return button.matches('[disabled],[soft-disabled]') || button.control.matches(':disabled');
}

function passesValidation(form: HTMLFormElement, control: Control): boolean {
  const skips = form.hasAttribute('novalidate') || control.hasAttribute('formnovalidate');
  return skips || form.reportValidity();
}

function toggle(button: Button): void {
  const pressed = pressedState(button.getAttribute('pressed')) !== true;
  button.removeAttribute('pressed');
  button.toggleAttribute('pressed', pressed);
  emit(button, 'app-toggle', { pressed });
}

/** Decides, before any listener of the page, whether a click counts as a press. */
export function onClick(event: MouseEvent): void {
  const path = event.composedPath();
  const button = path.find(isButton);
  if (!button || seen.has(event)) return;
  seen.add(event);

  const { control } = button;
  const form = control.type === 'submit' ? button.form : null;
  const isBusy = button.hasAttribute('loading') || isBlocked(button) || (form && isBlocked(form));
  if (isBusy || isDisabled(button)) return swallow(event);
  if (!path.includes(control)) return;
  if (refusePress(button)) return swallow(event);

  if (needsConfirming(button, event)) {
    if (form && !passesValidation(form, control)) return swallow(event);
    // The copy keeps the modifier keys, so a link still opens where the user meant it to.
    return confirmFirst(button, event, () =>
      button.control.dispatchEvent(new MouseEvent('click', event)),
    );
  }

  if (button.hasAttribute('toggle') && control.localName !== 'a') {
    unlessCancelled(event, () => toggle(button));
  }
  for (const integration of integrations) integration.onPress?.(event, button);
}
