/** An element's attributes by name, read once for a whole update. */
export type Attributes = Record<string, string | undefined>;

/** Attributes to write; `null` means that the attribute must be absent. */
export type WantedAttributes = Record<string, string | null>;

export function attributesOf(element: Element): Attributes {
  return Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]));
}

/** Keyword values ignore case and surrounding spaces. */
export function keyword(value: string | null | undefined): string {
  return value?.trim().toLowerCase() ?? '';
}

export function words(value: string | null | undefined): string[] {
  return value?.match(/\S+/g) ?? [];
}

/** The state of a toggle, for the value of its `pressed` attribute. */
export function pressedState(value: string | null | undefined): boolean | 'mixed' {
  return keyword(value) === 'mixed' ? 'mixed' : value != null;
}

/** Writes only a change, so that the page's own observers are not woken for nothing. */
export function writeAttribute(
  element: Element,
  name: string,
  value: string | null | undefined,
): void {
  if (value == null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, value);
}
