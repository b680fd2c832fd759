import { attributesOf, pressedState } from '../dom/attributes.js';
import { rootOf } from '../dom/nodes.js';
import { hasCommand, namedType } from './button-type.js';
import { FUNCTION_ACTION } from './faults.js';
import { type Converter, flag, text } from './properties.js';

export const buttonType: Converter<string> = {
  read: (attribute, element) =>
    namedType(attribute) ?? (hasCommand(attributesOf(element)) ? 'button' : 'submit'),
};

/** React hands over a function as it is. Its source must not become the URL. */
export const actionUrl: Converter<string> = {
  ...text,
  write: (value) => (typeof value === 'function' ? FUNCTION_ACTION : value),
};

export const formId: Converter = {
  read: (id, element) => (id && rootOf(element).getElementById?.(id)) || null,
};

export const milliseconds: Converter<number | null> = {
  read: (attribute) => (attribute ? Number(attribute) : null),
};

export const textOrFlag: Converter<string> = {
  ...text,
  write: (value) => (typeof value === 'string' ? value : flag.write!(value)),
};

export const toggleState: Converter<boolean | 'mixed'> = {
  read: pressedState,
  write: (value) => (value === 'mixed' ? value : flag.write!(value)),
};
