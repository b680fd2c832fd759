// The events of htmx 1.9 and 2.
import { isButton, isButtonTo } from '../../control/button.js';
import { listen } from '../../core/listeners.js';
import type { Submission } from '../../guard/submission.js';
import { type Entry, fieldsOf, replaceEntries, without } from '../../request/fields.js';
import { correct, follow, type HtmxRequest, submissionOf } from './request.js';
import { htmxOf } from './selectors.js';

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
  return Object.entries(parameters).flatMap(([name, values]) =>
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
  return [...without(entries, around!), ...own!];
}

function onConfigure(event: CustomEvent<RequestConfig>): void {
  const config = event.detail;
  // htmx 4 can fire this event too, for old listeners, with a detail of its own.
  if (!config?.verb) return;
  const read = readEntries(config);
  const request: HtmxRequest = {
    source: config.elt,
    trigger: config.triggeringEvent,
    takesButtons: false,
    inheritsAll: true,
    isInUrl: config.useUrlParams,
    action: config.path,
    method: config.verb.toLowerCase(),
    entries: withOwnForm([...read], config),
    headers: config.headers,
  };
  if (!correct(request)) return event.preventDefault();
  if (
    request.entries.length !== read.length ||
    request.entries.some((entry, index) => entry !== read[index])
  ) {
    writeEntries(config, request.entries);
  }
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

export function listenToVersion2(view: Window): void {
  listen(view, 'htmx:configRequest', onConfigure);
  listen(view, 'htmx:beforeSend', ({ detail }: SendingEvent) => {
    if (!detail?.requestConfig) return;
    const { xhr, requestConfig } = detail;
    const finish = follow(
      submissionOf(requestConfig.elt, requestConfig.triggeringEvent),
      requestConfig.verb,
    );
    // The request's own event arrives even when the form has been swapped away.
    listen(xhr, 'loadend', () =>
      afterSwap(view, detail.target, () => finish((name) => xhr.getResponseHeader(name))),
    );
  });
}

/** htmx takes the button that was last clicked or focused for the submitter, which it may not be. */
export function tellSubmitter({ submitter }: Submission, form: HTMLFormElement): void {
  const state = (form as { 'htmx-internal-data'?: { lastButtonClicked?: Element | null } })[
    'htmx-internal-data'
  ];
  if (state) state.lastButtonClicked = submitter;
}
