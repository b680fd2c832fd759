import { type WantedAttributes, words, writeAttribute } from '../core/attributes.js';
import { partOf } from '../core/parts.js';

/** Holds the overrides of an authored control, in the DOM so that a clone can undo them. */
const OVERRIDES = 'data-app-overrides';

/** What the element has written on a control. For `class`, the names that it added. */
export type Overrides = Record<string, [original: string | null, applied: string | null]>;

/** Swaps our classes and leaves the page's. Returns those that the page had not set itself. */
function swapClasses(
  control: Element,
  before?: string | null,
  after?: string | null,
): string | null {
  const theirs = words(control.className).filter((name) => !words(before).includes(name));
  const added = words(after).filter((name) => !theirs.includes(name));
  writeAttribute(control, 'class', [...theirs, ...added].join(' ') || null);
  return added.join(' ') || null;
}

/**
 * Writes the wanted attributes, takes back those that are no longer wanted, and leaves all others.
 * An authored control gets its own values back. A made one has none, and its caller keeps the result.
 */
export function applyAttributes(
  control: Element,
  wanted: WantedAttributes,
  last?: Overrides,
): Overrides {
  const isAuthored = !partOf(control);
  const before = isAuthored
    ? (JSON.parse(control.getAttribute(OVERRIDES) ?? '{}') as Overrides)
    : last;
  const after: Overrides = {};

  for (const name in before ? { ...before, ...wanted } : wanted) {
    const [kept, applied] = before?.[name] ?? [];
    // A value other than the one we applied is the page's, and is the one to come back to.
    const current = isAuthored && name !== 'class' ? control.getAttribute(name) : null;
    const original = isAuthored && current === applied ? kept! : current;

    let value = name in wanted ? wanted[name]! : original;
    if (name === 'class' && control.className) value = swapClasses(control, applied, value);
    else writeAttribute(control, name, value);
    if (value !== original) after[name] = [original, value];
  }

  if (isAuthored)
    writeAttribute(control, OVERRIDES, Object.keys(after)[0] && JSON.stringify(after));
  return after;
}
