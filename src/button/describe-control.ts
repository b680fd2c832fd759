import { type Attributes, pressedState, type WantedAttributes } from '../dom/attributes.js';
import { settings } from '../dom/settings.js';
import type { Control } from '../guard/wrapper.js';
import { hasCommand, namedType } from './button-type.js';
import type { Decorations } from './decorations.js';
import { isMoved } from './moved-attributes.js';

const FOR_LINKS = /^(href|target|rel|download)$/;
const FOR_BUTTONS =
  /^(name|value|disabled|form(action|method|enctype|target|novalidate)?|popovertarget(action)?|command(for)?)$/;
const FOR_BOTH = /^(title|autofocus|interestfor)$/;

/** What the control depends on, besides the element's attributes. */
export interface ControlState {
  isBusy: boolean;
  /** Whether its presses are being dropped because its form is being submitted. */
  isGuarded: boolean;
  /** Whether that has lasted long enough to show. */
  isWaiting: boolean;
  /** A function, as most updates have no need to look at the text. */
  hasVisibleContent: () => boolean;
  /** Whether a library looks for this attribute of the element on the control. */
  isForwarded: (name: string) => boolean;
}

/** The control that an element should have. */
export interface WantedControl {
  /** The tag to make, if the page wrote no control. */
  tag: 'a' | 'button';
  attributes: WantedAttributes;
  decorations?: Decorations;
}

function describeType(attributes: Attributes, authored?: Control): WantedAttributes {
  if ('toggle' in attributes) {
    return { type: 'button', 'aria-pressed': String(pressedState(attributes.pressed)) };
  }
  const type = namedType(attributes.type);
  if (type) return { type };
  if (authored && !('type' in attributes)) return {};
  // htmx 2 looks for a literal `type="submit"`.
  if (!hasCommand(attributes)) return { type: 'submit' };
  // A browser that knows no commands would submit.
  return { type: 'command' in HTMLButtonElement.prototype ? null : 'button' };
}

function describeAttributes(
  attributes: Attributes,
  isLink: boolean,
  { isBusy, isGuarded, isWaiting, isForwarded }: ControlState,
): WantedAttributes {
  const look = 'unstyled' in attributes ? '' : 'app-button';
  const wanted: WantedAttributes = {
    class: `${look} ${attributes['control-class'] ?? ''}`.trim() || null,
  };

  for (const name in attributes) {
    const value = attributes[name];
    if (value === undefined) continue;
    if ((isLink ? FOR_LINKS : FOR_BUTTONS).test(name)) {
      wanted[name] = name === 'name' || name === 'value' ? value : value.trim();
    } else if (isMoved(name) || FOR_BOTH.test(name) || isForwarded(name)) {
      wanted[name] = value;
    }
  }

  const isDisabled = 'disabled' in attributes;
  const isSoftDisabled = 'soft-disabled' in attributes;
  const looksDisabled = isDisabled || isSoftDisabled;
  const showsGuard = isGuarded && !isBusy && !looksDisabled;
  if (isBusy) wanted['data-busy'] = '';
  if (showsGuard) wanted['data-app-guarded'] = '';
  if (showsGuard && isWaiting) wanted['data-app-waiting'] = '';
  if (isBusy || showsGuard || (isLink ? looksDisabled : isSoftDisabled)) {
    wanted['aria-disabled'] = 'true';
  }
  if (isLink && looksDisabled) {
    // Without `href` an anchor is neither announced as a link nor focusable.
    wanted.href = null;
    wanted.role ??= 'link';
    wanted.tabindex = isDisabled ? null : (wanted.tabindex ?? '0');
  }
  return wanted;
}

function iconUrl(attribute: string | undefined): string | undefined {
  const name = attribute?.trim();
  return !name || name.includes('#') ? name : `${settings().iconSprite ?? ''}#${name}`;
}

function describeDecorations(attributes: Attributes, state: ControlState): Decorations | undefined {
  const { icon, label, 'icon-end': iconEnd, 'label-class': labelClass } = attributes;
  if (!icon && !iconEnd && !label && !labelClass) return;

  const hasContent = state.hasVisibleContent();
  return {
    icon: iconUrl(icon),
    'icon-end': iconUrl(iconEnd),
    iconClass: attributes['icon-class'],
    // The wrapper exists only where it has a use: beside an icon, or to carry `label-class`.
    wrapper:
      icon || iconEnd || labelClass
        ? { className: labelClass, isEmpty: !hasContent && !label }
        : undefined,
    text: hasContent ? undefined : label,
  };
}

/** Works out the control for an element's attributes and state. It changes nothing. */
export function describeControl(
  attributes: Attributes,
  authored: Control | undefined,
  state: ControlState,
): WantedControl {
  const tag = attributes.href === undefined ? 'button' : 'a';
  const isLink = (authored?.localName ?? tag) === 'a';
  const wanted = describeAttributes(attributes, isLink, state);
  return {
    tag,
    attributes: isLink ? wanted : Object.assign(wanted, describeType(attributes, authored)),
    decorations: describeDecorations(attributes, state),
  };
}
