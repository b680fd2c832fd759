// The events of htmx 1.9 and 2.
import { isButtonTo } from '../../button-to/button-to.js';
import { buttonOf, isButton } from '../../button/button.js';
import { listen, originOf } from '../../dom/listeners.js';
import { isForm } from '../../dom/nodes.js';
import { type Entry, fieldsOf, replaceEntries, without } from '../../request/fields.js';
import { withVals } from './request-data.js';
import { correct, follow, type HeaderReader, type HtmxRequest, submissionOf } from './request.js';
import { hasVerb, hasVerbOnClick, htmxOf, inheritsAll, paramsFilter } from './selectors.js';

interface RequestConfig {
  elt: Element;
  triggeringEvent?: Event;
  path: string;
  verb: string;
  useUrlParams: boolean;
  headers: HtmxRequest['headers'];
  /** In version 2. */
  formData?: FormData;
  /** In version 1, where a name that comes again has an array. */
  parameters: Record<string, unknown>;
}

type SendingEvent = CustomEvent<{
  requestConfig?: RequestConfig;
  xhr: XMLHttpRequest;
  target: Element;
}>;

function readEntries({ formData, parameters }: RequestConfig): Entry[] {
  if (formData) return [...formData];
  // A name that `hx-params` lists and the form lacks is there with no value.
  return Object.entries(parameters).flatMap(([name, values = []]) =>
    [values].flat().map((value): Entry => [name, value]),
  );
}

function writeEntries({ formData, parameters }: RequestConfig, entries: Entry[]): void {
  if (formData) return replaceEntries(formData, entries);
  for (const name of Object.keys(parameters)) delete parameters[name];
  for (const [name, value] of entries) {
    parameters[name] = Object.hasOwn(parameters, name) ? [parameters[name], value].flat() : value;
  }
}

/** For a button with a verb of its own, htmx 1.9 reads the form around it, not the one it submits. */
function withOwnForm(entries: Entry[], { elt, verb, formData }: RequestConfig): Entry[] {
  if (formData || verb === 'get' || !isButton(elt) || !isButtonTo(elt)) return entries;
  const [around, own] = [elt.closest('form'), elt.form].map((form) => (form ? fieldsOf(form) : []));
  // The rest comes from `hx-vals`, which wins.
  const rest = without(entries, around!);
  return withVals(own!, rest);
}

function onConfigure(view: Window, event: CustomEvent<RequestConfig>): void {
  const config = event.detail;
  // htmx 4 can fire this event too, for old listeners, with a detail of its own.
  if (!config?.verb) return;
  const read = readEntries(config);
  const isInherited = inheritsAll(htmxOf(view));
  const request: HtmxRequest = {
    source: config.elt,
    trigger: config.triggeringEvent,
    takesButtons: false,
    inheritsAll: isInherited,
    readsForm: isForm(config.elt) || config.verb.toLowerCase() !== 'get',
    isInUrl: config.useUrlParams,
    action: config.path,
    method: config.verb.toLowerCase(),
    entries: withOwnForm([...read], config),
    headers: config.headers,
  };
  if (!correct(request)) return event.preventDefault();
  // htmx has applied `hx-params` already, so what was added since must pass it too.
  const isAllowed = paramsFilter(config.elt, isInherited);
  const entries = request.entries.filter((entry) => read.includes(entry) || isAllowed(entry[0]));
  const isChanged =
    entries.length !== read.length || entries.some((entry, index) => entry !== read[index]);
  if (isChanged) writeEntries(config, entries);
  Object.assign(config, {
    path: request.action,
    verb: request.method,
    useUrlParams: request.isInUrl,
  });
}

/** With `swap:1s` or a view transition, the result is not in the page until this class has gone. */
function afterSwap(view: Window, target: Element, action: () => void): void {
  const swapping = htmxOf(view)?.config.swappingClass ?? 'htmx-swapping';
  const check = (): void => {
    if (target.classList.contains(swapping)) return;
    observer.disconnect();
    action();
  };
  const observer = new MutationObserver(check);
  observer.observe(target, { attributeFilter: ['class'] });
  check();
}

/** Without `window.htmx` we cannot take the boost off a link that has a verb, so this stops its request. */
function onConfirm(event: Event): void {
  const source = originOf(event);
  const button = buttonOf(source);
  if (button && hasVerbOnClick(button) && !hasVerb(source)) event.preventDefault();
}

export function listenToVersion2(view: Window): void {
  listen(view, 'htmx:confirm', onConfirm);
  listen(view, 'htmx:configRequest', (event: CustomEvent<RequestConfig>) =>
    onConfigure(view, event),
  );
  listen(view, 'htmx:beforeSend', ({ detail }: SendingEvent) => {
    if (!detail?.requestConfig) return;
    const { xhr, requestConfig } = detail;
    const response = new Promise<HeaderReader>((resolve) => {
      const finish = (): void => resolve((name) => xhr.getResponseHeader(name));
      for (const type of ['abort', 'timeout']) listen(xhr, type, () => resolve(undefined));
      // The request's own event arrives even when the form has been swapped away.
      listen(xhr, 'loadend', () => afterSwap(view, detail.target, finish));
    });
    follow(
      submissionOf(requestConfig.elt, requestConfig.triggeringEvent),
      requestConfig.verb,
      response,
    );
  });
}
