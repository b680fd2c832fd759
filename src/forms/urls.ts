/** URL parsers skip control characters and spaces around a scheme, and some inside it. */
export function isScriptUrl(url: string | undefined): boolean {
  return !!url && /^javascript:/i.test(url.replace(/[^!-\uffff]/g, ''));
}

/** A plain path on a web page needs no parsing, which counts in a table of thousands. */
export function isUrl(action: string, near: Element): boolean {
  return (/^\/\w/.test(action) && near.baseURI.startsWith('http')) || !!resolveAction(action, near);
}

/** An empty action is the document's own address, whatever its `<base>`. */
export function resolveAction(action: string | null | undefined, near: Element): URL | null {
  return URL.parse(action?.trim() || near.ownerDocument.URL, near.baseURI);
}

export function isSameOrigin(url: URL | null, near: Element): boolean {
  const origin = near.ownerDocument.defaultView?.origin;
  // Opaque origins all read "null" without being the same.
  return origin !== 'null' && url?.origin === origin;
}
