// Tells of each `fetch` and `XMLHttpRequest` that begins, and changes nothing about them.
import { listen } from '../../dom/listeners.js';
import { wrapMethod } from '../../dom/wrap-method.js';

export interface ScriptRequest {
  /** In lower case. */
  method: string;
  /** As the script wrote it, if that is known. */
  url?: string;
}

/** Called when a request begins. It may give a function to call when that has settled. */
export type RequestListener = (request: ScriptRequest) => (() => void) | undefined;

function describe(method: unknown, resource: unknown): ScriptRequest {
  const { url, href } = Object(resource) as Partial<Request & URL>;
  return {
    method: String(method).toLowerCase(),
    url: typeof resource === 'string' ? resource : (url ?? href),
  };
}

/** Watches a window's requests until the returned function is called. */
export function watchRequests(view: Window, onRequest: RequestListener): () => void {
  const opened = new WeakMap<XMLHttpRequest, ScriptRequest>();
  const unsettled = new Map<XMLHttpRequest, (() => void) | undefined>();

  function settle(xhr: XMLHttpRequest): void {
    unsettled.get(xhr)?.();
    unsettled.delete(xhr);
  }

  /** Also called before a new request counts, as the page hears of an end before we do. */
  function settleFinished(): void {
    for (const xhr of unsettled.keys()) if (xhr.readyState === xhr.DONE) settle(xhr);
  }

  function onFetch(call: () => unknown, _: unknown, values: unknown[]): unknown {
    const result = call() as Promise<Response> | undefined;
    const [resource, options] = values as (Partial<Request> | undefined)[];
    const outlivesPage = options?.keepalive ?? resource?.keepalive;
    if (outlivesPage || !result?.finally) return result;
    settleFinished();
    const onSettled = onRequest(describe(options?.method ?? resource?.method ?? 'get', resource));
    // A new promise, as a listener on the page's own would keep its rejection from being reported.
    return onSettled ? Object.assign(result.finally(onSettled), result) : result;
  }

  function onOpen(call: () => unknown, xhr: XMLHttpRequest, [method, url]: unknown[]): unknown {
    // Opening it again ends its request with no event.
    settle(xhr);
    opened.set(xhr, describe(method, url));
    return call();
  }

  function onSend(call: () => unknown, xhr: XMLHttpRequest): unknown {
    const result = call();
    settleFinished();
    // One that was opened before the press may have any verb.
    if (!unsettled.has(xhr)) unsettled.set(xhr, onRequest(opened.get(xhr) ?? { method: 'post' }));
    listen(xhr, 'loadend', settleFinished);
    // A synchronous request is over already.
    settleFinished();
    return result;
  }

  const { prototype } = (view as typeof window).XMLHttpRequest;
  const unwraps = [
    wrapMethod(view, 'fetch', onFetch),
    wrapMethod(prototype, 'open', onOpen),
    wrapMethod(prototype, 'send', onSend),
  ];
  return () => unwraps.forEach((unwrap) => unwrap());
}
