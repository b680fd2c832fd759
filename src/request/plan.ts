import { keyword } from '../dom/attributes.js';
import { unshadowed } from '../dom/nodes.js';
import { isSameOrigin, resolveAction } from '../dom/urls.js';
import { submitterAttribute } from '../guard/press.js';
import { ownerOf, wrapperOf } from '../guard/wrapper.js';
import { type CsrfFields, csrfFields, railsToken } from './csrf.js';
import { type Entry, type Field, fieldsOf, hiddenFields, without } from './fields.js';
import { fallbackForms, isHosted, nearestHost } from './form-store.js';
import { asFilled } from './input-copies.js';
import type { Intent } from './intent.js';
import { isOverride, methodFieldName, nativeMethod } from './method.js';

/** A form with what was pressed to send it. */
export interface Source {
  form: HTMLFormElement;
  /** The native submitter, which need not be one of our controls. */
  submitter: HTMLButtonElement | null;
  /** Empty where none of our buttons is behind the request. */
  intent: Intent;
}

/** Where and how a library means to send a form, which may not be what the form says. */
export interface Route {
  action: string;
  /** In lower case. */
  method: string;
  /** Whether the library puts the fields in the URL. */
  isInUrl: boolean;
  /** Set where the page gave this route for the very button, so that nothing overrides it. */
  isFixed?: boolean;
}

/** Where a request goes, and how its data differs from the form's own. */
export interface PlannedRequest {
  /** As written, or `null` for the page's own address. */
  action: string | null;
  method: string;
  /** Whether the action and method are the button's, and beat those of a library. */
  isRedirected: boolean;
  /** The query of a GET. It goes first, so that on servers where the last value wins, others do. */
  query: Field[];
  /** What follows the form's own fields, in order. */
  fields: Field[];
  /** The method field among those. It takes the place of the form's, if that has one. */
  methodField?: Field;
  /** The names of the form's own fields that are left out. */
  replaced: string[];
  /** The tokens that it is due. They are among the fields only if those go in the body. */
  tokens: Field[];
}

function destinationOf(
  source: Source,
  route?: Route,
): Pick<PlannedRequest, 'action' | 'method' | 'isRedirected'> {
  const { intent, submitter } = source;
  const isRedirected = !route?.isFixed && (isOverride(intent.method) || !!intent.fields);
  const action = isRedirected ? (intent.action ?? submitter?.getAttribute('formaction')) : null;
  const method = isRedirected ? nativeMethod(intent.method) : null;
  return {
    action: action ?? route?.action ?? submitterAttribute(source, 'action'),
    method: method ?? route?.method ?? (keyword(submitterAttribute(source, 'method')) || 'get'),
    isRedirected,
  };
}

/** The fields that the host and the page add to a request that changes something. */
function surroundingFields(source: Source, url: URL | null): CsrfFields {
  const { form, submitter, intent } = source;
  const page = unshadowed(form).ownerDocument;
  const host = nearestHost(form);
  const sameOrigin = isSameOrigin(url, page);
  if (intent.fields || isHosted(form)) {
    const fallback = fallbackForms.get(ownerOf(form)!);
    return csrfFields({
      page,
      sameOrigin,
      own: intent.csrf,
      param: host?.getAttribute('csrf-param')?.trim(),
      hostFields: hiddenFields(host?.children ?? []),
      fallbackFields: fallback ? fieldsOf(fallback) : [],
    });
  }
  // Rails ties the form's own token to the form's path and verb.
  const leavesForm = wrapperOf(submitter) && submitter!.matches('[formaction],[formmethod]');
  const tokens = sameOrigin && leavesForm ? railsToken(page) : [];
  return { fields: tokens, tokens };
}

/**
 * The nearest field wins: the button's, then the form's, then the host's. A token is the exception,
 * as the form's own may be good for the form's action alone.
 */
function notHiddenBy(ofButton: Set<unknown>, ofForm: Set<unknown>, around: CsrfFields): Field[] {
  return around.fields.filter((field) => {
    const [name] = field;
    const isHidden = ofButton.has(name) || (ofForm.has(name) && !around.tokens.includes(field));
    return isList(name) || !isHidden;
  });
}

/**
 * Works out what must reach the server, and changes nothing. `added` are the fields that are in the
 * form only because an earlier plan put them there.
 */
export function planRequest(source: Source, added: Field[] = [], route?: Route): PlannedRequest {
  const { form, submitter, intent } = source;
  const destination = destinationOf(source, route);
  const { action, method } = destination;
  const url = resolveAction(action, unshadowed(form));
  const hasBody = route && method === route.method ? !route.isInUrl : method === 'post';
  // A library may send a DELETE with no body, and that needs a token too.
  const changesData = hasBody || (!!route && method !== 'get');

  const methodName = methodFieldName(form);
  const methodField: Field | undefined =
    hasBody && isOverride(intent.method) ? [methodName, intent.method] : undefined;
  const own = (intent.fields ?? []).filter(([name]) => name !== methodField?.[0]);
  if (methodField) own.push(methodField);

  const around = changesData ? surroundingFields(source, url) : { fields: [], tokens: [] };
  const ofButton = new Set([submitter?.name, ...namesOf(own)]);
  // A form may be large, and its fields can hide only those of the host.
  const hasHostFields = around.fields.some((field) => !around.tokens.includes(field));
  const ofForm = new Set(hasHostFields ? namesOf(without(fieldsOf(form), added)) : []);
  const fields = hasBody ? own.concat(notHiddenBy(ofButton, ofForm, around)) : own;

  const replaced = namesOf(fields).filter((name) => !isList(name));
  // A shared form may have a method field that is meant for its other buttons.
  if (intent.fields && intent.method && !ownerOf(form)) replaced.push(methodName);
  const hasQuery = intent.fields && intent.action && method === 'get' && !route?.isFixed;
  const query = hasQuery && url ? [...url.searchParams] : [];
  const filled = (list: Field[]): Field[] => list.map((field) => asFilled(form, field));
  return {
    ...destination,
    query,
    fields: filled(fields),
    methodField,
    replaced,
    tokens: filled(around.tokens),
  };
}

function namesOf(entries: Entry[]): string[] {
  return entries.map(([name]) => name);
}

/** Each field of such a name adds an item, so none hides another. */
function isList(name: string): boolean {
  return name.includes('[]');
}

/** All the fields that a request adds to its form's. */
export function addedBy(request: PlannedRequest | undefined): Field[] {
  return request ? [...request.query, ...request.fields] : [];
}

/** Turns a form's data into the request's. `added` are the fields of an earlier plan in that data. */
export function applyRequest(entries: Entry[], request: PlannedRequest, added: Field[]): Entry[] {
  const { query, fields, methodField } = request;
  const replaced = new Set(request.replaced);
  const ofForm = without(entries, added);
  const formMethod = ofForm.find(([name]) => name === methodField?.[0]);
  return [
    ...query,
    ...ofForm
      .filter((entry) => entry === formMethod || !replaced.has(entry[0]))
      .map((entry) => (entry === formMethod ? methodField! : entry)),
    ...fields.filter((field) => !formMethod || field !== methodField),
  ];
}
