import { keyword } from '../core/attributes.js';
import { type Field, hiddenFields, type Intent, intentOf } from './intent.js';
import { csrfFields, railsToken } from './csrf.js';
import { isHosted, pageHost, storeOf } from './form-store.js';
import { isOverride } from './method.js';
import { pressedButton, submissionAttribute } from './submitters.js';
import { isSameOrigin, resolveAction } from './urls.js';

type Data = FormData | URLSearchParams;

function methodField(form: HTMLFormElement): string {
  return pageHost(storeOf(form))?.getAttribute('method-param')?.trim() || '_method';
}

function replaceFields(data: Data, fields: Field[]): void {
  for (const [name] of fields) data.delete(name);
  for (const field of fields) data.append(...field);
}

/** Puts `fields` first, so that on servers where the last value wins, the form's own do. */
function prependFields(data: FormData, fields: Field[]): void {
  const entries = [...data];
  for (const [name] of entries) data.delete(name);
  for (const [name, value] of [...fields, ...entries]) data.append(name, value);
}

/** Sets the method field and the token. It can be repeated where a library has undone it. */
export function overrideFields(data: Data, form: HTMLFormElement): void {
  if (keyword(submissionAttribute(form, 'method')) !== 'post') return;

  const button = pressedButton(form);
  const { method, fields }: Intent = button ? intentOf(button) : {};
  if (isOverride(method)) data.set(methodField(form), method);

  const page = form.ownerDocument;
  const host = pageHost(storeOf(form));
  const sameOrigin = isSameOrigin(resolveAction(submissionAttribute(form, 'action'), form), form);
  if (fields || isHosted(form)) {
    const own = button?.getAttribute('csrf');
    const param = host?.getAttribute('csrf-param');
    const hostFields = host ? hiddenFields(host.children) : [];
    replaceFields(data, csrfFields({ page, own, param, hostFields, sameOrigin }));
  } else if (sameOrigin && button?.control.matches('[formaction],[formmethod]')) {
    // Rails ties the form's own token to the form's path and verb.
    replaceFields(data, railsToken(page));
  }
}

/** Adds what the button and the host contribute to a form's data. The form itself is untouched. */
export function addFields(data: FormData, form: HTMLFormElement): void {
  const button = pressedButton(form);
  const { action, method, fields }: Intent = button ? intentOf(button) : {};
  if (fields) {
    // A shared form may have a method field that is meant for its other buttons.
    if (method && button!.hasAttribute('form')) data.delete(methodField(form));
    if (action && keyword(submissionAttribute(form, 'method')) !== 'post') {
      prependFields(data, [...resolveAction(action, form)!.searchParams]);
    }
    for (const field of fields()) data.append(...field);
  }
  overrideFields(data, form);
}
