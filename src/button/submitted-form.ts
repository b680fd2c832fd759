import { attributesOf } from '../dom/attributes.js';
import { rootOf } from '../dom/nodes.js';
import { partOf } from '../dom/parts.js';
import { isAnyFormGuarded, isGuarded } from '../guard/busy.js';
import { submits } from './button-type.js';
import { type Button, isButtonTo } from './button.js';

/** The form that the button will submit once its control is up to date. */
function submittedForm(button: Button): Element | null | undefined {
  if (isButtonTo(button)) {
    return rootOf(button).getElementById(button.getAttribute('form')?.trim() ?? '');
  }
  const control = button.querySelector('a,button,input[type=submit]');
  const authored = partOf(control) ? null : control;
  const attributes = { ...(authored && attributesOf(authored)), ...attributesOf(button) };
  if (!submits(attributes)) return;
  const id = attributes.form?.trim();
  return id === undefined ? button.closest('form') : rootOf(button).getElementById(id);
}

/** Whether the button's presses are being dropped because its form is guarded. */
export function submitsGuardedForm(button: Button): boolean {
  return isAnyFormGuarded() && button.isConnected && isGuarded(submittedForm(button));
}
