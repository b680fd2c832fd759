import { type Attributes, keyword } from '../dom/attributes.js';

/** The type that an attribute names, if it names one. */
export function namedType(value: string | null | undefined): string | undefined {
  return /^(submit|button|reset)$/.exec(keyword(value))?.[0];
}

/** Beside a command, a button with no type never submits. */
export function hasCommand(attributes: Attributes): boolean {
  return 'commandfor' in attributes || 'command' in attributes;
}

/** Whether an `<app-button>` with these attributes is a submit button. */
export function submits(attributes: Attributes): boolean {
  if ('href' in attributes || 'toggle' in attributes) return false;
  const type = namedType(attributes.type);
  return type ? type === 'submit' : !hasCommand(attributes);
}
