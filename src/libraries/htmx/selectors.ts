// Reading htmx's attributes and its selectors.
import { words } from '../../dom/attributes.js';
import { rootOf, safely } from '../../dom/nodes.js';
import { libraryOf } from '../shared/library.js';

const VERB = /^(data-)?hx-(get|post|put|patch|delete|query|action)$/;

interface Htmx {
  config: { implicitInheritance?: boolean; disableInheritance?: boolean; swappingClass?: string };
  process(element: Element, force?: boolean): void;
}

export function htmxOf(view: Window): Htmx | undefined {
  return libraryOf(view, 'htmx', 'process');
}

/** Whether a plain attribute counts for the elements inside its own. Before htmx 4, it does by default. */
export function inheritsAll(htmx: Htmx | undefined): boolean {
  return htmx?.config.implicitInheritance ?? !htmx?.config.disableInheritance;
}

export function htmxAttribute(element: Element, name: string): string | null {
  return (
    safely(element).getAttribute(`hx-${name}`) ?? safely(element).getAttribute(`data-hx-${name}`)
  );
}

/** Whether the element sends a request of its own, with `hx-post` or the like. */
export function hasVerb(element: Element): boolean {
  return element.getAttributeNames().some((name) => VERB.test(name));
}

export function hasVerbOnClick(element: Element): boolean {
  return hasVerb(element) && (htmxAttribute(element, 'trigger') ?? 'click').includes('click');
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

/** The value of an attribute for `source`, which may be an ancestor's, and the element that has it. */
function inheritedAttribute(
  source: Element,
  name: string,
  isInherited: boolean,
): [value: string, holder: Element] | undefined {
  const lists = (holder: Element, list: string): boolean =>
    words(htmxAttribute(holder, list)).some((word) => word === '*' || word === `hx-${name}`);

  for (const holder of lineageOf(source)) {
    if (holder !== source && isInherited && lists(holder, 'disinherit')) return;
    const counts = holder === source || isInherited || lists(holder, 'inherit');
    const value =
      (counts && htmxAttribute(holder, name)) || htmxAttribute(holder, `${name}:inherited`);
    if (value) return value === 'unset' ? undefined : [value, holder];
  }
}

/** The elements whose fields `hx-include` adds to a request of `source`. */
export function includedBy(source: Element, isInherited: boolean): Element[] {
  const [list, holder] = inheritedAttribute(source, 'include', isInherited) ?? [];
  return (list ? selectorsIn(list) : []).flatMap((selector) => {
    const relative = resolveRelative(selector, source, holder!);
    if (relative !== undefined) return relative ?? [];
    return [...rootOf(source).querySelectorAll(selector.replace(/^(global )?<?|\/>$/g, ''))];
  });
}

/** Gives a test of whether `hx-params` lets a name into a request of `source`. */
export function paramsFilter(source: Element, isInherited: boolean): (name: string) => boolean {
  const [list = '*'] = inheritedAttribute(source, 'params', isInherited) ?? [];
  const names = list
    .replace(/^not /, '')
    .split(',')
    .map((name) => name.trim());
  return (name) =>
    list === '*' || (list !== 'none' && names.includes(name) !== list.startsWith('not '));
}
