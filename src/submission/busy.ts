import { type Button, buttonOf } from '../core/button.js';
import { flushUpdates, type LightElement } from '../core/updates.js';
import { elementsOf } from '../forms/native-form.js';
import { pressedButton } from '../forms/submitters.js';

/** One reason for being busy. A GET shows the spinner without blocking. */
interface Hold {
  blocks: boolean;
}

const holds = new WeakMap<object, Set<Hold>>();

/** Keeps buttons and forms busy until the returned function is called. */
export function hold(blocks: boolean, button?: Button, form?: HTMLFormElement): () => void {
  const reason = { blocks };
  const change = (operation: 'add' | 'delete'): void => {
    for (const subject of [button, form]) {
      if (!subject) continue;
      if (!holds.has(subject)) holds.set(subject, new Set());
      holds.get(subject)![operation](reason);
    }
    flushUpdates(button as LightElement | undefined);
  };
  change('add');
  return () => change('delete');
}

/**
 * Marks a submission as under way until the returned function is called. A form with none of our
 * buttons is none of our business, and gives nothing.
 */
export function beginSubmission(form: HTMLFormElement, method: string): (() => void) | undefined {
  const button = pressedButton(form);
  if (button || elementsOf(form).some(buttonOf)) return hold(!/^get$/i.test(method), button, form);
}

export function isBusy(button: Button): boolean {
  return button.hasAttribute('loading') || !!holds.get(button)?.size;
}

/** Whether presses of this button, or submissions of this form, are being dropped. */
export function isBlocked(subject: Button | HTMLFormElement): boolean {
  return [...(holds.get(subject) ?? [])].some(({ blocks }) => blocks);
}
