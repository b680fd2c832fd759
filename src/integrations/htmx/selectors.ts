// Reading htmx's attributes and its selectors.
import { rootOf, safely } from '../../core/dom.js';
import { libraryOf } from '../shared/library.js';

interface Htmx {
  config: { implicitInheritance?: boolean; swappingClass?: string };
  process(element: Element, force?: boolean): void;
}

export function htmxOf(view: Window): Htmx | undefined {
  return libraryOf(view, 'htmx', 'process');
}

export function htmxAttribute(element: Element, name: string): string | null {
  return (
    safely(element).getAttribute(`hx-${name}`) ?? safely(element).getAttribute(`data-hx-${name}`)
  );
}

/** The element and its ancestors, nearest first. */
export function lineageOf(element: Element | null): Element[] {
  return element ? [element, ...lineageOf(safely(element).parentElement)] : [];
}

/** Commas inside brackets do not part a list. */
export function selectorsIn(list: string): string[] {
  return list.split(/,(?![^([]*[)\]])/).map((selector) => selector.trim());
}

/**
 * What one of htmx's relative selectors means for `element`, when `holder` has the attribute.
 * `undefined` if it is not relative.
 */
export function resolveRelative(
  selector: string,
  element: Element,
  holder: Element,
): Element | null | undefined {
  const [, word, query] =
    /^(this|closest|find|next|previous)(?:ElementSibling)?(?: +<?(.+?)(?:\/>)?)?$/.exec(selector) ??
    [];
  const from = safely(element);
  if (!word) return;
  if (word === 'this') return holder;
  if (word === 'closest') return from.closest(query!);
  if (word === 'find') return from.querySelector(query!);
  if (!query) return word === 'next' ? from.nextElementSibling : from.previousElementSibling;

  const matches = [...rootOf(element).querySelectorAll(query)];
  const side =
    word === 'next' ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
  if (word === 'previous') matches.reverse();
  return matches.find((match) => from.compareDocumentPosition(match) === side) ?? null;
}

/** The elements whose fields `hx-include` adds to a request of `source`. */
export function includedBy(source: Element, inheritsAll: boolean): Element[] {
  for (const holder of lineageOf(source)) {
    const list =
      (inheritsAll || holder === source ? htmxAttribute(holder, 'include') : null) ??
      htmxAttribute(holder, 'include:inherited');
    if (!list) continue;
    return selectorsIn(list).flatMap((selector) => {
      const relative = resolveRelative(selector, source, holder);
      if (relative !== undefined) return relative ?? [];
      return [...rootOf(source).querySelectorAll(selector.replace(/^(global )?<?|\/>$/g, ''))];
    });
  }
  return [];
}
