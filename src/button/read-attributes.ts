import { type Attributes, type WantedAttributes, writeAttribute } from '../dom/attributes.js';
import { spellOutShorthand } from '../dom/library-data.js';
import { isMoved, keptName, movedName } from './moved-attributes.js';
import { attributeAliases } from './properties.js';

export interface ElementAttributes {
  /** The element's attributes, under the names that the manual gives them. */
  attributes: Attributes;
  /** What must be written on the element itself, where the page's spelling cannot stay. */
  corrections?: WantedAttributes;
}

/** Reads an element's attributes, and changes nothing. */
export function readAttributes(element: Element): ElementAttributes {
  const attributes: Attributes = {};
  let corrections: WantedAttributes | undefined;

  for (const name of element.getAttributeNames()) {
    const value = element.getAttribute(name)!;
    const alias = attributeAliases.get(name);
    const moved = movedName(name);
    // What the page has just written is newer than what was kept.
    if (moved) attributes[moved] ??= value;
    else attributes[alias ?? name] = value;

    const newName = alias ?? (isMoved(name) && keptName(name));
    if (newName) corrections = { ...corrections, [newName]: value, [name]: null };
  }

  const spelledOut = spellOutShorthand(element, attributes);
  if (spelledOut) corrections = { ...corrections, ...spelledOut };
  return { attributes, corrections };
}

export function applyCorrections(element: Element, corrections: WantedAttributes = {}): void {
  for (const [name, value] of Object.entries(corrections)) {
    // The element's own `removeAttribute` would remove the kept attribute too.
    if (value === null) Element.prototype.removeAttribute.call(element, name);
    else writeAttribute(element, name, value);
  }
}
