import { pageLabel } from '../dom/labels.js';
import { safely } from '../dom/nodes.js';
import { createPart } from '../dom/parts.js';

/** What a dialog says. All of it is shown as text. */
export interface Wording {
  message: string;
  title?: string | null;
  /** Why it is asking again. */
  note?: string;
  confirmLabel?: string | null;
  cancelLabel?: string | null;
  /** That of the accepting button. */
  variant?: string;
}

export interface DialogParts {
  dialog: HTMLDialogElement;
  question: HTMLElement;
  cancel: HTMLButtonElement;
  confirm: HTMLButtonElement;
}

let lastId = 0;

export function createDialog(wording: Wording, near: Element): DialogParts {
  const { message, title, note, confirmLabel, cancelLabel, variant } = wording;
  const dialog = createPart(safely(near), 'dialog', 'dialog');
  dialog.className = 'app-dialog';
  dialog.setAttribute('role', 'alertdialog');

  const addText = (tag: 'h2' | 'p', text: string): HTMLElement => {
    const element = dialog.appendChild(dialog.ownerDocument.createElement(tag));
    element.id = `app-dialog-text-${++lastId}`;
    element.textContent = text;
    // It is already the dialog's name or description. Orca would read this copy three more times.
    element.setAttribute('aria-hidden', 'true');
    return element;
  };
  const heading = title ? addText('h2', title) : undefined;
  const reason = note ? addText('p', note) : undefined;
  const question = addText('p', message);
  reason?.setAttribute('data-note', '');
  dialog.setAttribute('aria-label', title || message);
  const description = [reason, heading && question].flatMap((text) => text?.id ?? []);
  if (description.length) dialog.setAttribute('aria-describedby', description.join(' '));

  const addAnswer = (label: string, variant: string): HTMLButtonElement => {
    const answer = dialog.appendChild(dialog.ownerDocument.createElement('button'));
    answer.type = 'button';
    answer.className = 'app-button';
    answer.dataset.variant = variant;
    answer.textContent = label;
    return answer;
  };
  return {
    dialog,
    question,
    cancel: addAnswer(cancelLabel || pageLabel(near, 'cancel'), 'secondary'),
    confirm: addAnswer(confirmLabel || pageLabel(near, 'confirm'), variant || 'primary'),
  };
}
