import { flattenParams } from '../button-to/params.js';
import { type Attributes, attributesOf, keyword } from '../dom/attributes.js';
import { hiddenFields } from '../request/fields.js';
import type { Intent } from '../request/intent.js';
import type { AppliedControl } from './apply-control.js';
import { assignedParams, type Button, hiddenInputsOf, isButtonTo } from './button.js';
import { findFault } from './faults.js';
import { readWrites, withWrites } from './page-writes.js';
import { pendingChanges, type Updatable } from './updates.js';

function buttonToIntent(button: Button, attributes: Attributes): Intent {
  const method = keyword(attributes.formmethod) || keyword(attributes.method);
  const params = button[assignedParams] ?? attributes.params;
  const intent: Intent = {
    action: attributes.formaction ?? attributes.action,
    method: method || (attributes.form?.trim() ? undefined : 'post'),
    fields: [],
  };
  const flattened = params ? flattenParams(params) : [];
  if (typeof flattened === 'string') intent.fault = ['params', flattened];
  else intent.fields = flattened;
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

/** What the button asks for now, with the page's writes on its control. It needs no update first. */
export function readButtonIntent(button: Button & Updatable, last?: AppliedControl): Intent {
  const attributes = attributesOf(button);
  const control = last?.control.parentNode === button ? last.control : undefined;
  const writes = readWrites(button, attributes, control, { last, changes: pendingChanges(button) });
  const intent = intentOfAttributes(button, withWrites(attributes, writes));
  intent.fields &&= hiddenFields(hiddenInputsOf(button)).concat(intent.fields);
  return intent;
}
