import type { WantedAttributes } from '../dom/attributes.js';
import { applyToAuthored } from '../dom/overrides.js';
import { partOf } from '../dom/parts.js';
import type { Control } from '../guard/wrapper.js';
import { applyToMade, type DisabledBy, followDisabled } from './apply-attributes.js';
import { buttonOf } from './button.js';
import { canBeControl, type Content, madeControl, unwrapOthers, wrapContent } from './content.js';
import { applyDecorations } from './decorations.js';
import type { WantedControl } from './describe-control.js';
import { applyInputSpinner } from './input-spinner.js';

/** What one update leaves for the next. */
export interface AppliedControl {
  control: Control;
  content: Content;
  attributes: WantedAttributes;
  disabledBy: DisabledBy;
  /** The page's own values of attributes that we may write over. */
  claims?: WantedAttributes;
}

/** Undoes our writes on an authored control that no longer is one, unless it is another element's. */
function releaseIfAuthored(element: Element, node: Node | undefined): void {
  if (canBeControl(node) && !partOf(node) && (buttonOf(node) ?? element) === element) {
    applyToAuthored(node, {});
    applyDecorations(node);
  }
}

/** Picks or makes the control, and takes away what is left of any other. */
function chooseControl(
  element: Element,
  { elements, authored }: Content,
  tag: WantedControl['tag'],
  previous?: Control,
): Control {
  const control = authored ?? madeControl(element, tag, previous);
  if (control !== previous) releaseIfAuthored(element, previous);
  if (!authored) for (const child of elements) releaseIfAuthored(element, child);
  unwrapOthers(element, control);
  return control;
}

/**
 * Makes the element hold exactly the wanted control. It works from the DOM as it is now, so it does
 * not matter whether a parser, a clone, a morph or a framework got it there. Given the very content
 * of the last update, it knows that the nodes are still in place.
 */
export function applyControl(
  element: Element,
  content: Content,
  { tag, attributes, decorations }: WantedControl,
  pageClaims: WantedAttributes | undefined,
  last?: AppliedControl,
): AppliedControl {
  const { authored } = content;
  const isInPlace = content === last?.content && (!!authored || last.control.localName === tag);
  const control = isInPlace ? last.control : chooseControl(element, content, tag, last?.control);
  const kept = last?.control === control ? last : undefined;
  const claims = kept && pageClaims;

  let disabledBy: DisabledBy;
  if (authored) {
    disabledBy = followDisabled(control, 'disabled' in attributes, kept?.disabledBy);
    applyToAuthored(control, attributes, claims);
  } else {
    // Attributes come first: `autofocus` counts only when a node is inserted.
    applyToMade(control, attributes, kept?.attributes, claims);
    if (!isInPlace) wrapContent(element, control);
  }
  applyDecorations(control, decorations);
  applyInputSpinner(element, control, 'data-busy' in attributes);
  return { control, content, attributes, disabledBy, claims };
}
