import { assignedParams, type Button, hiddenInputsOf, isButtonTo } from '../control/button.js';
import { type Attributes, keyword } from '../core/attributes.js';
import { hiddenFields } from '../request/fields.js';
import type { Intent } from '../request/intent.js';
import { paramFields } from '../request/params.js';
import { findFault } from './faults.js';

function buttonToIntent(button: Button, attributes: Attributes): Intent {
  const method = keyword(attributes.formmethod) || keyword(attributes.method);
  const params = button[assignedParams] ?? attributes.params;
  const intent: Intent = {
    action: attributes.formaction ?? attributes.action,
    method: method || (attributes.form?.trim() ? undefined : 'post'),
    fields: hiddenFields(hiddenInputsOf(button)),
  };
  try {
    if (params) intent.fields = intent.fields!.concat(paramFields(params));
  } catch (error) {
    intent.fault = ['params', (error as Error).message];
  }
  return intent;
}

/** What a button with these attributes asks for. It changes nothing. */
export function readButtonIntent(button: Button, attributes: Attributes): Intent {
  const intent = isButtonTo(button)
    ? buttonToIntent(button, attributes)
    : { action: attributes.formaction, method: keyword(attributes.formmethod) || undefined };
  intent.csrf = attributes.csrf;
  intent.fault = findFault(button, attributes, intent) ?? intent.fault;
  return intent;
}
