import {
  contentOf,
  createPart,
  holdsContent,
  isHiddenInput,
  labelHolderOf,
  partOf,
} from '../dom/parts.js';
import type { Control } from '../guard/wrapper.js';

/** Like `contentOf`, but it never visits a text node, as this runs in most updates. */
function contentElementsOf(parent: Element, found: Element[] = []): Element[] {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    const part = partOf(child);
    if (holdsContent(part)) contentElementsOf(child, found);
    else if (!part) found.push(child);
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
  /** Whether it has no elements at all, not even hidden inputs. */
  isPlainText: boolean;
}

function isVisible(node: Node): boolean {
  if (node.nodeType === Node.ELEMENT_NODE) return !isHiddenInput(node);
  return node.nodeType === Node.TEXT_NODE && !!node.nodeValue!.trim();
}

/** Whether the page has put anything in the element that shows. */
export function hasVisibleContent(element: Element): boolean {
  return contentOf(element).some(isVisible);
}

/** Reads an element's content, wherever in our parts it now stands, and changes nothing. */
export function readContent(element: Element): Content {
  const all = contentElementsOf(element);
  const elements = all.filter((each) => !isHiddenInput(each));
  const first = elements[0];
  return {
    elements,
    authored: elements.length === 1 && canBeControl(first) ? first : undefined,
    isPlainText: !all.length,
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

/** Replaces any other made control by its content. It is an earlier one, or the copy in a clone. */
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
