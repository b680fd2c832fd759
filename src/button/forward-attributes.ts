import { isMorphLeftover, isMoved, keptName, readMoved } from './moved-attributes.js';

/**
 * An element moves `aria-*`, `role` and the like to its control. This lets a page read, flip and
 * remove them on the element as if they had stayed.
 */
export function forwardAttributes(prototype: Element): void {
  const native = Object.getPrototypeOf(prototype) as Element;

  prototype.getAttribute = function (name) {
    return native.getAttribute.call(this, name) ?? readMoved(this, name);
  };

  prototype.hasAttribute = function (name) {
    return this.getAttribute(name) !== null;
  };

  prototype.toggleAttribute = function (name, force) {
    const isPresent = this.hasAttribute(name);
    const isWanted = force === undefined ? !isPresent : !!force;
    if (!isWanted) this.removeAttribute(name);
    else if (!isPresent) this.setAttribute(name, '');
    return isWanted;
  };

  prototype.removeAttribute = function (name) {
    if (isMoved(name)) native.removeAttribute.call(this, keptName(name));
    if (!isMorphLeftover(this, name)) native.removeAttribute.call(this, name);
  };
}
