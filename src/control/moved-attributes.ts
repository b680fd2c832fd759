import type { Attributes } from '../core/attributes.js';

/**
 * These would make the element a second node in the accessibility tree, or a second tab stop.
 * So the element keeps them under another name, where clones and morphs still see them.
 */
const MOVED = /^(aria-|(role|tabindex|accesskey)$)/i;
const PREFIX = 'data-app-part-';

const justRead = new WeakMap<Element, Set<string>>();

export function isMoved(name: string): boolean {
  return MOVED.test(name);
}

export function keptName(name: string): string {
  return PREFIX + name.toLowerCase();
}

/** The element's attributes under the names that the page wrote. */
export function readAttributes(element: Element): Attributes {
  const attributes: Attributes = {};
  for (const name of element.getAttributeNames()) {
    const value = element.getAttribute(name)!;
    const written = name.slice(PREFIX.length);
    if (name.startsWith(PREFIX) && isMoved(written)) attributes[written] ??= value;
    else attributes[name] = value;

    if (isMoved(name)) {
      element.setAttribute(keptName(name), value);
      Element.prototype.removeAttribute.call(element, name);
    }
  }
  return attributes;
}

/**
 * Lets a page read back an `aria-*` attribute that it wrote. Not `role` or `tabindex`: audit tools
 * that read those would take the element for a second control.
 */
export function readMoved(element: Element, name: string): string | null {
  const value = name.startsWith('aria-') ? element.getAttribute(keptName(name)) : null;
  if (value !== null) {
    justRead.set(element, (justRead.get(element) ?? new Set<string>()).add(keptName(name)));
    queueMicrotask(() => justRead.delete(element));
  }
  return value;
}

/**
 * A morph reads each attribute that the server still sends, finds it unchanged, and then removes
 * the names that the server did not send, ours among them. That removal must not count.
 */
export function isMorphLeftover(element: Element, name: string): boolean {
  return !!justRead.get(element)?.has(name);
}
