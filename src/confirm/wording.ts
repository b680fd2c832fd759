import type { Wording } from '../dialog/markup.js';
import { keyword } from '../dom/attributes.js';

export const QUESTION_ATTRIBUTES = ['confirm', 'confirm-title'];

export function hasQuestion(button: Element): boolean {
  return QUESTION_ATTRIBUTES.some((name) => button.getAttribute(name)?.trim());
}

export function wordingOf(button: Element): Wording {
  const message = button.getAttribute('confirm');
  const title = button.getAttribute('confirm-title')?.trim();
  const isDanger = keyword(button.getAttribute('variant')) === 'danger';
  return {
    // A title that stands alone is the question.
    ...(message?.trim() ? { message, title } : { message: title ?? '' }),
    confirmLabel: button.getAttribute('confirm-label'),
    cancelLabel: button.getAttribute('cancel-label'),
    variant: button.getAttribute('confirm-variant')?.trim() || (isDanger ? 'danger' : undefined),
  };
}
