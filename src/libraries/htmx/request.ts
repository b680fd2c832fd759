// What the versions of htmx have in common: which submission a request is, and what it must hold.
import { buttonOf, isButton } from '../../button/button.js';
import { isForm } from '../../dom/nodes.js';
import { withoutQuery } from '../../dom/urls.js';
import { Submission } from '../../guard/submission.js';
import { ownerOf } from '../../guard/wrapper.js';
import { type Entry, fieldsOf } from '../../request/fields.js';
import { reroute } from '../../request/form-data.js';
import type { PlannedRequest } from '../../request/plan.js';
import { CANCELLED, followRequest, PAGE_LEAVES } from '../shared/follow.js';
import { correctData, withVals } from './request-data.js';
import { includedBy } from './selectors.js';
import { sendByBrowser } from './send-by-browser.js';

/** A request that htmx is about to send. `correct` changes the last four. */
export interface HtmxRequest {
  source: Element;
  trigger?: Event;
  /** Whether its version takes any element with a `name` for a field. */
  takesButtons: boolean;
  inheritsAll: boolean;
  /** Whether htmx has put the fields of the source's form in the data. */
  readsForm: boolean;
  isInUrl: boolean;
  action: string;
  /** In lower case. */
  method: string;
  entries: Entry[];
  headers: Record<string, string | null>;
}

/** The submission of the form that sends a request, or of the button that has an `hx-*` verb of its own. */
export function submissionOf(source: Element, trigger: Event | undefined): Submission | undefined {
  const submission = Submission.of(trigger);
  const sender = trigger?.type === 'submit' ? submission?.form : submission?.button;
  return sender && (sender === source || sender === buttonOf(source)) ? submission : undefined;
}

/** Where the fields go in the URL, a token travels as the header that servers take instead. */
function addTokenHeaders({ headers }: HtmxRequest, { tokens, fields }: PlannedRequest): void {
  for (const [name, value] of tokens.filter(
    (token) => !fields.some(([name]) => name === token[0]),
  )) {
    const header = name === 'csrfmiddlewaretoken' ? 'X-CSRFToken' : 'X-CSRF-Token';
    if (!Object.keys(headers).some((each) => each.toLowerCase() === header.toLowerCase()))
      headers[header] = value;
  }
}

/** htmx names the source of a request by its id, which must be the one that the page wrote. */
function nameSource({ source, headers }: HtmxRequest): void {
  const isIdGenerated = ownerOf(source)?.hasAttribute('form-id') === false;
  const id = isIdGenerated ? null : !source.id && buttonOf(source)?.id;
  if (!id && !isIdGenerated) return;
  if (headers['HX-Source']) {
    headers['HX-Source'] = id ? `${source.localName}#${encodeURI(id)}` : 'form';
  } else headers['HX-Trigger'] = id || null;
}

/** Makes the request right. It gives `false` if htmx must not send it. */
export function correct(request: HtmxRequest): boolean {
  const { source, trigger, takesButtons, action, method, isInUrl } = request;
  const submission = submissionOf(source, trigger);
  if (submission?.isOvertaken) return false;

  const related = isForm(source)
    ? source
    : ((source as Partial<HTMLButtonElement>).form ?? source.closest('form'));
  const form = isForm(related) ? related : undefined;
  const boxes = includedBy(source, request.inheritsAll);
  if (takesButtons && !form && !isInUrl && !isButton(source)) boxes.push(source);
  const formFields = form && request.readsForm ? fieldsOf(form) : undefined;
  const data = correctData(request.entries, { formFields, boxes, takesButtons }, submission);
  request.entries = withVals(data.entries, data.vals);
  nameSource(request);
  // A GET of anything but a form is not that form's request.
  if (!form || (source !== form && method === 'get')) return true;

  const route = { action, method, isInUrl, isFixed: source !== form };
  const { request: planned, entries } = reroute(
    form,
    submission?.form && submission,
    route,
    request.entries,
  );
  if (submission?.isDownload && source === form) {
    sendByBrowser(submission, planned);
    return false;
  }
  request.entries = withVals(entries, data.vals);
  if (planned.isRedirected) {
    request.action =
      planned.method === 'get' ? withoutQuery(planned.action ?? '') : (planned.action ?? '');
    request.isInUrl = planned.method === method ? isInUrl : planned.method === 'get';
    request.method = planned.method;
  }
  if (request.isInUrl) addTokenHeaders(request, planned);
  return true;
}

/** Reads the headers of an answer. A request that was cancelled has none. */
export type HeaderReader = ((name: string) => string | null | undefined) | undefined;

/** The response to the request that htmx started last. */
let lastResponse: Promise<HeaderReader> | undefined;

/** Call it when any request leaves. `response` resolves when htmx has dealt with the answer. */
export function follow(
  submission: Submission | undefined,
  method: string,
  response: Promise<HeaderReader>,
): void {
  lastResponse = response;
  if (!submission) return;
  const result = response.then((header): unknown => {
    if (!header) return CANCELLED;
    if (header('HX-Redirect') || header('HX-Refresh') === 'true') return PAGE_LEAVES;
    // htmx has just started the request for that location.
    return header('HX-Location') && lastResponse;
  });
  followRequest(submission, method, result);
}
