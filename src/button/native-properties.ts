import { writeAttribute } from '../dom/attributes.js';
import type { Button } from './button.js';
import { isMoved, keptName } from './moved-attributes.js';
import { defineAccessor } from './properties.js';

/** The ARIA states that a button can have and that take `true`. */
const ARIA_STATES =
  'busy checked current disabled expanded haspopup hidden invalid pressed selected';

/** `ariaHasPopup` gives `aria-haspopup`, and `commandForElement` gives `commandfor`. */
function attributeOf(property: string): string {
  return property
    .replace(/^aria/, 'aria-')
    .replace(/Elements?$/, '')
    .toLowerCase();
}

/** Redefines a native property so that `null` and `undefined` remove its attribute. */
function reflect(
  prototype: Element,
  property: string,
  read: (value: string | null) => unknown,
  name = attributeOf(property),
): void {
  const storedAs = isMoved(name) ? keptName(name) : name;
  defineAccessor(
    prototype,
    property,
    (element) => read(element.getAttribute(name) ?? element.getAttribute(storedAs)),
    (element, value) => writeAttribute(element, name, value as string | null),
  );
}

/** Passes a property that holds elements on to the control. Setting one empties its attribute. */
function reflectElements(prototype: Button, property: string): void {
  defineAccessor(
    prototype,
    property,
    (element) => Reflect.get(element.control, property) ?? null,
    (element, value) => {
      writeAttribute(element, attributeOf(property), value ? '' : null);
      if (value) Reflect.set(element.control, property, value);
    },
  );
}

/** Makes the properties that every element inherits, `ariaLabel` and `tabIndex` say, suit a button. */
export function reflectNativeProperties(prototype: Button): void {
  const orEmpty = (value: string | null): string => value ?? '';
  const asWritten = (value: string | null): string | null => value;

  const aria = Object.keys(globalThis.Element?.prototype ?? {}).filter((name) =>
    name.startsWith('aria'),
  );
  const targets = ['popoverTargetElement', 'commandForElement', 'interestForElement'];
  for (const property of [...aria, ...targets, 'role']) {
    if (/Elements?$/.test(property)) reflectElements(prototype, property);
    else if (property !== 'ariaNotify') reflect(prototype, property, asWritten);
  }
  reflect(prototype, 'tabIndex', (value) => Number(value) || 0);

  // React sets a prop that is taken away to `undefined`, which would become that word.
  for (const property of ['accessKey', 'title', 'id', 'lang', 'slot']) {
    reflect(prototype, property, orEmpty);
  }
  reflect(prototype, 'className', orEmpty, 'class');

  // Without a property of the same name, React writes `aria-expanded={true}` as an empty value.
  for (const name of ARIA_STATES.split(' ').map((state) => `aria-${state}`)) {
    defineAccessor(
      prototype,
      name,
      (element) => element.getAttribute(name),
      // Preact takes a prop away by setting it to the empty string.
      (element, value) => writeAttribute(element, name, value === '' ? null : (value as string)),
    );
  }
}
