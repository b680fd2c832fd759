import { keyword, writeAttribute } from '../core/attributes.js';
import type { LightElement } from '../core/updates.js';

/** How a property reads and writes its attribute, which is the only place that its value is kept. */
export interface Converter {
  read(attribute: string | null): unknown;
  write?(value: unknown): unknown;
}

/** Every property that a page can set; `form` and `params` have accessors of their own. */
const settable = new Set(['form', 'params']);

export const text: Converter = { read: (attribute) => attribute ?? '' };

export const flag: Converter = {
  read: (attribute) => attribute !== null,
  write: (value) => (value ? '' : null),
};

export function keywordOr(fallback: string): Converter {
  return { read: (attribute) => keyword(attribute) || fallback };
}

/** Native names are one word (`formAction`, `ariaHasPopup`); ours have hyphens (`iconEnd`). */
function attributeName(property: string): string {
  const isNative = /^(form(?!Id)|popover|command|aria|tab|access)/.test(property);
  const name = isNative ? property.replace(/^aria/, '$&-') : property.replace(/[A-Z]/g, '-$&');
  return name.toLowerCase();
}

export function reflect(
  prototype: LightElement,
  properties: string[],
  converter: Converter,
  storedAs = (name: string): string => name,
): void {
  for (const property of properties) {
    const name = attributeName(property);
    settable.add(property);
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: LightElement) {
        return converter.read(this.getAttribute(name) ?? this.getAttribute(storedAs(name)));
      },
      set(this: LightElement, value: unknown) {
        const written = (converter.write ? converter.write(value) : value) as string | null;
        writeAttribute(this, name, written);
        this.requestUpdate();
      },
    });
  }
}

/** A property that was set before the definition loaded hides the accessor, until it is set again. */
export function adoptEarlyProperties(element: LightElement): void {
  for (const name of Object.keys(element)) {
    if (settable.has(name)) {
      const value: unknown = Reflect.get(element, name);
      Reflect.deleteProperty(element, name);
      Reflect.set(element, name, value);
    }
  }
}
