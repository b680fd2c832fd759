import { keyword, writeAttribute } from '../dom/attributes.js';

/** How a property reads and writes its attribute, which is the only place that its value is kept. */
export interface Converter<Value = unknown> {
  read(attribute: string | null, element: Element): Value;
  /** Gives the attribute's value; `null` or `undefined` removes it. Default: the value as it is. */
  write?(value: unknown): unknown;
}

export const text: Converter<string> = { read: (attribute) => attribute ?? '' };

export const flag: Converter<boolean> = {
  read: (attribute) => attribute !== null,
  write: (value) => (value ? '' : null),
};

export function keywordOr(fallback: string): Converter<string> {
  return { read: (attribute) => keyword(attribute) || fallback };
}

/** The declared properties of all the elements, by attribute. */
export const declaredProperties = new Map<string, { name: string; converter: Converter }>();

/**
 * React's server renderer writes a prop as it is spelled, and the parser turns `iconEnd` into
 * `iconend`. This gives the attribute that such a name stands for.
 */
export const attributeAliases = new Map<string, string>();

const settableNames = new Set<string>();

/** Defines an accessor that takes over a value which was set before the definition loaded. */
export function defineAccessor<Host extends Element>(
  prototype: Host,
  name: string,
  get: (element: Host) => unknown,
  set: (element: Host, value: unknown) => void,
): void {
  settableNames.add(name);
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: Host) {
      return get(this);
    },
    set(this: Host, value: unknown) {
      set(this, value);
    },
  });
}

/**
 * Declares a reactive property that lives in an attribute. This one line gives it its accessors,
 * its entry in `changedProperties`, its types and its row in the API reference.
 */
export function attribute<Value>(attributeName: string, converter: Converter<Value>) {
  return <Name extends string>(
    prototype: Element & Record<Name, Value>,
    name: Name,
    ownAccessors?: PropertyDescriptor,
  ): void => {
    declaredProperties.set(attributeName, { name, converter });
    if (attributeName.includes('-')) attributeAliases.set(name.toLowerCase(), attributeName);
    settableNames.add(name);
    if (ownAccessors) return;

    defineAccessor(
      prototype,
      name,
      (element) => converter.read(element.getAttribute(attributeName), element),
      (element, value) => {
        const written = converter.write ? converter.write(value) : value;
        writeAttribute(element, attributeName, written as string | null);
      },
    );
  };
}

/** A property that was set before the definition loaded hides the accessor, until it is set again. */
export function adoptEarlyProperties(element: Element): void {
  for (const name of Object.keys(element)) {
    if (settableNames.has(name)) {
      const value: unknown = Reflect.get(element, name);
      Reflect.deleteProperty(element, name);
      Reflect.set(element, name, value);
    }
  }
}
