// Attributes that we write on a control of the page's own, and can take back.
import { type WantedAttributes, words, writeAttribute } from './attributes.js';

/** Holds the overrides of an authored control, in the DOM so that a clone can undo them. */
const OVERRIDES = 'data-app-overrides';

/** A browser that translates the page rewrites these, and its words must stay. */
export const TRANSLATED = /^(title|aria-(label|(role)?description))$/;

/** What the element has written on an authored control. For `class`, the names that it added. */
type Overrides = Record<string, [original: string | null, applied: string | null]>;

function overridesOf(control: Element): Overrides {
  return JSON.parse(control.getAttribute(OVERRIDES) ?? '{}') as Overrides;
}

/** The control's own value of an attribute that we have taken off it. */
export function removedValue(control: Element, name: string): string | null {
  const [original, applied] = overridesOf(control)[name] ?? [];
  return applied === null ? original! : null;
}

/** Swaps our classes and leaves the page's. Returns those that the page had not set itself. */
export function swapClasses(
  control: Element,
  before?: string | null,
  after?: string | null,
): string | null {
  const present = words(control.className);
  const theirs = present.filter((name) => !words(before).includes(name));
  const added = words(after).filter((name) => !theirs.includes(name));
  const classes = [...theirs, ...added].join(' ');
  if (classes !== present.join(' ')) writeAttribute(control, 'class', classes || null);
  return added.join(' ') || null;
}

/**
 * Writes the wanted attributes on an authored control, and gives it back its own for the rest.
 * `claims` are those that the page has just written, perhaps with the very value that we had.
 */
export function applyToAuthored(
  control: Element,
  wanted: WantedAttributes,
  claims: WantedAttributes = {},
): void {
  const before = overridesOf(control);
  const after: Overrides = {};

  for (const name in { ...before, ...wanted }) {
    const [kept = null, applied] = before[name] ?? [];
    if (name === 'class') {
      const added = swapClasses(control, applied, wanted.class);
      if (added) after.class = [null, added];
      continue;
    }
    const present = control.getAttribute(name);
    const isTranslated = present && applied && TRANSLATED.test(name) && wanted[name] === applied;
    // A value other than the one we applied is the page's, and is the one to come back to.
    const isOurs = present === applied && !(name in claims);
    const original = isOurs || isTranslated ? kept : present;
    const value = name in wanted ? wanted[name]! : original;
    if (!isTranslated) writeAttribute(control, name, value);
    if (value !== original) after[name] = [original, value];
  }
  writeAttribute(control, OVERRIDES, Object.keys(after).length ? JSON.stringify(after) : null);
}
