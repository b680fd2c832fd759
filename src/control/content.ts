import type { Control } from '../core/button.js';
import { contentOf, createPart, findPart, isHiddenInput, partOf } from '../core/parts.js';

export function isContentElement(node: Node): node is Element {
  return node.nodeType === Node.ELEMENT_NODE && !isHiddenInput(node);
}

export function canBeControl(node: Node | undefined): node is Control {
  return !!(node as Partial<Element> | undefined)?.matches?.('button,a,input[type=submit]');
}

/** The control that the page wrote: the only element in `content`, hidden inputs aside. */
export function authoredControl(content: Node[]): Control | undefined {
  const [first, second] = content.filter(isContentElement);
  return !second && canBeControl(first) ? first : undefined;
}

/** Moves the page's nodes that stand beside `wrapper` into `container`, keeping their order. */
export function gatherSiblings(wrapper: Element, container: Element): void {
  if (!wrapper.previousSibling && !wrapper.nextSibling) return;
  const siblings = [...wrapper.parentNode!.childNodes];
  const position = siblings.indexOf(wrapper);
  const isContent = (node: Node): boolean => !partOf(node);
  container.prepend(...siblings.slice(0, position).filter(isContent));
  container.append(...siblings.slice(position).filter(isContent));
}

/** Dissolves made controls other than `control`: its forerunner, or copies from a clone. */
export function unwrapOthers(element: Element, control: Control): void {
  for (let child = element.firstElementChild; child;) {
    const next = child.nextElementSibling;
    if (child !== control && partOf(child)) child.replaceWith(...contentOf(child));
    child = next;
  }
}

/** The control that was made before, unless it is of the wrong kind or the page took it away. */
export function madeControl(element: Element, tag: 'a' | 'button', previous?: Control): Control {
  const reusable =
    previous?.localName === tag && partOf(previous) && (previous.parentNode ?? element) === element;
  return reusable ? previous : createPart(element, tag, 'control');
}

/** Puts a made control in the element, and the element's content in the control. */
export function wrapContent(element: Element, control: Control, content: Node[]): void {
  if (control.parentNode === element) {
    gatherSiblings(control, findPart(control, 'label') ?? control);
  } else {
    // A control that the page removed went with the old content.
    control.replaceChildren(...content);
    element.append(control);
  }
}
