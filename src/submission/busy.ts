import { type Button, buttonOf } from '../core/button.js';
import { flushUpdates, type LightElement } from '../core/updates.js';
import { elementsOf } from '../core/dom.js';
import { pressedButton } from '../forms/submitters.js';

/** One reason for being busy. A GET shows the spinner without blocking. */
interface Hold {
  blocks: boolean;
}

const holds = new WeakMap<Element, Set<Hold>>();

/**
 * Keeps a button busy and a form guarded until the returned function is called. `cause` is a
 * request's method, or `promise`. The button shows it in the next task, unless it is asked to
 * update sooner: a repaint at once would hold up a native request.
 */
export function hold(cause: string, button?: Button, form?: HTMLFormElement | null): () => void {
  const reason = { blocks: !/^get$/i.test(cause) };
  const subjects = [button, form].filter((subject) => !!subject);
  for (const subject of subjects) holds.set(subject, new Set(holds.get(subject)).add(reason));

  const show = (): void => flushUpdates(button as LightElement | undefined);
  setTimeout(show);
  return () => {
    for (const subject of subjects) holds.get(subject)!.delete(reason);
    show();
  };
}

/**
 * Marks a submission as under way until the returned function is called. A form with none of our
 * buttons is none of our business, and gives nothing.
 */
export function beginSubmission(form: HTMLFormElement, method: string): (() => void) | undefined {
  const button = pressedButton(form);
  if (button || elementsOf(form).some(buttonOf)) return hold(method, button, form);
}

export function isBusy(button: Button): boolean {
  return button.hasAttribute('loading') || !!holds.get(button)?.size;
}

/** Whether presses of this button, or submissions of this form, are being dropped. */
export function isBlocked(subject: Button | HTMLFormElement): boolean {
  return [...(holds.get(subject) ?? [])].some(({ blocks }) => blocks);
}

/** Whether the button's presses are being dropped because its form is guarded. */
export function isGuarded(button: Button): boolean {
  const form = button.closest('form');
  return !!form && isBlocked(form) && !button.matches('[href],[form],[type=button],[action]');
}

export function keepBusyUntil<T>(button: Button, promise: PromiseLike<T>): Promise<T> {
  button.requestUpdate();
  return Promise.resolve(promise).finally(hold('promise', button));
}
