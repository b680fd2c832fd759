// The control is a real button, and pages write on it through `event.submitter` or `form.elements`.
// Such a value counts instead of the element's, until the element's own changes.
import { type Attributes, keyword, type WantedAttributes, words } from '../core/attributes.js';
import { partOf } from '../core/parts.js';
import { isTemporary } from '../core/temporary-edits.js';
import { isOverride, nativeMethod } from '../request/method.js';
import { isScriptUrl } from '../request/urls.js';
import type { AppliedControl } from './apply-control.js';
import { type Button, type Control, isButtonTo } from './button.js';

const WRITABLE = /^(name|value|form(action|method|enctype|target|novalidate)?)$/;

/** Holds the writes on the control, so that a clone keeps them and a morph resets them. */
const RECORD = 'data-app-page-writes';

/** By attribute: what the page wrote on the control, and what the element said at that time. */
export type PageWrites = Record<string, [written: string | null, ofElement: string | null]>;

/** A button-to's `action` and `method` stand for `formaction` and `formmethod`, and so on. */
function elementValue(button: Button, attributes: Attributes, name: string): string | null {
  const standIn = isButtonTo(button) ? attributes[name.replace(/^form/, '')] : undefined;
  return attributes[name] ?? standIn ?? null;
}

export function recordedWrites(control: Element | undefined): PageWrites | undefined {
  const record = control?.getAttribute(RECORD);
  return record ? (JSON.parse(record) as PageWrites) : undefined;
}

/** The attributes that a script has written on the control, as opposed to a morph or the guard. */
function namesWritten(button: Button, last: AppliedControl, changes: MutationRecord[]): string[] {
  const { control } = last;
  const namesOn = (node: Node): (string | null)[] =>
    changes.map(({ target, attributeName }) => (target === node ? attributeName : null));
  const onControl = namesOn(control);
  const onElement = namesOn(button);

  // A morph removes our own attributes, which no server sends.
  if (onControl.some((name) => name?.startsWith('data-app-'))) return [];
  // Markup that is complete without the script has none of those. A morph of it shows only in that
  // the element changes too, or that the control loses its class.
  const isComplete = !control.matches('[data-app-part],[data-app-overrides]');
  const hasLostClass = words(last.attributes.class).some(
    (name) => !control.classList.contains(name),
  );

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
  return name in last.attributes || (isButtonTo(button) && /^form(action|method)$/.test(name));
}

/** Gives the writes that count now, and takes those that no longer do off the control. */
export function settleWrites(
  button: Button,
  attributes: Attributes,
  control: Element | undefined,
  { last, changes }: { last?: AppliedControl; changes: MutationRecord[] },
): PageWrites | undefined {
  const writes = recordedWrites(control);
  const isWritten = last && changes.some(({ target }) => target === last.control);
  if (!control || (!writes && !isWritten)) return;

  const current: PageWrites = {};
  const names = control === last?.control ? namesWritten(button, last, changes) : [];
  for (const [name, write] of Object.entries(writes ?? {})) {
    const value = elementValue(button, attributes, name);
    if (names.includes(name)) continue;
    if (value === write[1]) current[name] = write;
    else if (value !== null || isButtonTo(button)) control.removeAttribute(name);
  }
  for (const name of names.filter((name) => concernsElement(button, last!, name))) {
    const written = control.getAttribute(name);
    const value = elementValue(button, attributes, name);
    if (written !== value) current[name] = [written, value];
  }
  return Object.keys(current).length ? current : undefined;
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

/** What the control needs for these writes, beyond what follows from `withWrites`. */
export function describeWrites(
  button: Button,
  writes: PageWrites,
  authored?: Control,
): WantedAttributes {
  const wanted: WantedAttributes = { [RECORD]: JSON.stringify(writes) };
  const [action] = writes.formaction ?? [];
  const [method, elementMethod] = (writes.formmethod ?? []).map(keyword);
  // A button-to's form holds these two, but the page may read them back from the control.
  if (action && isButtonTo(button)) wanted.formaction = action;
  if (method) wanted.formmethod = nativeMethod(method)!;
  // A control that works with no script carries the element's verb as a field of its own.
  const carriesVerb =
    isOverride(elementMethod) && authored?.getAttribute('value') === elementMethod;
  if (carriesVerb && !button.hasAttribute('name')) wanted.name = null;
  return wanted;
}
