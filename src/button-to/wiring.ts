// The part of an element's update that ties its control to a form.
import { type Button, hiddenInputsOf, isButtonTo } from '../button/button.js';
import type { Content } from '../button/content.js';
import { intentOfAttributes } from '../button/read-intent.js';
import { type Attributes, writeAttribute } from '../dom/attributes.js';
import { unshadowed } from '../dom/nodes.js';
import { resolveAction, withoutQuery } from '../dom/urls.js';
import { fillOwnForm } from '../request/form-writer.js';
import { type Fault, type Intent, intentOf } from '../request/intent.js';
import { nativeMethod } from '../request/method.js';
import { DetachedForm, type FormAttributes, hasRoomForForm } from './detached-form.js';
import { fallbackIdOf, retireFallback } from './fallback-form.js';

export interface Wiring {
  /** Attributes that count instead of the element's own. `undefined` hides one. */
  overrides: Attributes;
  /** Whether it is a button-to that shares no form. */
  isDetached: boolean;
  fault?: Fault;
  ownForm?: FormAttributes;
}

/** A button-to is in here from the moment that it needs a form. */
const detachedForms = new WeakMap<Button, DetachedForm>();

function detachedFormOf(button: Button): DetachedForm {
  if (!detachedForms.has(button)) detachedForms.set(button, new DetachedForm(button));
  return detachedForms.get(button)!;
}

/** Brings a button up to date for a press, with whatever has changed in the page around it. */
export function prepareWiring(button: Button): void {
  if (isButtonTo(button)) detachedFormOf(button);
  button.requestUpdate();
  void button.control;
}

/** Makes a button-to's form, if it is still to be made, and gives it its current fields. */
export function wantForm(button: Button): void {
  const detached = detachedFormOf(button);
  const isInPlace = unshadowed(detached.element).isConnected;
  if (!isInPlace && !button.hasAttribute('form')) button.requestUpdate();
  void button.control;
  if (detached.isAttached) {
    fillOwnForm({ form: detached.element, submitter: null, intent: intentOf(button) });
  }
}

function describeButton(attributes: Attributes, { method, fault }: Intent): Wiring {
  const overrides: Attributes = {};
  // A refused link becomes a plain button, so that a press can still report the fault.
  if (fault && attributes.href) overrides.type = 'button';
  if (fault) overrides.href = overrides.formaction = undefined;
  if ('formmethod' in attributes) overrides.formmethod = nativeMethod(method);
  return { overrides, fault, isDetached: false };
}

function describeOwnForm(button: Button, attributes: Attributes, intent: Intent): FormAttributes {
  const { href } = resolveAction(intent.action, button)!;
  return {
    id: attributes['form-id']?.trim() || detachedFormOf(button).generatedId,
    // A browser drops the query of a GET form's action, so the query goes as fields instead.
    action: intent.method === 'get' ? withoutQuery(href) : href,
    method: nativeMethod(intent.method),
    target: attributes.target?.trim(),
    enctype: attributes.enctype?.trim(),
  };
}

function describeButtonTo(
  button: Button,
  attributes: Attributes,
  intent: Intent,
  content: Content,
): Wiring {
  const { fault } = intent;
  const overrides: Attributes = {
    type: 'submit',
    href: undefined,
    formaction: undefined,
    formmethod: undefined,
    // An empty `form` attribute ties a control to no form at all.
    form: fault ? '' : (attributes.form?.trim() ?? ''),
  };
  if (overrides.form) {
    overrides.formaction = intent.action;
    overrides.formmethod = nativeMethod(intent.method);
    overrides.formtarget = attributes.formtarget ?? attributes.target;
    overrides.formenctype = attributes.formenctype ?? attributes.enctype;
    return { overrides, isDetached: false };
  }

  const wiring: Wiring = { overrides, fault, isDetached: true };
  if (fault) return wiring;
  const hasForm = detachedForms.has(button);
  // Server-written markup stays untouched until the press, so that a framework can hydrate it.
  if (!hasForm && !content.isPlainText && fallbackIdOf(button)) delete overrides.form;
  else if (button.isConnected && (hasForm || 'form-id' in attributes || hasRoomForForm(button))) {
    wiring.ownForm = describeOwnForm(button, attributes, intent);
    overrides.form = wiring.ownForm.id;
  }
  return wiring;
}

/** Changes nothing in the page. */
export function describeWiring(button: Button, attributes: Attributes, content: Content): Wiring {
  const intent = intentOfAttributes(button, attributes);
  return isButtonTo(button)
    ? describeButtonTo(button, attributes, intent, content)
    : describeButton(attributes, intent);
}

/** Makes, moves or drops a button-to's own form. Call it before the control is written. */
export function applyWiring(button: Button, { ownForm }: Wiring, content: Content): void {
  if (!isButtonTo(button)) return;
  // Its inputs must not join a form that stands around it.
  for (const input of content.isPlainText ? [] : hiddenInputsOf(button))
    writeAttribute(input, 'form', '');
  if (!ownForm) return detachedForms.get(button)?.detach();
  retireFallback(button, ownForm.id!);
  detachedFormOf(button).attach(ownForm);
}

/** Call it when a button leaves the page. */
export function releaseWiring(button: Button): void {
  // The page may only be moving the button, so its next update decides whether the form goes.
  if (detachedForms.has(button)) button.requestUpdate();
}
