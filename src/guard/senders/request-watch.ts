// Tells of each `fetch` and `XMLHttpRequest` that begins, and changes nothing about them.
import { listen } from '../../dom/listeners.js';
import { wrapMethod } from '../../dom/wrap-method.js';

export interface ScriptRequest {
  /** In lower case. */
  method: string;
  /** As the script wrote it, if that is known. */
  url?: string;
}

/** `isCancelled` says that the page or the browser stopped waiting, so that the outcome is unknown. */
export type OnSettled = (isCancelled?: boolean) => void;

/** Called when a request begins. It may give a function to call when that has settled. */
export type RequestListener = (request: ScriptRequest) => OnSettled | undefined;

function describe(method: unknown, resource: unknown): ScriptRequest {
  const { url, href } = Object(resource) as Partial<Request & URL>;
  return {
    method: String(method).toLowerCase(),
    url: typeof resource === 'string' ? resource : (url ?? href),
  };
}

export function isAbortError(error: unknown): boolean {
  return (error as Partial<Error> | null | undefined)?.name === 'AbortError';
}

/** Gives the promise for the page: one that settles as `result` does, and has all that it has. */
function follow(result: Promise<unknown>, onSettled: OnSettled, signal?: AbortSignal): unknown {
  const followed = result.then(
    (response) => (onSettled(), response),
    (error: unknown) => {
      onSettled(isAbortError(error) || signal?.aborted);
      throw error;
    },
  );
  // Our listener keeps a rejection of `result` from being reported, so the page gets the new promise.
  if (Reflect.ownKeys(result).every((key) => key in followed)) return followed;
  // Another wrapper has added members, such as `abort`, which no copy could stand in for.
  followed.catch(() => {});
  return result;
}

/** The page's listeners come first, and may stop any one of these or reset the request. */
const XHR_EVENTS = ['readystatechange', 'load', 'error', 'abort', 'timeout', 'loadend'];

/** Calls `onSettled` when a request that has been sent is over, and gives a function that ends it now. */
export function followXhr(xhr: XMLHttpRequest, onSettled: OnSettled): OnSettled {
  const listening = new AbortController();
  const settle: OnSettled = (isCancelled) => {
    if (listening.signal.aborted) return;
    listening.abort();
    onSettled(isCancelled);
  };
  const onEvent = ({ type }: Event): void => {
    // A request that has failed says how in its next event.
    const isDone = xhr.readyState === xhr.DONE && (xhr.status || type !== 'readystatechange');
    if (isDone || xhr.readyState === xhr.UNSENT) settle(type === 'abort' || type === 'timeout');
  };
  for (const type of XHR_EVENTS) listen(xhr, type, onEvent, listening.signal);
  return settle;
}

/** Watches a window's requests until the returned function is called. */
export function watchRequests(view: Window, onRequest: RequestListener): () => void {
  const opened = new WeakMap<XMLHttpRequest, ScriptRequest>();
  const sent = new Map<XMLHttpRequest, OnSettled>();

  /** Called before a new request counts, as the page may hear of an end before we do. */
  function settleFinished(): void {
    for (const [xhr, settle] of sent) if (xhr.readyState === xhr.DONE) settle();
  }

  function onFetch(call: () => unknown, _: unknown, values: unknown[]): unknown {
    const result = call() as Promise<Response> | undefined;
    const [resource, options] = values as (Partial<Request> | undefined)[];
    const outlivesPage = options?.keepalive ?? resource?.keepalive;
    if (outlivesPage || !result?.catch) return result;
    settleFinished();
    const onSettled = onRequest(describe(options?.method ?? resource?.method ?? 'get', resource));
    return onSettled ? follow(result, onSettled, options?.signal ?? resource?.signal) : result;
  }

  function onOpen(call: () => unknown, xhr: XMLHttpRequest, [method, url]: unknown[]): unknown {
    // Opening it again ends its request with no event.
    sent.get(xhr)?.(xhr.readyState !== xhr.DONE && xhr.readyState !== xhr.UNSENT);
    opened.set(xhr, describe(method, url));
    return call();
  }

  function onSend(call: () => unknown, xhr: XMLHttpRequest): unknown {
    const result = call();
    settleFinished();
    // One that was opened before the press may have any verb.
    const onSettled = onRequest(opened.get(xhr) ?? { method: 'post' });
    if (onSettled) sent.set(xhr, followXhr(xhr, onSettled));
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
