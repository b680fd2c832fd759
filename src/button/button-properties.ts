import { actionUrl, buttonType, milliseconds, textOrFlag, toggleState } from './converters.js';
import { LightElement } from './light-element.js';
import { attribute, flag, keywordOr, text } from './properties.js';

/**
 * The attributes that both buttons have, as properties. Each is declared with the type that it
 * reads as. All take `null` and `undefined`, and `@accepts` names any other type that one takes.
 */
export abstract class ButtonProperties extends LightElement {
  /** The look: `primary` (default), `secondary`, `danger`, `success`, `warning`, `ghost`, `link`, or a name that the page styles. */
  @attribute('variant', keywordOr('primary'))
  declare variant:
    'primary' | 'secondary' | 'danger' | 'success' | 'warning' | 'ghost' | 'link' | (string & {});

  /** The emphasis: `solid` (default), `outline`, `soft`, `plain`, or `inline` for running text. */
  @attribute('appearance', keywordOr('solid'))
  declare appearance: 'solid' | 'outline' | 'soft' | 'plain' | 'inline';

  /** `small`, `medium` (default) or `large`. */
  @attribute('size', keywordOr('medium'))
  declare size: 'small' | 'medium' | 'large';

  /** Takes the full width. */
  @attribute('block', flag)
  declare block: boolean;

  /** A sprite symbol before the label: `trash` or `/icons.svg#trash`. */
  @attribute('icon', text)
  declare icon: string;

  /** A sprite symbol after the label. */
  @attribute('icon-end', text)
  declare iconEnd: string;

  /** Draws an arrow after the label, as on a button that opens a menu. It needs no sprite. */
  @attribute('caret', flag)
  declare caret: boolean;

  /** Text shown on hover and keyboard focus. It names a button that has no name, and else describes it. */
  @attribute('tooltip', text)
  declare tooltip: string;

  /**
   * The text, for an element with no children.
   * @accepts number
   */
  @attribute('label', text)
  declare label: string;

  /** Makes the control a link to this URL. */
  @attribute('href', text)
  declare href: string;

  /** The window or frame for a link, or for the response to an `<app-button-to>`. */
  @attribute('target', text)
  declare target: string;

  /** As on a native link. */
  @attribute('rel', text)
  declare rel: string;

  /**
   * As on a native link. On a submit button it says that the response is a file.
   * @accepts boolean
   */
  @attribute('download', textOrFlag)
  declare download: string;

  /** `submit` (default), `button` or `reset`. A button that has `command` or `commandfor` and no `type` never submits. */
  @attribute('type', buttonType)
  declare type: 'submit' | 'button' | 'reset';

  /** The field that a press sends. */
  @attribute('name', text)
  declare name: string;

  /**
   * The value of that field.
   * @accepts number
   */
  @attribute('value', text)
  declare value: string;

  /** Overrides the form's action. */
  @attribute('formaction', actionUrl)
  declare formAction: string;

  /** Overrides the form's method. `put`, `patch` and `delete` go as a POST with `_method`. */
  @attribute('formmethod', text)
  declare formMethod: 'get' | 'post' | 'dialog' | 'put' | 'patch' | 'delete' | '';

  /** Overrides the form's encoding. */
  @attribute('formenctype', text)
  declare formEnctype: string;

  /** Overrides the form's target. */
  @attribute('formtarget', text)
  declare formTarget: string;

  /** Submits without validating. */
  @attribute('formnovalidate', flag)
  declare formNoValidate: boolean;

  /** The id of the popover that a press controls. */
  @attribute('popovertarget', text)
  declare popoverTarget: string;

  /** What a press does to that popover. */
  @attribute('popovertargetaction', text)
  declare popoverTargetAction: 'toggle' | 'show' | 'hide' | '';

  /** The id of the element that gets `command`. */
  @attribute('commandfor', text)
  declare commandFor: string;

  /** As on a native button. */
  @attribute('command', text)
  declare command: string;

  /** Enter in a field of its form presses this button. */
  @attribute('default', flag)
  declare default: boolean;

  /** Natively disabled. */
  @attribute('disabled', flag)
  declare disabled: boolean;

  /** Looks and is announced disabled, and does nothing, but stays focusable. */
  @attribute('soft-disabled', flag)
  declare softDisabled: boolean;

  /** Keeps the button busy. */
  @attribute('loading', flag)
  declare loading: boolean;

  /** Where the spinner shows: `overlay` (default) hides the label, and `start` stands before it. */
  @attribute('spinner', keywordOr('overlay'))
  declare spinner: 'overlay' | 'start';

  /** Shows the label instead of a spinner while busy. */
  @attribute('hide-spinner', flag)
  declare hideSpinner: boolean;

  /** The text that is announced when it turns busy. */
  @attribute('busy-label', text)
  declare busyLabel: string;

  /** Milliseconds after which a form that the browser sends is free, and a repeat of any other request is asked about. */
  @attribute('busy-timeout', milliseconds)
  declare busyTimeout: number | null;

  /** A question to ask before a press takes effect. */
  @attribute('confirm', text)
  declare confirm: string;

  /** A heading for the dialog, above the question. Without `confirm`, it is the question. */
  @attribute('confirm-title', text)
  declare confirmTitle: string;

  /** The variant of the dialog's accepting button. Default: `danger` for a danger button, else `primary`. */
  @attribute('confirm-variant', text)
  declare confirmVariant: string;

  /**
   * The page's own name for the record that the button acts on. While it and the button's request stay the same, a live update withdraws no press.
   * @accepts number
   */
  @attribute('confirm-key', text)
  declare confirmKey: string;

  /** The text of the dialog's accepting button. */
  @attribute('confirm-label', text)
  declare confirmLabel: string;

  /** The text of the dialog's declining button. */
  @attribute('cancel-label', text)
  declare cancelLabel: string;

  /** Makes it a toggle, which never submits. */
  @attribute('toggle', flag)
  declare toggle: boolean;

  /** A toggle's state. */
  @attribute('pressed', toggleState)
  declare pressed: boolean | 'mixed';

  /** Names of `window` events that enable it, space-separated. */
  @attribute('enable-on', text)
  declare enableOn: string;

  /** Names of `window` events that disable it, space-separated. */
  @attribute('disable-on', text)
  declare disableOn: string;

  /** Classes for the control. */
  @attribute('control-class', text)
  declare controlClass: string;

  /** Classes for the label. */
  @attribute('label-class', text)
  declare labelClass: string;

  /** Classes for the icons. */
  @attribute('icon-class', text)
  declare iconClass: string;

  /** Drops the package's look. */
  @attribute('unstyled', flag)
  declare unstyled: boolean;
}
