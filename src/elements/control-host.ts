import { isMorphLeftover, isMoved, keptName, readMoved } from '../control/moved-attributes.js';
import { partOf } from '../core/parts.js';
import { LightElement } from '../core/updates.js';
import { type Converter, reflect, text } from './reflect.js';

const nullable: Converter = { read: (attribute) => attribute };

/** The real parent of a child that the page gave to `element`, and that now stands in a part. */
function parentFor(element: Element, child: Node | null): Node {
  const parent = child?.parentNode;
  const isOurs = parent && partOf(parent) && (element.contains(parent) || !parent.isConnected);
  return isOurs ? parent : element;
}

/**
 * An element that passes children and attributes on to its control, while the DOM methods that
 * pages and frameworks call on it go on working as if they had stayed.
 */
export class ControlHost extends LightElement {
  static {
    const ariaProperties = Object.keys(globalThis.Element?.prototype ?? {}).filter((name) =>
      /^aria(?!.*Elements?$)/.test(name),
    );
    reflect(this.prototype, ['role', ...ariaProperties], nullable, keptName);
    reflect(this.prototype, ['accessKey'], text, keptName);
    reflect(
      this.prototype,
      ['tabIndex'],
      { read: (attribute) => Number(attribute) || 0 },
      keptName,
    );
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
