import { trackFocus } from '../button/focus.js';
import { listen } from '../dom/listeners.js';
import { trackUserInput } from '../dom/user-input.js';
import { freeCopiedControls } from '../guard/native-state.js';
import { mayGuardIn } from '../guard/scope.js';
import { listenForPresses } from '../guard/presses.js';
import { adoptStyles } from '../dom/styles.js';
import { listenForElementEvents } from '../button/element-events.js';
import { listenAfterGuard, listenBeforeGuard } from '../button/element-press.js';
import { listenForEnter } from '../button/enter-key.js';
import { listenForHeldPresses } from '../confirm/held-press.js';

const prepared = new WeakSet<Node>();

/** A submit event never leaves its shadow root, so a guarded one is prepared when the user acts in it. */
function prepareGuardedRoots(event: Event): void {
  for (const node of event.composedPath() as ShadowRoot[]) {
    const isShadowRoot = node.nodeType === Node.DOCUMENT_FRAGMENT_NODE && !!node.host;
    if (isShadowRoot && !prepared.has(node) && mayGuardIn(node)) prepareRoot(node);
  }
}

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
  freeCopiedControls(target);
  for (const type of ['click', 'keydown']) listen(target, type, prepareGuardedRoots);
  adoptStyles(root, view);
}
