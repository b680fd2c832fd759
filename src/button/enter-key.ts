import { listen, originOf, swallow } from '../dom/listeners.js';
import { elementsOf, isForm } from '../dom/nodes.js';
import { currentInput, onBehalfOf } from '../dom/user-input.js';
import { type Button, buttonOf } from './button.js';

/** The Enter key that the browser is handling now, in a form that has a `default` button. */
let entered: { field: HTMLInputElement; button: Button } | undefined;

function isDefaultControl(element: Element): boolean {
  return (
    (element as HTMLButtonElement).type === 'submit' && !!buttonOf(element)?.hasAttribute('default')
  );
}

function onKeyPress(event: KeyboardEvent): void {
  const field = originOf(event) as HTMLInputElement;
  const button =
    event.key === 'Enter' &&
    isForm(field.form) &&
    buttonOf(elementsOf(field.form).find(isDefaultControl));
  if (!button) return;

  entered = { field, button };
  const input = currentInput();
  setTimeout(() => {
    // The browser clicks nothing when the form's first submit button is disabled.
    const unanswered = entered && !event.defaultPrevented && field.localName === 'input';
    entered = undefined;
    if (unanswered) onBehalfOf(input, () => button.click());
  });
}

/** Browsers answer Enter by clicking the form's first submit button. That click is passed on. */
export function passToDefault(event: MouseEvent): void {
  if (!entered) return;
  const { field, button } = entered;
  const clicked = originOf(event) as HTMLInputElement;
  if (clicked.form !== field.form) return;

  entered = undefined;
  if (clicked !== field && clicked !== button.control && /submit|image/.test(clicked.type)) {
    swallow(event);
    button.click();
  }
}

/** Makes Enter in a field press the form's `default` button. */
export function listenForEnter(target: EventTarget): void {
  listen(target, 'keypress', onKeyPress);
}
