import { isForm, rootOf } from '../core/dom.js';
import { listen } from '../core/listeners.js';
import { integrations } from '../integrations/index.js';
import { onKeyPress, redirectEnterClick } from './enter-key.js';
import { onClick } from './press.js';
import { onFormData, onSubmit } from './submit.js';

/** Listens for a root's presses and submissions. `target` is the shadow root, or a document's window. */
export function listenForPresses(target: Window | ShadowRoot, root: Document | ShadowRoot): void {
  if (target !== root) {
    for (const integration of integrations) integration.listen?.(target as Window);
  }
  listen(target, 'keypress', onKeyPress);
  listen(target, 'click', redirectEnterClick);
  listen(target, 'click', onClick);

  function listenToForms<E extends Event>(
    type: string,
    listener: (event: E, form: HTMLFormElement) => void,
  ): void {
    listen(target, type, (event: E) => {
      // The events of a form that is slotted in from outside pass this root too.
      if (isForm(event.target) && rootOf(event.target) === root) listener(event, event.target);
    });
  }
  listenToForms('submit', onSubmit);
  listenToForms('formdata', onFormData);
}
