import { type Attributes, keyword } from '../core/attributes.js';
import { assignedParams, type Button, buttonBrand } from '../core/button.js';
import { isHiddenInput } from '../core/parts.js';
import { paramFields } from './params.js';

/** One name and value of a form's data. */
export type Field = [name: string, value: string];

/** What a button asks of the form that it submits. Whatever is absent, the form decides. */
export interface Intent {
  action?: string;
  method?: string;
  /** Only an `<app-button-to>` has fields of its own. Throws if `params` cannot be sent. */
  fields?: () => Field[];
}

export function hiddenFields(nodes: Iterable<Node>): Field[] {
  return [...nodes]
    .filter(isHiddenInput)
    .filter((input) => input.name && !input.disabled)
    .map((input) => [input.name, input.value]);
}

export function hiddenInputsOf(button: Button): Iterable<Element> {
  return button.firstElementChild ? button.querySelectorAll('input[type=hidden]') : [];
}

function attributesOf(button: Button): Attributes {
  return Object.fromEntries([...button.attributes].map(({ name, value }) => [name, value]));
}

export function intentOf(button: Button, attributes = attributesOf(button)): Intent {
  if (button[buttonBrand] === 'button') {
    return { action: attributes.formaction, method: keyword(attributes.formmethod) || undefined };
  }
  const method = keyword(attributes.formmethod) || keyword(attributes.method);
  const params = button[assignedParams] ?? attributes.params;
  return {
    action: attributes.formaction ?? attributes.action,
    method: method || (attributes.form?.trim() ? undefined : 'post'),
    fields: () => [...hiddenFields(hiddenInputsOf(button)), ...(params ? paramFields(params) : [])],
  };
}
