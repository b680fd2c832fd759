import { type Attributes, writeAttribute } from '../core/attributes.js';
import { type Button, buttonBrand } from '../core/button.js';
import { DetachedForm, hasRoomForForm } from './detached-form.js';
import { hiddenInputsOf, type Intent, intentOf } from './intent.js';
import { nativeMethod } from './method.js';
import { type Fault, findFault, noteFault } from './refusals.js';

/** How a button is tied to the form that it submits. */
export interface Wiring {
  /** Attributes that count instead of the element's own. `undefined` hides one. */
  overrides: Attributes;
  /** Whether it is a button-to that shares no form. */
  isDetached: boolean;
  fault?: Fault;
  ownForm?: { id: string; intent: Intent; attributes: Attributes };
}

const detachedForms = new WeakMap<Button, DetachedForm>();
const formWanted = new WeakSet<Button>();

function detachedFormOf(button: Button): DetachedForm {
  if (!detachedForms.has(button)) detachedForms.set(button, new DetachedForm(button));
  return detachedForms.get(button)!;
}

/** Asks for a button-to's form, if it is still to be made. */
export function wantForm(button: Button): void {
  if (!formWanted.has(button)) button.requestUpdate();
  formWanted.add(button);
}

/** Changes nothing in the page. */
export function describeWiring(button: Button, attributes: Attributes): Wiring {
  const intent = intentOf(button, attributes);
  const fault = findFault(button, attributes, intent);
  const overrides: Attributes = {};
  if (button[buttonBrand] === 'button') {
    // A refused link becomes a plain button, so that a press can still report the fault.
    if (fault && attributes.href) overrides.type = 'button';
    if (fault) overrides.href = overrides.formaction = undefined;
    if ('formmethod' in attributes) overrides.formmethod = nativeMethod(intent.method);
    return { overrides, fault, isDetached: false };
  }

  const sharedForm = fault ? '' : (attributes.form?.trim() ?? '');
  const hasOwnForm =
    button.isConnected &&
    !fault &&
    !sharedForm &&
    (formWanted.has(button) || 'form-id' in attributes || hasRoomForForm(button));
  const id = hasOwnForm && (attributes['form-id']?.trim() || detachedFormOf(button).generatedId);
  overrides.form = id || sharedForm;
  overrides.type = 'submit';
  overrides.href = overrides.formaction = overrides.formmethod = undefined;
  if (sharedForm) {
    overrides.formaction = intent.action;
    overrides.formmethod = nativeMethod(intent.method);
    overrides.formtarget = attributes.formtarget ?? attributes.target;
    overrides.formenctype = attributes.formenctype ?? attributes.enctype;
  }
  const ownForm = id ? { id, intent, attributes } : undefined;
  return { overrides, fault, ownForm, isDetached: !sharedForm };
}

/** Makes, moves or drops a button-to's own form. Call it before the control is written. */
export function applyWiring(button: Button, { ownForm }: Wiring): void {
  if (button[buttonBrand] === 'button') return;
  // An empty `form` attribute ties an input to no form at all.
  for (const input of hiddenInputsOf(button)) writeAttribute(input, 'form', '');
  if (!ownForm) return detachedForms.get(button)?.detach();
  formWanted.add(button);
  detachedFormOf(button).attach(ownForm.id, ownForm.intent, ownForm.attributes);
}

export function reportWiring(button: Button, { fault }: Wiring): void {
  noteFault(button, fault);
}

/** Call it when a button leaves the page. */
export function releaseWiring(button: Button): void {
  // An update, not a removal: the page may be moving the button.
  if (detachedForms.has(button)) button.requestUpdate();
}
