import { type WantedAttributes, words, writeAttribute } from '../core/attributes.js';

/** Holds what the element overrode on an authored control, in the DOM so that a clone can undo it. */
const OVERRIDES = 'data-app-overrides';

type Overrides = Record<string, [original: string | null, applied: string | null]>;

/** Swaps our classes and leaves the page's. Returns those that the page had not set itself. */
function swapClasses(control: Element, before?: string | null, after?: string | null): string {
  const ours = words(before);
  const theirs = words(control.className).filter((name) => !ours.includes(name));
  const added = words(after).filter((name) => !theirs.includes(name));
  writeAttribute(control, 'class', [...theirs, ...added].join(' ') || null);
  return added.join(' ');
}

/** Attributes that a script put on a made control stay, unless the element sets the same ones. */
export function applyToMade(
  control: Element,
  wanted: WantedAttributes,
  previous: WantedAttributes,
): void {
  for (const name in wanted) {
    if (name === 'class' && control.className) swapClasses(control, previous.class, wanted.class);
    else writeAttribute(control, name, name === 'class' ? wanted.class || null : wanted[name]);
  }
  for (const name in previous) {
    if (!(name in wanted)) control.removeAttribute(name);
  }
}

/** An authored control's own attributes come back when the element stops overriding them. */
export function applyToAuthored(control: Element, wanted: WantedAttributes): void {
  const before = JSON.parse(control.getAttribute(OVERRIDES) ?? '{}') as Overrides;
  const after: Overrides = {};

  for (const name in { ...before, ...wanted }) {
    const [kept = null, applied] = before[name] ?? [];
    if (name === 'class') {
      const added = swapClasses(control, applied, wanted.class);
      if (added) after.class = [null, added];
    } else {
      // A value other than the one we applied is the page's, and is the one to come back to.
      const current = control.getAttribute(name);
      const original = current === applied ? kept : current;
      const value = name in wanted ? wanted[name]! : original;
      writeAttribute(control, name, value);
      if (value !== original) after[name] = [original, value];
    }
  }
  writeAttribute(control, OVERRIDES, Object.keys(after).length ? JSON.stringify(after) : null);
}
