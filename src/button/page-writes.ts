// The control is a real button, and pages write on it through `event.submitter` or `form.elements`.
// Such a value counts instead of the element's, until the element's own changes.
import { type Attributes, keyword, type WantedAttributes, words } from '../dom/attributes.js';
import { partOf } from '../dom/parts.js';
import { isTemporary } from '../dom/temporary-edits.js';
import { isScriptUrl } from '../dom/urls.js';
import { nativeMethod } from '../request/method.js';
import type { AppliedControl } from './apply-control.js';
import { type Button, kind } from './button.js';
import type { Content } from './content.js';

const WRITABLE = /^(name|value|form(action|method|enctype|target|novalidate)?)$/;

/** Holds the writes on the control, so that a clone keeps them and a morph resets them. */
const RECORD = 'data-app-page-writes';

/** By attribute: what the page wrote on the control, and what the element said at that time. */
export type PageWrites = Record<string, [written: string | null, ofElement: string | null]>;

function elementValue(button: Button, attributes: Attributes, name: string): string | null {
  return attributes[name] ?? attributes[button[kind].standIn(name) ?? name] ?? null;
}

/** An entry counts only if the control bears it out, as sanitisers let `data-*` attributes pass. */
function recordedWrites(control: Element | undefined): PageWrites | undefined {
  const record = control?.getAttribute(RECORD);
  if (!control || !record) return;
  const isBorneOut = ([name, [written]]: [string, PageWrites[string]]): boolean =>
    WRITABLE.test(name) &&
    (control.getAttribute(name) === nativeValue(name, written) || isTemporary(control, name));
  return Object.fromEntries(Object.entries(JSON.parse(record) as PageWrites).filter(isBorneOut));
}

/** A browser would take a `formmethod` of `delete` for GET. */
function nativeValue(name: string, written: string | null): string | null {
  return name === 'formmethod' && written ? nativeMethod(keyword(written))! : written;
}

/** For each change, the attribute of this node that it wrote, if any. */
function namesOn(node: Node | undefined, changes: MutationRecord[]): (string | null)[] {
  return changes.map(({ target, attributeName }) => (target === node ? attributeName : null));
}

/** A morph removes our own attributes, which no server sends. */
function isMorph(names: (string | null)[]): boolean {
  return names.some((name) => name?.startsWith('data-app-'));
}

/**
 * What a script has written on the control, where the element says nothing. It must outlast a state
 * that writes the same attribute, as being busy does with `aria-disabled`.
 */
export function readClaims(
  { authored }: Content,
  attributes: Attributes,
  { last, changes }: { last?: AppliedControl; changes: MutationRecord[] },
): WantedAttributes | undefined {
  const names = namesOn(last?.control, changes);
  const written = isMorph(names) ? [] : names.filter((name) => name !== null);
  // An authored control notes its own values in the DOM, so only the new ones count here.
  const earlier = authored ? undefined : last?.claims;
  if (!earlier && !written.length) return;

  const claims = { ...earlier };
  for (const name of written) claims[name] = last!.control.getAttribute(name);
  for (const name in claims) if (name in attributes || WRITABLE.test(name)) delete claims[name];
  return claims;
}

/** The attributes that a script has written on the control, as opposed to a morph or the guard. */
function namesWritten(button: Button, last: AppliedControl, changes: MutationRecord[]): string[] {
  const { control } = last;
  const onControl = namesOn(control, changes);
  const onElement = namesOn(button, changes);

  if (isMorph(onControl)) return [];
  // Markup that is complete without the script has none of those. A morph of it shows only in that
  // the element changes too, or that the control loses its class.
  const isComplete = !control.matches('[data-app-part],[data-app-overrides]');
  const hasLostClass = words(last.attributes.class).some(
    (name) => !control.classList.contains(name),
  );

  // Of two writes to one attribute, on the element and on its control, the later one wins.
  return onControl.filter((name, order): name is string => {
    if (!name || !WRITABLE.test(name) || isTemporary(control, name)) return false;
    if (isComplete && hasLostClass && !control.hasAttribute(name)) return false;
    const rivals = isComplete ? onElement : onElement.slice(order);
    return !rivals.includes(name) && !rivals.includes(name.replace(/^form/, ''));
  });
}

/** Where the element says nothing, an authored control's attributes are the page's business. */
function concernsElement(button: Button, last: AppliedControl, name: string): boolean {
  if (partOf(last.control)) return true;
  // React writes such a URL on a button whose action is a function.
  if (name === 'formaction' && isScriptUrl(last.control.getAttribute(name) ?? '')) return false;
  return name in last.attributes || /^(action|method)$/.test(button[kind].standIn(name) ?? '');
}

/** The writes that count now, given what has changed since the `last` update. It changes nothing. */
export function readWrites(
  button: Button,
  attributes: Attributes,
  control: Element | undefined,
  { last, changes }: { last?: AppliedControl; changes: MutationRecord[] },
): PageWrites | undefined {
  const recorded = recordedWrites(control);
  const isTouched =
    last && last.control === control && changes.some(({ target }) => target === control);
  if (!recorded && !isTouched) return;

  const writes = { ...recorded };
  for (const name of isTouched ? namesWritten(button, last, changes) : []) {
    if (!concernsElement(button, last!, name)) continue;
    writes[name] = [control!.getAttribute(name), elementValue(button, attributes, name)];
  }
  const standing = Object.entries(writes).filter(
    ([name, [written, ofElement]]) =>
      written !== ofElement && ofElement === elementValue(button, attributes, name),
  );
  return standing.length ? Object.fromEntries(standing) : undefined;
}

/** An authored control would keep such a value as its own, and it would beat a button-to's form. */
export function removeOutdatedWrites(button: Button, control: Element, writes?: PageWrites): void {
  for (const name in recordedWrites(control)) {
    if (button[kind].standIn(name) !== undefined && !writes?.[name]) control.removeAttribute(name);
  }
}

/** The element's attributes, with the page's writes in place of its own. */
export function withWrites(attributes: Attributes, writes: PageWrites | undefined): Attributes {
  if (!writes) return attributes;
  const merged = { ...attributes };
  for (const [name, [written]] of Object.entries(writes)) {
    if (written === null) delete merged[name];
    else merged[name] = written;
  }
  return merged;
}

/** The attributes that keep these writes on the control. */
export function describeWrites(writes: PageWrites): WantedAttributes {
  const wanted: WantedAttributes = { [RECORD]: JSON.stringify(writes) };
  for (const [name, [written]] of Object.entries(writes)) wanted[name] = nativeValue(name, written);
  return wanted;
}
