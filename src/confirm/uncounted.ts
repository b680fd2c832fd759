// All that may take a new value without making a button stand for another record.
import { LIBRARY_STATE } from '../dom/library-data.js';
import { isTokenName } from '../request/csrf.js';

const STATE = [
  /^(class|style|title|role|tabindex|hidden|inert|open|disabled|data-state|aria-.+)$/,
  // The look and the wording of our own elements, and our notes.
  /^(variant|appearance|size|spinner|icon|icon-end|caret|tooltip|label|loading|pressed|data-app-.+)$/,
  /^((control|label|icon)-class|(busy|confirm|cancel)-label|confirm-variant)$/,
  LIBRARY_STATE,
];

const JSON_MEMBER = /"([^"]+)"\s*:\s*"[^"]*"/g;

export function isStateAttribute(name: string): boolean {
  return STATE.some((names) => names.test(name));
}

/** The part of an attribute's value that may name a record, if it has one. */
export function countedValue(name: string, value: string): string | undefined {
  if (isStateAttribute(name) || isTokenName(name.replace(/^data-/, ''))) return;
  // A flag is state, whichever way it points.
  if (value === 'true' || value === 'false') return 'flag';
  // A token may stand in JSON, beside the record.
  return value.replace(JSON_MEMBER, (member, key: string) => (isTokenName(key) ? '' : member));
}
