import type { ReactiveController } from '@lit/reactive-element';
import { forgetAnswer } from '../confirm/question.js';
import { writeAttribute } from '../dom/attributes.js';
import { endAnnouncement } from '../guard/busy-report.js';
import { keepBusyUntil } from '../guard/busy-until.js';
import { isBusy } from '../guard/busy.js';
import {
  type Control,
  isDisabled,
  isLoading,
  noteSent,
  type Objection,
  objectTo,
  readIntent,
  type RepeatTest,
  showState,
} from '../guard/wrapper.js';
import type { Intent } from '../request/intent.js';
import type { AppliedControl } from './apply-control.js';
import { ButtonProperties } from './button-properties.js';
import { type ButtonKind, kind } from './button.js';
import { formId } from './converters.js';
import { objectionTo } from './element-press.js';
import { eventSwitch } from './event-switch.js';
import { formButton } from './form-button.js';
import { forwardAttributes } from './forward-attributes.js';
import { forwardChildren } from './forward-children.js';
import { labelsOf } from './labels.js';
import { reflectNativeProperties } from './native-properties.js';
import { attribute } from './properties.js';
import { readButtonIntent, updateButton, updateInPart } from './update-button.js';
import { refresh, updateDom } from './updates.js';

/** The control, or for a link a stand-in that is never validated. */
function validatedField(control: Control): HTMLButtonElement | HTMLInputElement {
  if ('validity' in control) return control;
  return Object.assign(document.createElement('button'), { type: 'button' });
}

/**
 * A button or link with one real control in the light DOM.
 *
 * @tag app-button
 * @slot - The label, or one `<button>`, `<a>` or `<input type="submit">` to use as the control.
 * @fires {AppBusyChangeEvent} app-busy-change - It turned busy or idle. `detail.busy` says which.
 * @fires {AppToggleEvent} app-toggle - A press flipped a toggle. `detail.pressed` is the new state.
 * @fires {AppErrorEvent} app-error - A press was refused. `detail` has `attribute` and `message`.
 * @cssprop --app-button-accent - The theme's main colour: primary background, link text, focus ring.
 * @cssprop --app-button-danger - The background of the danger variant.
 * @cssprop --app-button-success - The colour of the success variant.
 * @cssprop --app-button-warning - The colour of the warning variant.
 * @cssprop --app-button-bg - The background, from which the hover and active shades follow.
 * @cssprop --app-button-color - The text. Default: black or white, whichever suits the background.
 * @cssprop [--app-button-border-color=transparent] - The border.
 * @cssprop --app-button-focus-color - The focus ring. Default: the accent.
 * @cssprop --app-button-selected-bg - The background of a pressed, current, checked or selected button. Default: from the accent.
 * @cssprop --app-button-selected-color - The text of such a button.
 * @cssprop [--app-button-radius=0.5rem] - The corners.
 * @cssprop [--app-button-height=2.5rem] - The height with one line of text.
 * @cssprop --app-button-padding - The space at each side. Default: 0.4 times the height.
 * @cssprop [--app-button-font-size=1rem] - The size of the text and icons.
 * @cssprop [--app-button-font-weight=600] - The weight of the text.
 * @cssprop --app-dialog-bg - The background of the confirm dialog. Set it on `:root` or `.app-dialog`.
 * @cssprop --app-dialog-color - The dialog's text.
 * @cssprop [--app-dialog-radius=0.75rem] - The dialog's corners.
 * @cssprop --app-dialog-backdrop - What covers the page behind the dialog.
 */
export class AppButton extends ButtonProperties {
  static {
    forwardChildren(this.prototype);
    forwardAttributes(this.prototype);
    reflectNativeProperties(this.prototype);
  }

  #applied?: AppliedControl;
  #eventSwitch?: ReactiveController;

  /** The native `<button>`, `<a>` or `<input>`, brought up to date. */
  get control(): Control {
    refresh(this);
    // A child that is being moved in can ask before the first update has finished.
    return this.#applied?.control ?? (this.firstElementChild as Control);
  }

  /**
   * Reads as the form element. Set it to the id of a form, to submit that one.
   * @accepts string
   */
  @attribute<unknown>('form', formId)
  get form(): HTMLFormElement | null {
    return (this.control as Partial<HTMLButtonElement>).form ?? null;
  }

  set form(form: HTMLFormElement | string | null | undefined) {
    writeAttribute(this, 'form', typeof form === 'string' ? form : form?.getAttribute('id'));
  }

  /** Whether `loading`, `busyUntil` or a submission keeps the button busy. */
  get busy(): boolean {
    return isBusy(this);
  }

  /** Keeps the button busy until the promise settles. The result settles the same way. */
  busyUntil<T>(promise: PromiseLike<T>): Promise<T> {
    return keepBusyUntil(this, promise);
  }

  /** The element that `popovertarget` names. */
  declare popoverTargetElement: Element | null;

  /** The element that `commandfor` names. */
  declare commandForElement: Element | null;

  /** The `<label>` elements that name the button. */
  get labels(): HTMLLabelElement[] {
    return labelsOf(this, this.control);
  }

  /** Whether the button is validated when its form is submitted. */
  get willValidate(): boolean {
    return validatedField(this.control).willValidate;
  }

  /** The button's validity, as on a native button. */
  get validity(): ValidityState {
    return validatedField(this.control).validity;
  }

  /** The message that was given to `setCustomValidity`. */
  get validationMessage(): string {
    return validatedField(this.control).validationMessage;
  }

  /** Says whether the button is valid, and dispatches `invalid` if it is not. */
  checkValidity(): boolean {
    return validatedField(this.control).checkValidity();
  }

  /** Does the same as `checkValidity`, and shows the user the message. */
  reportValidity(): boolean {
    return validatedField(this.control).reportValidity();
  }

  /** Keeps the form from being submitted, until it is called with an empty message. */
  setCustomValidity(message: string): void {
    validatedField(this.control).setCustomValidity(message);
  }

  /** Presses the control. */
  override click(): void {
    this.control.click();
  }

  /** Focuses the control. */
  override focus(options?: FocusOptions): void {
    this.control.focus(options);
  }

  /** Takes focus from the control. */
  override blur(): void {
    this.control.blur();
  }

  /**
   * React's spelling. React focuses a native button when it mounts, but not a custom element.
   * @internal
   */
  set autoFocus(isWanted: boolean) {
    this.toggleAttribute('autofocus', !!isWanted);
    if (isWanted && !this.isConnected) void this.updateComplete.then(() => this.focus());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    endAnnouncement(this);
  }

  /** @internal */
  get [kind](): ButtonKind {
    return formButton;
  }

  /** @internal */
  get [isDisabled](): boolean {
    return this.matches('[disabled],[soft-disabled]');
  }

  /** @internal */
  get [isLoading](): boolean {
    return this.hasAttribute('loading');
  }

  /** @internal */
  [readIntent](): Intent {
    return readButtonIntent(this, this.#applied);
  }

  /** @internal */
  [objectTo](event: Event, isRepeat: RepeatTest): Objection | undefined {
    return objectionTo(this, event, isRepeat);
  }

  /** @internal */
  [noteSent](): void {
    forgetAnswer(this);
  }

  /** @internal */
  [showState](): void {
    this.requestUpdate();
  }

  /** @internal */
  [updateDom](changes: MutationRecord[], isWhole: boolean): (() => void) | void {
    if (!isWhole && this.#applied && updateInPart(this, changes, this.#applied)) return;
    const { applied, attributes, report } = updateButton(this, changes, this.#applied);
    this.#applied = applied;
    if (!this.#eventSwitch && (attributes['enable-on'] || attributes['disable-on'])) {
      this.addController((this.#eventSwitch = eventSwitch(this)));
    }
    return report;
  }
}
