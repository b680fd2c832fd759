import type { Attributes } from '../core/attributes.js';
import { buttonOf, type Control } from '../core/button.js';
import { contentOf, partOf } from '../core/parts.js';
import { afterUpdates } from '../core/updates.js';
import { applyAttributes, type Overrides } from './apply-attributes.js';
import {
  authoredControl,
  canBeControl,
  madeControl,
  unwrapOthers,
  wrapContent,
} from './content.js';
import { decorate } from './decorations.js';
import { restoreFocus } from './focus.js';
import { type ControlState, wantedAttributes } from './wanted-attributes.js';

/** Marks an element that draws the spinner for its input. Asking with `:has()` slows every button. */
const SPINNER = 'data-app-spinner';

/** What one render leaves for the next. */
export interface Rendered {
  control: Control;
  overrides: Overrides;
}

/**
 * Makes the element hold exactly one right control. It works from the DOM as it is now, so it does
 * not matter whether a parser, a clone, a morph or a framework got it there.
 */
export function renderControl(
  element: Element,
  given: Attributes,
  state: ControlState,
  last?: Rendered,
): Rendered {
  const previous = last?.control;
  const wasInPlace = previous?.parentNode === element;
  const content = contentOf(element);
  const authored = authoredControl(content);
  const control =
    authored ?? madeControl(element, given.href === undefined ? 'button' : 'a', previous);

  // An authored control that no longer is one, and is not now another element's, is left as written.
  for (const node of [previous, ...content]) {
    if (
      node !== control &&
      canBeControl(node) &&
      !partOf(node) &&
      (buttonOf(node) ?? element) === element
    ) {
      applyAttributes(node, {});
      decorate(node, {});
    }
  }

  unwrapOthers(element, control);
  // Attributes come first: `autofocus` counts only when a node is inserted.
  const overrides = applyAttributes(
    control,
    wantedAttributes(control, given, state),
    last?.overrides,
  );
  if (!authored) wrapContent(element, control, content);
  decorate(control, given);
  const drawsSpinner = state.busy && control.matches('input.app-button');
  if (drawsSpinner || SPINNER in given) element.toggleAttribute(SPINNER, drawsSpinner);

  if (previous && (previous !== control || !wasInPlace)) {
    afterUpdates(() => restoreFocus(control, previous));
  }
  return { control, overrides };
}
