// The kind of `<app-button>`: a link, or a button of whichever form the page has put it in.
import { type Attributes, attributesOf, keyword } from '../dom/attributes.js';
import { rootOf } from '../dom/nodes.js';
import { partOf } from '../dom/parts.js';
import type { Intent } from '../request/intent.js';
import { nativeMethod } from '../request/method.js';
import { submits } from './button-type.js';
import type { Button, ButtonKind, Wiring } from './button.js';
import { addressFault, formFault, methodFault } from './faults.js';
import { updateAfterListeners } from './updates.js';

function intentOf(button: Button, attributes: Attributes): Intent {
  const action = attributes.formaction;
  const method = keyword(attributes.formmethod) || undefined;
  const fault =
    addressFault(button, attributes, action) ??
    (method === 'dialog' ? undefined : methodFault(attributes, method)) ??
    (submits(attributes) ? formFault(button, attributes) : undefined);
  return { action, method, csrf: attributes.csrf, fault };
}

function submittedForm(button: Button): Element | null | undefined {
  const control = button.querySelector('a,button,input[type=submit]');
  const authored = partOf(control) ? null : control;
  const attributes = { ...(authored && attributesOf(authored)), ...attributesOf(button) };
  if (!submits(attributes)) return;
  const id = attributes.form?.trim();
  return id === undefined ? button.closest('form') : rootOf(button).getElementById(id);
}

function describeWiring(button: Button, attributes: Attributes): Wiring {
  const { method, fault } = intentOf(button, attributes);
  if (!fault && !('formmethod' in attributes)) return { isDetached: false };

  const overrides: Attributes = { formmethod: nativeMethod(method) };
  // A refused link becomes a plain button, so that a press can still report the fault.
  if (fault && attributes.href) overrides.type = 'button';
  if (fault) overrides.href = overrides.formaction = undefined;
  return { overrides, fault, isDetached: false };
}

export const formButton: ButtonKind = {
  intentOf,
  ownInputs: () => [],
  standIn: () => undefined,
  submittedForm,
  describeWiring,
  prepareClick: (_, event) => updateAfterListeners(event),
};
