import { isIdTaken } from '../button-to/detached-form.js';
import type { Attributes } from '../dom/attributes.js';
import { isForm, rootOf } from '../dom/nodes.js';
import { isScriptUrl, isUrl } from '../dom/urls.js';
import type { Fault, Intent } from '../request/intent.js';
import { nativeMethod } from '../request/method.js';
import { submits } from './button-type.js';
import type { Button } from './button.js';

/** Stands in `formaction` for a function, which React sets there and which no attribute can hold. */
export const FUNCTION_ACTION = 'javascript:function';

/** Why the button's request cannot be sent as written, if it cannot. */
export function findFault(
  button: Button,
  attributes: Attributes,
  { action, method, fields }: Intent,
): Fault | undefined {
  const isButtonTo = !!fields;
  const form = attributes.form?.trim();
  const formId = attributes['form-id']?.trim();
  const actionName = 'formaction' in attributes ? 'formaction' : 'action';

  if (isScriptUrl(attributes.href)) return ['href', 'must not be a javascript: URL'];
  if (action === FUNCTION_ACTION) {
    return [
      actionName,
      'cannot be a function; set it on a <button> of your own inside the element',
    ];
  }
  if (isScriptUrl(action)) return [actionName, 'must not be a javascript: URL'];
  if (action?.trim() ? !isUrl(action, button) : isButtonTo && !form) {
    return [actionName, 'must be the URL to send to'];
  }
  const knownMethods = isButtonTo ? /^(get|post)$/ : /^(get|post|dialog)$/;
  if (method && !knownMethods.test(nativeMethod(method)!)) {
    const methodName = attributes.formmethod ? 'formmethod' : 'method';
    return [methodName, 'must be get, post, put, patch or delete'];
  }

  if (!button.isConnected) return;
  if (form && (isButtonTo || submits(attributes)) && !isForm(rootOf(button).getElementById(form))) {
    return ['form', 'must be the id of a form'];
  }
  if (isButtonTo && formId && isIdTaken(button, formId)) {
    return ['form-id', 'must be an id that no other element has'];
  }
}
