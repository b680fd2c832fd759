import { type Button, buttonOf } from '../control/button.js';
import { readContent } from '../control/content.js';
import { isMorphLeftover, isMoved, keptName, readMoved } from '../control/moved-attributes.js';
import { defineAccessor } from '../control/properties.js';
import { clearContent } from '../control/relabel.js';
import { findPart, partOf } from '../core/parts.js';
import { BaseElement } from './base-element.js';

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
 * An element that passes children and attributes on to its control, while the DOM methods that
 * pages and frameworks call on it go on working as if they had stayed.
 */
export abstract class ControlHost extends BaseElement {
  static {
    const { prototype } = this;
    const native = Object.getPrototypeOf(prototype) as { moveBefore?: Move };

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

    // Frameworks test for this method, so it exists only where the browser has it.
    const { moveBefore } = native;
    if (moveBefore) {
      (prototype as typeof native).moveBefore = function (node, child) {
        moveBefore.call(parentFor(this as Element, child), node, child);
      };
    }
  }

  override replaceChildren(...nodes: (Node | string)[]): void {
    const control = findPart(this, 'control') ?? readContent(this).authored;
    if (nodes.includes(control!)) return super.replaceChildren(...nodes);
    clearContent(this as Element as Button, nodes);
    this.prepend(...nodes);
  }

  override insertBefore<T extends Node>(node: T, child: Node | null): T {
    return super.insertBefore.call(parentFor(this, child), node, child) as T;
  }

  override removeChild<T extends Node>(child: T): T {
    return super.removeChild.call(parentFor(this, child), child) as T;
  }

  override replaceChild<T extends Node>(node: Node, child: T): T {
    return super.replaceChild.call(parentFor(this, child), node, child) as T;
  }

  override getAttribute(name: string): string | null {
    return super.getAttribute(name) ?? readMoved(this, name);
  }

  override hasAttribute(name: string): boolean {
    return this.getAttribute(name) !== null;
  }

  override toggleAttribute(name: string, force = !this.hasAttribute(name)): boolean {
    if (!force) this.removeAttribute(name);
    else if (!this.hasAttribute(name)) this.setAttribute(name, '');
    return !!force;
  }

  override removeAttribute(name: string): void {
    if (isMoved(name)) super.removeAttribute(keptName(name));
    if (!isMorphLeftover(this, name)) super.removeAttribute(name);
  }
}
