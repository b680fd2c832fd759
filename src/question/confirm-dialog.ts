import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import { keyword } from '../core/attributes.js';
import { closestAround } from '../core/dom.js';
import { createPart } from '../core/parts.js';
import { labelFor } from '../core/settings.js';
import { captureInput, hideRelease } from './dialog-input.js';

interface Question {
  dialog: HTMLDialogElement;
  cancel: HTMLButtonElement;
  confirm: HTMLButtonElement;
}

function createQuestion(message: string, button: HTMLElement): Question {
  const page = button.ownerDocument;
  const dialog = createPart(button, 'dialog', 'dialog');
  dialog.setAttribute('role', 'alertdialog');
  dialog.setAttribute('aria-label', message);
  const text = dialog.appendChild(page.createElement('p'));
  text.textContent = message;
  // The question is already the dialog's name. Orca would read this copy three more times.
  text.setAttribute('aria-hidden', 'true');

  const { fontFamily, direction, colorScheme } = getComputedStyle(button);
  // Some modals turn the pointer off for everything but themselves.
  Object.assign(dialog.style, { fontFamily, direction, colorScheme, pointerEvents: 'auto' });

  const addAnswer = (label: string, variant: string): HTMLButtonElement => {
    const answer = dialog.appendChild(page.createElement('button'));
    answer.type = 'button';
    answer.className = 'app-button';
    answer.dataset.variant = variant;
    answer.textContent = label;
    return answer;
  };
  const isDanger = keyword(button.getAttribute('variant')) === 'danger';
  return {
    dialog,
    cancel: addAnswer(labelFor(button, 'cancel', 'Cancel'), 'secondary'),
    confirm: addAnswer(labelFor(button, 'confirm', 'Confirm'), isDanger ? 'danger' : 'primary'),
  };
}

function parentForDialog(button: HTMLElement): Element {
  const { documentElement, body } = button.ownerDocument;
  // A DOM with no layout is a test's, and Testing Library looks only in the body.
  if (!documentElement.clientWidth) return body;
  // An open popover closes unless the dialog is inside it.
  const popover = closestAround(button, '[popover]');
  // Outside the body, no morph removes the dialog and no snapshot copies it.
  return popover?.clientWidth ? popover : documentElement;
}

function handleInput(event: Event, question: Question, answer: (accepted: boolean) => void): void {
  const { dialog, cancel, confirm } = question;
  const path = event.composedPath();
  if (event.type === 'click' && path.includes(confirm)) answer(true);
  if (event.type === 'click' && path.includes(cancel)) answer(false);
  if (event.type !== 'keydown') return;

  const { key } = event as KeyboardEvent;
  if (key === 'Tab') {
    // Left to the browser, Tab would also visit its toolbar, or skip buttons in Safari.
    event.preventDefault();
    (path.includes(cancel) ? confirm : cancel).focus();
  } else if (key === 'Escape') {
    // Left to the browser, one Escape may close the page's `<dialog>` too.
    event.preventDefault();
    hideRelease(event as KeyboardEvent, dialog.ownerDocument.defaultView!);
    answer(false);
  }
}

/** Asks in a modal dialog. It declines when the button leaves the page or `withdrawn` resolves. */
export async function confirmInDialog(
  message: string,
  button: HTMLElement,
  withdrawn?: Promise<unknown>,
): Promise<boolean> {
  let answer!: (accepted: boolean) => void;
  const answered = new Promise<boolean>((resolve) => (answer = resolve));
  const decline = (): void => answer(false);

  const question = createQuestion(message, button);
  const { dialog } = question;
  const releaseInput = captureInput(dialog, (event) => handleInput(event, question, answer));
  const controller: ReactiveController = { hostDisconnected: decline };
  const host = button as Partial<ReactiveControllerHost>;
  host.addController?.(controller);
  dialog.onclose = decline;
  // A morph may take the dialog out of a popover, and that fires no event.
  const parent = parentForDialog(button);
  const observer = new MutationObserver(() => dialog.isConnected || decline());
  observer.observe(parent, { childList: true });
  void withdrawn?.then(decline);

  try {
    parent.append(dialog);
    // jsdom has a `<dialog>` without its methods.
    if (dialog.showModal) dialog.showModal();
    else dialog.setAttribute('open', '');
    question.cancel.focus();
    return await answered;
  } finally {
    releaseInput();
    observer.disconnect();
    host.removeController?.(controller);
    dialog.close?.();
    dialog.remove();
    button.focus();
  }
}
