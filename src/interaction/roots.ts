import { trackFocus } from '../control/focus.js';
import { rootOf } from '../core/dom.js';
import { listen } from '../core/listeners.js';
import { watchRoot } from '../core/updates.js';
import { integrations } from '../integrations/index.js';
import { adoptStyles } from '../styles/adopt.js';
import { onKeyPress, redirectEnterClick } from './enter-key.js';
import { onClick } from './press.js';
import { onFormData, onSubmit } from './submit.js';

const prepared = new WeakSet<Node>();

/** Gives a document or shadow root the styles, observer and listeners that its elements share. */
export function prepareRoot(root: Document | ShadowRoot): void {
  if (prepared.has(root)) return;
  prepared.add(root);

  const page = root.ownerDocument ?? root;
  const view = page.defaultView;
  if (!view) return;
  if (root === page) for (const integration of integrations) integration.listen?.(view);
  else prepareRoot(page);

  // The window hears an event first, but form events never leave a shadow root.
  const target = root === page ? view : root;
  listen(target, 'keypress', onKeyPress);
  listen(target, 'click', redirectEnterClick);
  listen(target, 'click', onClick);
  // The events of a form that is slotted in from outside pass this root too.
  const isOwn = (event: Event): boolean => rootOf(event.target as Node) === root;
  listen(target, 'submit', (event: SubmitEvent) => isOwn(event) && onSubmit(event));
  listen(target, 'formdata', (event: FormDataEvent) => isOwn(event) && onFormData(event));
  trackFocus(target);
  watchRoot(root);
  adoptStyles(root, view);
}
