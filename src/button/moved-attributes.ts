/**
 * These belong on the control. Left on the element too, they would make it a second node in the
 * accessibility tree, or a second tab stop. So the element keeps them under a prefixed name, which
 * a clone copies and a morph removes.
 */
const MOVED = /^(aria-|(role|tabindex|accesskey)$)/i;
const PREFIX = 'data-app-part-';

/** The kept names of the attributes that the page has read back since the last microtask. */
const justRead = new WeakMap<Element, Set<string>>();

export function isMoved(name: string): boolean {
  return MOVED.test(name);
}

export function keptName(name: string): string {
  return PREFIX + name.toLowerCase();
}

/** The name that the page wrote, if `name` is the kept name of a moved attribute. */
export function movedName(name: string): string | undefined {
  const written = name.startsWith(PREFIX) && name.slice(PREFIX.length);
  return written && isMoved(written) ? written : undefined;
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
 * Whether a morph is removing a prefixed name whose attribute should stay. It has just read
 * `aria-label`, say, and written nothing because the value was right. It then removes every name
 * that the server did not send, and the prefixed one is the only copy.
 */
export function isMorphLeftover(element: Element, name: string): boolean {
  return !!justRead.get(element)?.has(name);
}
