import type { ReactiveController } from 'lit';
import type { Button } from '../core/button.js';
import { keyword } from '../core/attributes.js';
import { createPart } from '../core/parts.js';
import { labelFor } from '../core/settings.js';

/** Asks in a modal dialog. It declines when the button leaves the page or `withdrawn` resolves. */
export function confirmInDialog(
  message: string,
  button: Button,
  withdrawn?: Promise<unknown>,
): Promise<boolean> {
  const page = button.ownerDocument;
  const dialog = createPart(button, 'dialog', 'dialog');
  const text = dialog.appendChild(page.createElement('p'));
  text.textContent = message;
  dialog.role = 'alertdialog';
  dialog.ariaLabel = message;

  const addAnswer = (answer: 'cancel' | 'confirm', english: string, variant: string): void => {
    const choice = dialog.appendChild(page.createElement('button'));
    choice.type = 'button';
    choice.className = 'app-button';
    choice.dataset.variant = variant;
    choice.textContent = labelFor(button, answer, english);
    choice.onclick = () => dialog.close(answer);
  };
  // The first is the one that gets focus.
  addAnswer('cancel', 'Cancel', 'secondary');
  const isDanger = keyword(button.getAttribute('variant')) === 'danger';
  addAnswer('confirm', 'Confirm', isDanger ? 'danger' : 'primary');
  dialog.onclick = (event) => event.stopPropagation();

  const { fontFamily, direction, colorScheme } = getComputedStyle(button);
  Object.assign(dialog.style, { fontFamily, direction, colorScheme });
  // A popover closes unless the dialog is inside it. Outside the body, no morph removes the dialog.
  (button.closest('[popover]') ?? page.documentElement).append(dialog);
  dialog.showModal();

  const controller: ReactiveController = {
    hostUpdated: () => dialog.isConnected || dialog.close(),
    hostDisconnected: () => dialog.close(),
  };
  button.addController(controller);
  void withdrawn?.then(() => dialog.close());

  return new Promise((resolve) => {
    dialog.onclose = () => {
      button.removeController(controller);
      dialog.remove();
      button.focus();
      resolve(dialog.returnValue === 'confirm');
    };
  });
}
