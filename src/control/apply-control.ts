import type { WantedAttributes } from '../core/attributes.js';
import { applyToAuthored } from '../core/overrides.js';
import { partOf } from '../core/parts.js';
import { applyToMade, type DisabledBy, followDisabled } from './apply-attributes.js';
import { buttonOf, type Control } from './button.js';
import { canBeControl, type Content, madeControl, unwrapOthers, wrapContent } from './content.js';
import { applyDecorations } from './decorations.js';
import type { WantedControl } from './describe-control.js';
import { applyInputSpinner } from './input-spinner.js';

/** What one update leaves for the next. */
export interface AppliedControl {
  control: Control;
  attributes: WantedAttributes;
  disabledBy: DisabledBy;
}

/** Undoes our writes on an authored control that no longer is one, unless it is another element's. */
function releaseIfAuthored(element: Element, node: Node | undefined): void {
  if (canBeControl(node) && !partOf(node) && (buttonOf(node) ?? element) === element) {
    applyToAuthored(node, {});
    applyDecorations(node);
  }
}

/**
 * Makes the element hold exactly the wanted control. It works from the DOM as it is now, so it does
 * not matter whether a parser, a clone, a morph or a framework got it there.
 */
export function applyControl(
  element: Element,
  { elements, authored }: Content,
  { tag, attributes, decorations }: WantedControl,
  last?: AppliedControl,
): AppliedControl {
  const control = authored ?? madeControl(element, tag, last?.control);
  const kept = last?.control === control ? last : undefined;

  if (!kept) releaseIfAuthored(element, last?.control);
  if (!authored) for (const child of elements) releaseIfAuthored(element, child);
  unwrapOthers(element, control);

  let disabledBy: DisabledBy;
  if (authored) {
    disabledBy = followDisabled(control, 'disabled' in attributes, kept?.disabledBy);
    applyToAuthored(control, attributes);
  } else {
    // Attributes come first: `autofocus` counts only when a node is inserted.
    applyToMade(control, attributes, kept?.attributes);
    wrapContent(element, control);
  }
  applyDecorations(control, decorations);
  applyInputSpinner(element, control, 'data-busy' in attributes);
  return { control, attributes, disabledBy };
}
