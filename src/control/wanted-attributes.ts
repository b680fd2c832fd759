import { type Attributes, keyword, type WantedAttributes } from '../core/attributes.js';
import type { Control } from '../core/button.js';
import { partOf } from '../core/parts.js';
import { isMoved } from './moved-attributes.js';

const FOR_LINKS = /^(href|target|rel|download)$/;
const FOR_BUTTONS =
  /^(name|value|disabled|form(action|method|enctype|target|novalidate)?|popovertarget(action)?|command(for)?)$/;
const FOR_BOTH = /^(title|autofocus)$/;

export interface ControlState {
  busy: boolean;
  /** Whether an integration wants this attribute on the control. */
  forwards: (name: string, value: string) => boolean;
}

export function buttonType(value: string | null | undefined): 'submit' | 'button' | 'reset' {
  const type = keyword(value);
  return type === 'button' || type === 'reset' ? type : 'submit';
}

export function pressedState(value: string | null | undefined): boolean | 'mixed' {
  return keyword(value) === 'mixed' ? 'mixed' : value != null;
}

/** The attributes that the control should have, for the element's attributes and state. */
export function wantedAttributes(
  control: Control,
  given: Attributes,
  { busy, forwards }: ControlState,
): WantedAttributes {
  const isLink = control.localName === 'a';
  const wanted: WantedAttributes = {
    class:
      `${'unstyled' in given ? '' : 'app-button'} ${given['control-class'] ?? ''}`.trim() || null,
  };

  for (const name in given) {
    const value = given[name];
    if (value === undefined) continue;
    if ((isLink ? FOR_LINKS : FOR_BUTTONS).test(name)) {
      wanted[name] = name === 'name' || name === 'value' ? value : value.trim();
    } else if (isMoved(name) || FOR_BOTH.test(name) || forwards(name, value)) {
      wanted[name] = value;
    }
  }

  const isDisabled = 'disabled' in given;
  const isSoftDisabled = 'soft-disabled' in given;
  if (busy) wanted['data-busy'] = '';
  if (busy || isSoftDisabled || (isLink && isDisabled)) wanted['aria-disabled'] = 'true';

  if (isLink) {
    if (isDisabled || isSoftDisabled) {
      // Without `href` an anchor is neither announced as a link nor focusable.
      wanted.href = null;
      wanted.role ??= 'link';
      wanted.tabindex = isDisabled ? null : (wanted.tabindex ?? '0');
    }
  } else if ('toggle' in given) {
    wanted.type = 'button';
    wanted['aria-pressed'] = String(pressedState(given.pressed));
  } else if ('type' in given || partOf(control)) {
    // htmx 2 looks for a literal `type="submit"`.
    wanted.type = buttonType(given.type);
  }
  return wanted;
}
