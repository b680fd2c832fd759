import { assignedParams, type Button, hiddenInputsOf, isButtonTo } from '../control/button.js';
import { recordedWrites, withWrites } from '../control/page-writes.js';
import { type Attributes, attributesOf, keyword } from '../core/attributes.js';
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
    fields: [],
  };
  try {
    if (params) intent.fields = paramFields(params);
  } catch (error) {
    intent.fault = ['params', (error as Error).message];
  }
  return intent;
}

/** What these attributes ask for: all of the intent but a button-to's hidden inputs. */
export function intentOfAttributes(button: Button, attributes: Attributes): Intent {
  const intent = isButtonTo(button)
    ? buttonToIntent(button, attributes)
    : { action: attributes.formaction, method: keyword(attributes.formmethod) || undefined };
  intent.csrf = attributes.csrf;
  intent.fault = findFault(button, attributes, intent) ?? intent.fault;
  return intent;
}

/** What the button asks for now, with whatever the page has written on its control. */
export function readButtonIntent(button: Button): Intent {
  const writes = recordedWrites(button.control);
  const intent = intentOfAttributes(button, withWrites(attributesOf(button), writes));
  intent.fields &&= hiddenFields(hiddenInputsOf(button)).concat(intent.fields);
  return intent;
}
