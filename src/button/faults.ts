// Why a button's request cannot be sent as written, if it cannot.
import type { Attributes } from '../dom/attributes.js';
import { isForm, rootOf } from '../dom/nodes.js';
import { isScriptUrl, isUrl } from '../dom/urls.js';
import type { Fault } from '../request/intent.js';
import { nativeMethod } from '../request/method.js';

/** Stands in `formaction` for a function, which React sets there and which no attribute can hold. */
export const FUNCTION_ACTION = 'javascript:function';

export function addressFault(
  button: Element,
  attributes: Attributes,
  action: string | undefined,
  isRequired = false,
): Fault | undefined {
  const name = 'formaction' in attributes ? 'formaction' : 'action';
  if (isScriptUrl(attributes.href)) return ['href', 'must not be a javascript: URL'];
  if (action === FUNCTION_ACTION) {
    return [name, 'cannot be a function; set it on a <button> of your own inside the element'];
  }
  if (isScriptUrl(action)) return [name, 'must not be a javascript: URL'];
  if (action?.trim() ? !isUrl(action, button) : isRequired) {
    return [name, 'must be the URL to send to'];
  }
}

export function methodFault(attributes: Attributes, method: string | undefined): Fault | undefined {
  if (!method || /^(get|post)$/.test(nativeMethod(method)!)) return;
  return [
    attributes.formmethod ? 'formmethod' : 'method',
    'must be get, post, put, patch or delete',
  ];
}

export function formFault(button: Element, attributes: Attributes): Fault | undefined {
  const id = attributes.form?.trim();
  if (id && button.isConnected && !isForm(rootOf(button).getElementById(id))) {
    return ['form', 'must be the id of a form'];
  }
}
