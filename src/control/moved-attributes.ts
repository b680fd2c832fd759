/**
 * These would make the element a second node in the accessibility tree, or a second tab stop.
 * So the element keeps them under another name, where clones and morphs still see them.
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
 * A morph reads each attribute that the server still sends, finds it unchanged, and then removes
 * the names that the server did not send, ours among them. That removal must not count.
 */
export function isMorphLeftover(element: Element, name: string): boolean {
  return !!justRead.get(element)?.has(name);
}
