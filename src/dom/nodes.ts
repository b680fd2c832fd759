const unshadowedForms = new WeakMap<HTMLFormElement, HTMLFormElement>();

/**
 * A form's own members. A field named `action`, `submit` or `getAttribute` hides the member of
 * that name on the form itself, so every use of a form goes through this.
 */
export function unshadowed(form: HTMLFormElement): HTMLFormElement {
  if (!unshadowedForms.has(form)) {
    const get = (_: unknown, name: string | symbol): unknown => {
      const member: unknown = Reflect.get(Object.getPrototypeOf(form) as object, name, form);
      return typeof member === 'function' ? member.bind(form) : member;
    };
    unshadowedForms.set(form, new Proxy({}, { get }) as HTMLFormElement);
  }
  return unshadowedForms.get(form)!;
}

/** Unlike `instanceof`, this also knows the forms of another window. */
export function isForm(value: unknown): value is HTMLFormElement {
  return Object.prototype.toString.call(value) === '[object HTMLFormElement]';
}

/** Any element, safe to use even if it is a form. */
export function safely(element: Element): Element {
  return isForm(element) ? unshadowed(element) : element;
}

export function elementsOf(form: HTMLFormElement): HTMLInputElement[] {
  // Its iterator takes several times as long.
  return Array.prototype.slice.call(unshadowed(form).elements) as HTMLInputElement[];
}

export function rootOf(node: Node): Document | ShadowRoot {
  return Node.prototype.getRootNode.call(node) as Document | ShadowRoot;
}

/** The element whose shadow root holds the node. A document's `host` is a form or image of that name. */
export function shadowHostOf(node: Node): Element | undefined {
  const root = rootOf(node);
  return root.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? (root as ShadowRoot).host : undefined;
}

/** Like `parentElement`, but it goes on from a shadow root to its host. */
export function parentAround(element: Element): Element | undefined {
  return safely(element).parentElement ?? shadowHostOf(element);
}

/** Like `closest`, but it also looks outside the element's shadow root. */
export function closestAround(element: Element | undefined, selector: string): Element | undefined {
  if (!element) return;
  return safely(element).closest(selector) ?? closestAround(shadowHostOf(element), selector);
}

/** Whether the page's window is gone. A test runner may leave an empty object in its place. */
export function isClosed(page: Document): boolean {
  return !page.defaultView?.addEventListener;
}

/** A sandboxed document throws when its cookies are read. */
export function readCookies(page: Document): string {
  return page.defaultView?.origin === 'null' ? '' : page.cookie;
}

export function readCookie(page: Document, name: string): string | undefined {
  return new RegExp(`(?:^|; )${name}=([^;]*)`).exec(readCookies(page))?.[1];
}

/** An element and its ancestors below `<body>`, across shadow roots. */
export function lineageBelowBody(element: Element): Element[] {
  const parent = parentAround(element);
  const isTop = !parent || /^(body|html)$/.test(safely(parent).localName);
  return isTop ? [element] : [element, ...lineageBelowBody(parent)];
}

/** Gives something that stands outside the body the language of the element that it is about. */
export function copyLanguage(from: Element, to: Element): void {
  const holder = closestAround(from, '[lang]');
  if (holder) to.setAttribute('lang', safely(holder).getAttribute('lang')!);
}
