// What the versions of htmx have in common: which submission a request is, and what it must hold.
import { buttonOf, isButton } from '../../control/button.js';
import { isForm } from '../../core/dom.js';
import { reroute } from '../../guard/form-data.js';
import { endIfPageStays } from '../../guard/page-exit.js';
import { Submission } from '../../guard/submission.js';
import { countOf, type Entry, type Field, fieldOf, fieldsOf } from '../../request/fields.js';
import { ownerOf } from '../../request/form-store.js';
import type { PlannedRequest } from '../../request/plan.js';
import { withoutQuery } from '../../request/urls.js';
import { controlOf } from '../../request/wrapper.js';
import { sendByBrowser } from '../../senders/browser.js';
import { withoutStrays } from '../shared/foreign-fields.js';
import { includedBy } from './selectors.js';

/** A request that htmx is about to send. `correct` changes the last four. */
export interface HtmxRequest {
  source: Element;
  trigger?: Event;
  /** Whether its version takes any element with a `name` for a field. */
  takesButtons: boolean;
  inheritsAll: boolean;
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

function pairOf({ submitter, button, mark }: Submission): Field[] {
  const control = submitter ?? (button && (controlOf(button) as HTMLButtonElement));
  return control?.name && !mark ? [fieldOf(control)] : [];
}

/** htmx takes the pair only from a native button, and only while that has focus. */
function addPair({ entries }: HtmxRequest, pair: Field, formFields: Field[]): void {
  // Any other value under that name is the pair already, or comes from `hx-vals`, which wins.
  const named = entries.filter(([name]) => name === pair[0]);
  if (named.every((entry) => countOf(named, entry) <= countOf(formFields, entry)))
    entries.push(pair);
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

/** A form that the page gave no id has none to send. */
function hideGeneratedId({ source, headers }: HtmxRequest): void {
  if (ownerOf(source)?.hasAttribute('form-id') !== false) return;
  delete headers['HX-Trigger'];
  if (headers['HX-Source']) headers['HX-Source'] = 'form';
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
  const formFields = form ? fieldsOf(form) : [];
  const pairs = submission ? pairOf(submission) : [];
  const boxes = includedBy(source, request.inheritsAll);
  if (takesButtons && !form && !isInUrl && !isButton(source)) boxes.push(source);
  request.entries = withoutStrays(request.entries, {
    boxes,
    takesButtons,
    others: [...formFields, ...pairs],
  });
  if (submission?.button && pairs[0]) addPair(request, pairs[0], formFields);
  // A GET of anything but a form leaves the form's fields out.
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
  request.entries = entries;
  if (planned.isRedirected) {
    request.action =
      planned.method === 'get' ? withoutQuery(planned.action ?? '') : (planned.action ?? '');
    request.isInUrl = planned.method === method ? isInUrl : planned.method === 'get';
    request.method = planned.method;
  }
  if (request.isInUrl) addTokenHeaders(request, planned);
  hideGeneratedId(request);
  return true;
}

/** The request that htmx started last, as a promise of its end. */
let lastRequest: Promise<void> | undefined;

/** Call it when any request leaves. The returned function is for when its response has been dealt with. */
export function follow(
  submission: Submission | undefined,
  method: string,
): (header: (name: string) => string | null | undefined) => void {
  submission?.start(method);
  let settle!: () => void;
  const own = (lastRequest = new Promise((resolve) => (settle = resolve)));
  return (header) => {
    settle();
    if (!submission) return;
    if (header('HX-Redirect') || header('HX-Refresh') === 'true') endIfPageStays(submission);
    // htmx has just started the request for that location.
    else if (header('HX-Location') && lastRequest !== own) void lastRequest!.then(submission.end);
    else submission.end();
  };
}
