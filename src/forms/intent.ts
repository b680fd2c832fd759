import { type Attributes, attributesOf, keyword } from '../core/attributes.js';
import { assignedParams, type Button, hiddenInputsOf, isButtonTo } from '../core/button.js';
import { type Field, hiddenFields } from './fields.js';
import { paramFields } from './params.js';
import { type Fault, findFault } from './refusals.js';

/** What a button asks of the form that it submits. Whatever is absent, the form decides. */
export interface Intent {
  action?: string;
  method?: string;
  /** Only an `<app-button-to>` has fields of its own. */
  fields?: Field[];
  csrf?: string;
  /** Why this cannot be sent as written. */
  fault?: Fault;
}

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

/** Reads the button as it is now, and changes nothing. */
export function intentOf(button: Button, attributes = attributesOf(button)): Intent {
  const intent = isButtonTo(button)
    ? buttonToIntent(button, attributes)
    : { action: attributes.formaction, method: keyword(attributes.formmethod) || undefined };
  intent.csrf = attributes.csrf;
  intent.fault = findFault(button, attributes, intent) ?? intent.fault;
  return intent;
}
