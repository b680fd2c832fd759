import { type WantedAttributes, words, writeAttribute } from '../core/attributes.js';

/** Holds the overrides of an authored control, in the DOM so that a clone can undo them. */
const OVERRIDES = 'data-app-overrides';

/** A browser that translates the page rewrites these, and its words must stay. */
const TRANSLATED = /^(title|aria-(label|(role)?description))$/;

/** What the element has written on an authored control. For `class`, the names that it added. */
type Overrides = Record<string, [original: string | null, applied: string | null]>;

/** Swaps our classes and leaves the page's. Returns those that the page had not set itself. */
function swapClasses(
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
 * Writes the wanted attributes on a made control, and takes back those of the last update that are
 * no longer wanted. Whatever else a script has put there stays.
 */
export function applyToMade(
  control: Element,
  wanted: WantedAttributes,
  last: WantedAttributes = {},
): void {
  for (const name in last) if (!(name in wanted)) control.removeAttribute(name);
  for (const name in wanted) {
    const value = wanted[name];
    const present = control.getAttribute(name);
    if (present === value) continue;
    if (present && name === 'class') swapClasses(control, last.class, value);
    else if (!(present && value === last[name] && TRANSLATED.test(name))) {
      writeAttribute(control, name, value);
    }
  }
}

/** Writes the wanted attributes on an authored control, and gives it back its own for the rest. */
export function applyToAuthored(control: Element, wanted: WantedAttributes): void {
  const before = JSON.parse(control.getAttribute(OVERRIDES) ?? '{}') as Overrides;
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
    const original = present === applied || isTranslated ? kept : present;
    const value = name in wanted ? wanted[name]! : original;
    if (!isTranslated) writeAttribute(control, name, value);
    if (value !== original) after[name] = [original, value];
  }
  writeAttribute(control, OVERRIDES, Object.keys(after).length ? JSON.stringify(after) : null);
}

/** Whose `disabled` an authored control has. */
export type DisabledBy = 'element' | 'control' | undefined;

/**
 * Markup that works without the script has `disabled` on both the element and its control. Where
 * the two came together, enabling the element enables the control.
 */
export function followDisabled(
  control: Element,
  isWanted: boolean,
  before: DisabledBy,
): DisabledBy {
  if (!isWanted && before === 'element') control.removeAttribute('disabled');
  if (control.hasAttribute('disabled')) return isWanted ? (before ?? 'element') : 'control';
}
