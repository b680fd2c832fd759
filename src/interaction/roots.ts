import { trackFocus } from '../control/focus.js';
import { trackUserInput } from '../core/user-input.js';
import { listenForPresses } from '../senders/presses.js';
import { adoptStyles } from '../styles/adopt.js';
import { listenForElementEvents } from './element-events.js';
import { listenAfterGuard, listenBeforeGuard } from './element-press.js';
import { listenForEnter } from './enter-key.js';
import { listenForHeldPresses } from './held-press.js';

const prepared = new WeakSet<Node>();

/** Gives a document or shadow root the styles and listeners that its elements share. */
export function prepareRoot(root: Document | ShadowRoot): void {
  if (prepared.has(root)) return;
  prepared.add(root);

  const page = root.ownerDocument ?? root;
  const view = page.defaultView;
  if (!view) return;
  if (root !== page) prepareRoot(page);

  // The window hears an event first, but form events never leave a shadow root.
  const target = root === page ? view : (root as ShadowRoot);
  trackUserInput(target);
  listenForHeldPresses(target);
  listenForElementEvents(target, root);
  listenForEnter(target);
  listenBeforeGuard(target, root);
  listenForPresses(target, root);
  listenAfterGuard(target);
  trackFocus(target);
  adoptStyles(root, view);
}
