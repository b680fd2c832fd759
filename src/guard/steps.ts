// One listener hears each click or submit event before the page does, and takes it through these
// steps in order. A step that hides the event ends the way.
import { isHidden, listen, listenToForms } from '../dom/listeners.js';
import { isPrepared, prepareRoot, type Root } from '../dom/roots.js';
import { noteImplicitSubmit } from '../dom/user-input.js';
import { guardClick, guardSubmit, tellOfReading } from './presses.js';
import { mayGuardIn } from './scope.js';
import { noteClick } from './user-acts.js';

export type Step<E extends Event> = (event: E, root: Root) => unknown;

/** What the elements do around the guard's own steps. */
export interface WrapperSteps {
  /** Ends a press that was held down, and withdraws it if its button has become another. */
  finishHeldPress: Step<MouseEvent>;
  /** Hands the control a click that went to its element or its label. */
  passToControl: Step<MouseEvent>;
  /** Hands the click that Enter makes to the form's `default` button. */
  passToDefault: Step<MouseEvent>;
  /** Brings the control and its form up to date. */
  prepareClick: Step<MouseEvent>;
  prepareSubmit: Step<SubmitEvent>;
  /** Does what the element itself does for a press that goes on, such as flipping a toggle. */
  actOnPress: Step<Event>;
}

let wrappers: Partial<WrapperSteps> = {};

export function supplyWrapperSteps(supplied: WrapperSteps): void {
  wrappers = supplied;
}

function take<E extends Event>(event: E, root: Root, steps: (Step<E> | undefined)[]): void {
  for (const step of steps) if (!isHidden(event)) step?.(event, root);
}

/** A submit event never leaves its shadow root, so a guarded one is prepared when the user acts in it. */
function enterGuardedRoots(event: Event): void {
  for (const node of event.composedPath() as ShadowRoot[]) {
    const isShadowRoot = node.nodeType === Node.DOCUMENT_FRAGMENT_NODE && !!node.host;
    if (isShadowRoot && !isPrepared(node) && mayGuardIn(node)) prepareRoot(node);
  }
}

export function listenForPresses(target: Window | ShadowRoot, root: Root): void {
  listen(target, 'keydown', enterGuardedRoots);
  listen(target, 'click', (event: MouseEvent) =>
    take(event, root, [
      enterGuardedRoots,
      noteClick,
      wrappers.finishHeldPress,
      wrappers.passToControl,
      wrappers.passToDefault,
      wrappers.prepareClick,
      guardClick,
      wrappers.actOnPress,
    ]),
  );
  listenToForms(target, root, 'submit', (event: SubmitEvent) =>
    take(event, root, [
      noteImplicitSubmit,
      wrappers.prepareSubmit,
      guardSubmit,
      wrappers.actOnPress,
    ]),
  );
  listenToForms(target, root, 'formdata', tellOfReading);
}
