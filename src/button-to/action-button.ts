// The kind of `<app-button-to>`: a request of its own, sent by a form of its own or a shared one.
import type { Button, ButtonKind, Wiring } from '../button/button.js';
import type { Content } from '../button/content.js';
import { addressFault, formFault, methodFault } from '../button/faults.js';
import { type Attributes, keyword, writeAttribute } from '../dom/attributes.js';
import { rootOf, unshadowed } from '../dom/nodes.js';
import { resolveAction, withoutQuery } from '../dom/urls.js';
import { fillOwnForm } from '../request/form-writer.js';
import { type Fault, type Intent, intentOf } from '../request/intent.js';
import { nativeMethod } from '../request/method.js';
import { assignedParams, type ButtonTo } from './button-to.js';
import { DetachedForm, type FormAttributes, hasRoomForForm, isIdTaken } from './detached-form.js';
import { fallbackIdOf, retireFallback } from './fallback-form.js';
import { flattenParams } from './params.js';

/** A button-to is in here from the moment that it needs a form. */
const detachedForms = new WeakMap<Button, DetachedForm>();

function detachedFormOf(button: Button): DetachedForm {
  if (!detachedForms.has(button)) detachedForms.set(button, new DetachedForm(button));
  return detachedForms.get(button)!;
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

/** Call it when a button leaves the page. */
export function releaseForm(button: Button): void {
  // The page may only be moving the button, so its next update decides whether the form goes.
  if (detachedForms.has(button)) button.requestUpdate();
}

function formIdFault(button: Button, attributes: Attributes): Fault | undefined {
  const id = attributes['form-id']?.trim();
  if (id && button.isConnected && isIdTaken(button, id)) {
    return ['form-id', 'must be an id that no other element has'];
  }
}

function intentOfAttributes(button: ButtonTo, attributes: Attributes): Intent {
  const isShared = !!attributes.form?.trim();
  const action = attributes.formaction ?? attributes.action;
  const method =
    keyword(attributes.formmethod) || keyword(attributes.method) || (isShared ? undefined : 'post');
  const params = button[assignedParams] ?? attributes.params;
  const flattened = params ? flattenParams(params) : [];
  const isRefused = typeof flattened === 'string';
  const fault =
    addressFault(button, attributes, action, !isShared) ??
    methodFault(attributes, method) ??
    formFault(button, attributes) ??
    formIdFault(button, attributes) ??
    (isRefused ? ['params', flattened] : undefined);
  return { action, method, fields: isRefused ? [] : flattened, csrf: attributes.csrf, fault };
}

function ownInputs(button: Button): Element[] {
  return button.firstElementChild ? [...button.querySelectorAll('input[type=hidden]')] : [];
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

function applyWiring(button: Button, content: Content, ownForm?: FormAttributes): void {
  // Its inputs must not join a form that stands around it.
  for (const input of content.isPlainText ? [] : ownInputs(button)) {
    writeAttribute(input, 'form', '');
  }
  if (!ownForm) return detachedForms.get(button)?.detach();
  retireFallback(button, ownForm.id!);
  detachedFormOf(button).attach(ownForm);
}

function describeWiring(button: ButtonTo, attributes: Attributes, content: Content): Wiring {
  const intent = intentOfAttributes(button, attributes);
  const { fault } = intent;
  const overrides: Attributes = {
    type: 'submit',
    href: undefined,
    formaction: undefined,
    formmethod: undefined,
    // An empty `form` attribute ties a control to no form at all.
    form: fault ? '' : (attributes.form?.trim() ?? ''),
  };
  const isDetached = !overrides.form;
  const hasForm = detachedForms.has(button);
  let ownForm: FormAttributes | undefined;

  if (!isDetached) {
    overrides.formaction = intent.action;
    overrides.formmethod = nativeMethod(intent.method);
    overrides.formtarget = attributes.formtarget ?? attributes.target;
    overrides.formenctype = attributes.formenctype ?? attributes.enctype;
  } else if (!fault && !hasForm && !content.isPlainText && fallbackIdOf(button)) {
    // Server-written markup stays untouched until the press, so that a framework can hydrate it.
    delete overrides.form;
  } else if (
    !fault &&
    button.isConnected &&
    (hasForm || 'form-id' in attributes || hasRoomForForm(button))
  ) {
    ownForm = describeOwnForm(button, attributes, intent);
    overrides.form = ownForm.id;
  }
  return { overrides, fault, isDetached, apply: () => applyWiring(button, content, ownForm) };
}

export const actionButton: ButtonKind = {
  intentOf: intentOfAttributes,
  ownInputs,
  standIn: (name) => (name.startsWith('form') ? name.slice('form'.length) : undefined),
  submittedForm: (button) =>
    rootOf(button).getElementById(button.getAttribute('form')?.trim() ?? ''),
  describeWiring,
  // Its next update waits for the submit event. If a click listener has made it faulty, an earlier
  // one would take it off its form, and there would be no event at which to report the refusal.
  prepareClick: detachedFormOf,
};
