// The events of htmx 4.
import { listen, unlessCancelled } from '../../dom/listeners.js';
import { isForm } from '../../dom/nodes.js';
import { replaceEntries } from '../../request/fields.js';
import { correct, follow, type HeaderReader, type HtmxRequest, submissionOf } from './request.js';
import { htmxOf } from './selectors.js';

interface Context {
  sourceElement: Element;
  sourceEvent?: Event;
  request: {
    method: string;
    action: string;
    body: FormData;
    headers: HtmxRequest['headers'];
    signal?: AbortSignal;
  };
  response?: { headers: Headers };
}

type ContextEvent = CustomEvent<{ ctx: Context }>;

function onConfigure(view: Window, event: ContextEvent): void {
  const { sourceElement, sourceEvent, request: config } = event.detail.ctx;
  // An extension may have encoded the fields already.
  if (!config.body?.entries) return;
  const isInUrl = /GET|DELETE/.test(config.method);
  const request: HtmxRequest = {
    source: sourceElement,
    trigger: sourceEvent,
    takesButtons: true,
    inheritsAll: !!htmxOf(view)?.config.implicitInheritance,
    readsForm: isForm(sourceElement) || !isInUrl,
    isInUrl,
    action: config.action,
    method: config.method.toLowerCase(),
    entries: [...config.body],
    headers: config.headers,
  };
  if (!correct(request)) return event.preventDefault();
  replaceEntries(config.body, request.entries);
  Object.assign(config, { action: request.action, method: request.method.toUpperCase() });
}

export function listenToVersion4(view: Window): void {
  const finishers = new WeakMap<Context, (header: HeaderReader) => void>();

  listen(view, 'htmx:config:request', (event: ContextEvent) => onConfigure(view, event));
  listen(view, 'htmx:before:request', (event: ContextEvent) => {
    const { ctx } = event.detail;
    const submission = submissionOf(ctx.sourceElement, ctx.sourceEvent);
    // This one may have waited in the queue of `hx-sync`.
    if (submission?.isOvertaken) event.preventDefault();
    unlessCancelled(event, () => {
      if (finishers.has(ctx)) return;
      follow(submission, ctx.request.method, new Promise((finish) => finishers.set(ctx, finish)));
    });
  });
  listen(view, 'htmx:finally:request', ({ detail: { ctx } }: ContextEvent) => {
    const isCancelled = !ctx.response && ctx.request.signal?.aborted;
    finishers.get(ctx)?.(isCancelled ? undefined : (name) => ctx.response?.headers.get(name));
    // A request that is over before our turn to start it must not be started.
    finishers.set(ctx, () => {});
  });
}
