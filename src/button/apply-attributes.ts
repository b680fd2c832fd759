import { type WantedAttributes, writeAttribute } from '../dom/attributes.js';
import { swapClasses, TRANSLATED } from '../dom/overrides.js';

/**
 * Writes the wanted attributes on a made control, and takes back those of the last update that are
 * no longer wanted. Whatever else a script has put there stays, and its `claims` come back.
 */
export function applyToMade(
  control: Element,
  wanted: WantedAttributes,
  last: WantedAttributes = {},
  claims?: WantedAttributes,
): void {
  for (const name in last) if (!(name in wanted)) writeAttribute(control, name, claims?.[name]);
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

/** Whether an authored control is disabled along with its element, or by itself. */
export type DisabledBy = 'element' | 'control' | undefined;

/**
 * Markup that works without the script has `disabled` on both the element and its control, and
 * enabling the element must enable both. A control that was disabled before its element stays so.
 */
export function followDisabled(
  control: Element,
  isWanted: boolean,
  before: DisabledBy,
): DisabledBy {
  if (!isWanted && before === 'element') control.removeAttribute('disabled');
  if (control.hasAttribute('disabled')) return isWanted ? (before ?? 'element') : 'control';
}
