import { buttonType, pressedState } from '../control/wanted-attributes.js';
import { ControlHost } from './control-host.js';
import { flag, keywordOr, reflect, text } from './reflect.js';

/** The attributes that both buttons have, as properties. `null` and `undefined` remove one. */
export class ButtonProperties extends ControlHost {
  static {
    const { prototype } = this;
    reflect(
      prototype,
      [
        'icon',
        'iconEnd',
        'label',
        'href',
        'target',
        'rel',
        'name',
        'value',
        'formAction',
        'formMethod',
        'formEnctype',
        'formTarget',
        'popoverTarget',
        'popoverTargetAction',
        'commandFor',
        'command',
        'busyLabel',
        'confirm',
        'confirmLabel',
        'cancelLabel',
        'enableOn',
        'disableOn',
        'controlClass',
        'labelClass',
        'iconClass',
      ],
      text,
    );
    reflect(
      prototype,
      [
        'block',
        'formNoValidate',
        'default',
        'disabled',
        'softDisabled',
        'loading',
        'hideSpinner',
        'toggle',
        'unstyled',
      ],
      flag,
    );
    reflect(prototype, ['variant'], keywordOr('primary'));
    reflect(prototype, ['size'], keywordOr('medium'));
    reflect(prototype, ['type'], { read: buttonType });
    reflect(prototype, ['busyTimeout'], { read: (value) => (value ? Number(value) : null) });
    reflect(prototype, ['download'], {
      ...text,
      write: (value) => (typeof value === 'string' ? value : flag.write!(value)),
    });
    reflect(prototype, ['pressed'], {
      read: pressedState,
      write: (value) => (value === 'mixed' ? value : flag.write!(value)),
    });
  }

  /**
   * The look: `primary` (default), `secondary`, `danger`, `ghost`, `link`, or a name that the page styles.
   * @attr variant
   */
  declare variant:
    'primary' | 'secondary' | 'danger' | 'ghost' | 'link' | (string & {}) | null | undefined;

  /**
   * `small`, `medium` (default) or `large`.
   * @attr size
   */
  declare size: 'small' | 'medium' | 'large' | null | undefined;

  /**
   * Takes the full width.
   * @attr block
   */
  declare block: boolean | null | undefined;

  /**
   * A sprite symbol before the label: `trash` or `/icons.svg#trash`.
   * @attr icon
   */
  declare icon: string | null | undefined;

  /**
   * A sprite symbol after the label.
   * @attr icon-end
   */
  declare iconEnd: string | null | undefined;

  /**
   * The text, for an element with no children.
   * @attr label
   */
  declare label: string | null | undefined;

  /**
   * Makes the control a link to this URL.
   * @attr href
   */
  declare href: string | null | undefined;

  /**
   * The window or frame for a link, or for the response to an `<app-button-to>`.
   * @attr target
   */
  declare target: string | null | undefined;

  /**
   * As on a native link.
   * @attr rel
   */
  declare rel: string | null | undefined;

  /**
   * As on a native link. On a submit button it says that the response is a file.
   * @attr download
   */
  declare download: string | boolean | null | undefined;

  /**
   * `submit` (default), `button` or `reset`.
   * @attr type
   */
  declare type: 'submit' | 'button' | 'reset' | null | undefined;

  /**
   * The field that a press sends.
   * @attr name
   */
  declare name: string | null | undefined;

  /**
   * The value of that field.
   * @attr value
   */
  declare value: string | null | undefined;

  /**
   * Overrides the form's action.
   * @attr formaction
   */
  declare formAction: string | null | undefined;

  /**
   * Overrides the form's method. `put`, `patch` and `delete` go as a POST with `_method`.
   * @attr formmethod
   */
  declare formMethod:
    'get' | 'post' | 'dialog' | 'put' | 'patch' | 'delete' | '' | null | undefined;

  /**
   * Overrides the form's encoding.
   * @attr formenctype
   */
  declare formEnctype: string | null | undefined;

  /**
   * Overrides the form's target.
   * @attr formtarget
   */
  declare formTarget: string | null | undefined;

  /**
   * Submits without validating.
   * @attr formnovalidate
   */
  declare formNoValidate: boolean | null | undefined;

  /**
   * The id of the popover that a press controls.
   * @attr popovertarget
   */
  declare popoverTarget: string | null | undefined;

  /**
   * What a press does to that popover.
   * @attr popovertargetaction
   */
  declare popoverTargetAction: 'toggle' | 'show' | 'hide' | '' | null | undefined;

  /**
   * The id of the element that gets `command`.
   * @attr commandfor
   */
  declare commandFor: string | null | undefined;

  /**
   * As on a native button.
   * @attr command
   */
  declare command: string | null | undefined;

  /**
   * Enter in a field of its form presses this button.
   * @attr default
   */
  declare default: boolean | null | undefined;

  /**
   * Natively disabled.
   * @attr disabled
   */
  declare disabled: boolean | null | undefined;

  /**
   * Looks and is announced disabled, and does nothing, but stays focusable.
   * @attr soft-disabled
   */
  declare softDisabled: boolean | null | undefined;

  /**
   * Keeps the button busy.
   * @attr loading
   */
  declare loading: boolean | null | undefined;

  /**
   * Shows the label instead of a spinner while busy.
   * @attr hide-spinner
   */
  declare hideSpinner: boolean | null | undefined;

  /**
   * The text that is announced when it turns busy.
   * @attr busy-label
   */
  declare busyLabel: string | null | undefined;

  /**
   * Milliseconds after which a native submission stops being busy.
   * @attr busy-timeout
   */
  declare busyTimeout: number | null | undefined;

  /**
   * A question to ask before a press takes effect.
   * @attr confirm
   */
  declare confirm: string | null | undefined;

  /**
   * The text of the dialog's accepting button.
   * @attr confirm-label
   */
  declare confirmLabel: string | null | undefined;

  /**
   * The text of the dialog's declining button.
   * @attr cancel-label
   */
  declare cancelLabel: string | null | undefined;

  /**
   * Makes it a toggle, which never submits.
   * @attr toggle
   */
  declare toggle: boolean | null | undefined;

  /**
   * A toggle's state.
   * @attr pressed
   */
  declare pressed: boolean | 'mixed' | null | undefined;

  /**
   * Names of `window` events that enable it, space-separated.
   * @attr enable-on
   */
  declare enableOn: string | null | undefined;

  /**
   * Names of `window` events that disable it, space-separated.
   * @attr disable-on
   */
  declare disableOn: string | null | undefined;

  /**
   * Classes for the control.
   * @attr control-class
   */
  declare controlClass: string | null | undefined;

  /**
   * Classes for the label.
   * @attr label-class
   */
  declare labelClass: string | null | undefined;

  /**
   * Classes for the icons.
   * @attr icon-class
   */
  declare iconClass: string | null | undefined;

  /**
   * Drops the package's look.
   * @attr unstyled
   */
  declare unstyled: boolean | null | undefined;
}
