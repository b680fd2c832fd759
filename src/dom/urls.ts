/** URL parsers skip control characters and spaces around a scheme, and some inside it. */
export function isScriptUrl(url: string | undefined): boolean {
  return !!url && /^javascript:/i.test(url.replace(/[^!-\uffff]/g, ''));
}

/** A plain path needs no parsing, which counts in a table of thousands. */
export function isUrl(action: string, near: Element): boolean {
  return (/^\/\w/.test(action) && near.baseURI.startsWith('http')) || !!resolveAction(action, near);
}

/** An empty action is the document's own address, whatever its `<base>`. */
export function resolveAction(action: string | null | undefined, near: Element): URL | null {
  try {
    return new URL(action?.trim() || near.ownerDocument.URL, near.baseURI);
  } catch {
    return null;
  }
}

export function isSameOrigin(url: URL | null, page: Document): boolean {
  // A simulated window may have no `origin` of its own.
  const origin = page.defaultView?.origin ?? page.location?.origin;
  // Opaque origins all read "null" without being the same.
  return origin !== 'null' && url?.origin === origin;
}

export function withoutQuery(url: string): string {
  return url.replace(/\?[^#]*/, '');
}
