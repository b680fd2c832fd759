import { findPart, partOf } from '../dom/parts.js';
import { type Button, buttonOf } from './button.js';
import { readContent } from './content.js';
import { defineAccessor } from './properties.js';
import { clearContent } from './relabel.js';

type Move = (this: Node, node: Node, child: Node | null) => void;

/** The real parent of a child that the page gave to `element`, and that we have since moved. */
function parentFor(element: Element, child: Node | null): Node {
  const parent = child?.parentNode;
  const isOurs =
    parent &&
    (partOf(parent) || buttonOf(parent) === element) &&
    (element.contains(parent) || !parent.isConnected);
  return isOurs ? parent : element;
}

/**
 * An element moves its children into its control. This makes the DOM methods that pages and
 * frameworks call on it work as if the children had stayed.
 */
export function forwardChildren(prototype: Button): void {
  const native = Object.getPrototypeOf(prototype) as Element;

  // These would take the control out of the page along with the old label.
  for (const name of ['textContent', 'innerText', 'innerHTML'].filter((name) => name in native)) {
    defineAccessor(
      prototype,
      name,
      (element) => Reflect.get(native, name, element),
      (element, value) => {
        const scratch = element.ownerDocument.createElement('span');
        Reflect.set(scratch, name, value);
        element.replaceChildren(...scratch.childNodes);
      },
    );
  }

  prototype.replaceChildren = function (...nodes) {
    const control = findPart(this, 'control') ?? readContent(this).authored;
    if (nodes.includes(control!)) return native.replaceChildren.apply(this, nodes);
    clearContent(this, nodes);
    this.prepend(...nodes);
  };

  prototype.insertBefore = function (node, child) {
    return native.insertBefore.call(parentFor(this, child), node, child) as typeof node;
  };

  prototype.removeChild = function (child) {
    return native.removeChild.call(parentFor(this, child), child) as typeof child;
  };

  prototype.replaceChild = function (node, child) {
    return native.replaceChild.call(parentFor(this, child), node, child) as typeof child;
  };

  // Frameworks test for this method, so it exists only where the browser has it.
  const { moveBefore } = native as { moveBefore?: Move };
  if (!moveBefore) return;
  (prototype as { moveBefore?: Move }).moveBefore = function (node, child) {
    moveBefore.call(parentFor(this as Element, child), node, child);
  };
}
