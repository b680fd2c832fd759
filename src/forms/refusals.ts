import { type Attributes, keyword } from '../core/attributes.js';
import type { Button } from '../core/button.js';
import type { Intent } from './intent.js';
import { type AppErrorEvent, emit } from '../core/events.js';
import { listen } from '../core/listeners.js';
import { isIdTaken } from './detached-form.js';
import { nativeMethod } from './method.js';
import { rootOf } from '../core/dom.js';
import { isScriptUrl, isUrl } from './urls.js';

export type Fault = [attribute: string, cure: string];

/** Stands in `formaction` for a function, which React sets there and which no attribute can hold. */
export const FUNCTION_ACTION = 'javascript:function';

const refusals = new WeakMap<Button, AppErrorEvent['detail']>();

/** Why the button's request cannot be sent as written, if it cannot. */
export function findFault(button: Button, given: Attributes, request: Intent): Fault | undefined {
  const { action, method, fields } = request;
  const form = given.form?.trim();
  const formId = given['form-id']?.trim();
  const actionName = 'formaction' in given ? 'formaction' : 'action';

  if (isScriptUrl(given.href)) return ['href', 'must not be a javascript: URL'];
  if (action === FUNCTION_ACTION) {
    return [
      actionName,
      'cannot be a function; set it on a <button> of your own inside the element',
    ];
  }
  if (isScriptUrl(action)) return [actionName, 'must not be a javascript: URL'];
  if (action?.trim() ? !isUrl(action, button) : fields && !form) {
    return [actionName, 'must be the URL to send to'];
  }
  if (method && !/^(get|post)$/.test(nativeMethod(method)!) && (fields || method !== 'dialog')) {
    return [given.formmethod ? 'formmethod' : 'method', 'must be get, post, put, patch or delete'];
  }
  try {
    fields?.();
  } catch (error) {
    return ['params', (error as Error).message];
  }

  if (!button.isConnected) return;
  const needsForm = fields || (keyword(given.type) !== 'button' && !('toggle' in given));
  if (form && needsForm && rootOf(button).getElementById(form)?.localName !== 'form') {
    return ['form', 'must be the id of a form'];
  }
  if (fields && formId && isIdTaken(button, formId)) {
    return ['form-id', 'must be an id that no other element has'];
  }
}

/** Remembers the fault for the next press, and logs it once. */
export function noteFault(button: Button, fault: Fault | undefined): void {
  if (!fault) return void refusals.delete(button);

  const [attribute, cure] = fault;
  const message = `<${button.localName}>: "${attribute}" ${cure}.`;
  if (refusals.get(button)?.message === message) return;

  const refusal = { attribute, message };
  refusals.set(button, refusal);
  const log = (): void => {
    // Reading the control checks again: the form that was missing may have arrived since.
    if (button.control && refusals.get(button) === refusal) console.error(message, button);
  };
  const page = button.ownerDocument;
  if (page.readyState === 'loading') listen(page, 'DOMContentLoaded', log);
  else queueMicrotask(log);
}

/** Dispatches `app-error` if the button cannot be pressed as written, and says whether it did. */
export function refusePress(button: Button): boolean {
  const refusal = refusals.get(button);
  if (refusal) emit(button, 'app-error', { ...refusal });
  return !!refusal;
}
