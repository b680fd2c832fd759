import {
  contentOf,
  createPart,
  holdsContent,
  isHiddenInput,
  labelHolderOf,
  partOf,
} from '../core/parts.js';
import type { Control } from './button.js';

/** Like `contentOf`, but it never visits a text node, as this runs in every update. */
function contentElementsOf(parent: Element, found: Element[] = []): Element[] {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    const part = partOf(child);
    if (holdsContent(part)) contentElementsOf(child, found);
    else if (!part && !isHiddenInput(child)) found.push(child);
  }
  return found;
}

export function canBeControl(node: Node | undefined): node is Control {
  return !!(node as Partial<Element> | undefined)?.matches?.('button,a,input[type=submit]');
}

/** What the page has put in an element. */
export interface Content {
  /** Its elements, hidden inputs aside. */
  elements: Element[];
  /** The control that the page wrote: the only one of those elements. */
  authored?: Control;
  /** A function, as most updates have no need to look at the text. */
  isVisible: () => boolean;
}

function isVisibleText(node: Node): boolean {
  return node.nodeType === Node.TEXT_NODE && !!node.nodeValue!.trim();
}

/** Reads an element's content, wherever in our parts it now stands, and changes nothing. */
export function readContent(element: Element): Content {
  const elements = contentElementsOf(element);
  const first = elements[0];
  return {
    elements,
    authored: elements.length === 1 && canBeControl(first) ? first : undefined,
    isVisible: () => !!first || contentOf(element).some(isVisibleText),
  };
}

/** Moves the page's nodes that stand beside `wrapper` into `container`, keeping their order. */
export function gatherSiblings(wrapper: Element, container: Element): void {
  if (!wrapper.previousSibling && !wrapper.nextSibling) return;
  const siblings = [...wrapper.parentNode!.childNodes];
  const position = siblings.indexOf(wrapper);
  const isContent = (node: Node): boolean => !partOf(node);
  container.prepend(...siblings.slice(0, position).filter(isContent));
  container.append(...siblings.slice(position + 1).filter(isContent));
}

/** Replaces each other made control by its content: the one before, or a copy from a clone. */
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
export function wrapContent(element: Element, control: Control): void {
  if (control.parentNode === element) {
    gatherSiblings(control, labelHolderOf(control));
  } else {
    // If the page removed the control, what is still in it is the old label.
    control.replaceChildren(...contentOf(element));
    element.append(control);
  }
}
