import { safely } from './nodes.js';

const warned = new WeakMap<Element, Set<string>>();

/** Says each thing once for an element. */
export function warn(element: Element, problem: string): void {
  const said = warned.get(element) ?? new Set();
  if (!said.has(problem)) console.warn(`<${safely(element).localName}>: ${problem}`, element);
  warned.set(element, said.add(problem));
}

/** Runs `action` in a later task, once the page has loaded. */
export function afterLoad(page: Document, action: () => void): void {
  if (page.readyState === 'complete') setTimeout(action);
  else page.addEventListener('readystatechange', () => afterLoad(page, action), { once: true });
}
