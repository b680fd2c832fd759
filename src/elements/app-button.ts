import type { PropertyValues, ReactiveController } from 'lit';
import { eventSwitch } from '../control/event-switch.js';
import { readAttributes } from '../control/moved-attributes.js';
import { type Rendered, renderControl } from '../control/renderer.js';
import { type Attributes, keyword, writeAttribute } from '../core/attributes.js';
import { type Control, type Request, requestOf } from '../core/button.js';
import { emit } from '../core/events.js';
import { afterUpdates, flushUpdates } from '../core/updates.js';
import { warnAboutButton } from '../development/warnings.js';
import { nativeMethod } from '../forms/method.js';
import { rootOf } from '../core/dom.js';
import { findFault, noteFault } from '../forms/refusals.js';
import { integrations } from '../integrations/index.js';
import { prepareRoot } from '../interaction/roots.js';
import { announceBusy } from '../submission/announcer.js';
import { hold, isBusy } from '../submission/busy.js';
import { ButtonProperties } from './button-properties.js';
import { adoptEarlyProperties } from './reflect.js';

/** The key of the step in which `<app-button-to>` differs. */
export const controlAttributes = Symbol();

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
 * @cssprop --app-button-bg - The background, from which the hover and active shades follow.
 * @cssprop --app-button-color - The text. Default: black or white, whichever suits the background.
 * @cssprop [--app-button-border-color=transparent] - The border.
 * @cssprop --app-button-focus-color - The focus ring. Default: the accent.
 * @cssprop [--app-button-radius=0.5rem] - The corners.
 * @cssprop [--app-button-height=2.5rem] - The height with one line of text.
 * @cssprop --app-button-padding - The space at each side. Default: 0.4 times the height.
 * @cssprop [--app-button-font-size=1rem] - The size of the text and icons.
 * @cssprop [--app-button-font-weight=600] - The weight of the text.
 */
export class AppButton extends ButtonProperties {
  #rendered?: Rendered;
  #eventSwitch?: ReactiveController;
  #wasBusy = false;

  /** The native `<button>`, `<a>` or `<input>`, brought up to date. */
  get control(): Control {
    flushUpdates(this);
    // A child that is being moved in can ask before the first update has finished.
    return this.#rendered?.control ?? (this.firstElementChild as Control);
  }

  /**
   * Reads as the form element. Set it to the id of a form, to submit that one.
   * @attr form
   */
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
    this.requestUpdate();
    return Promise.resolve(promise).finally(hold('promise', this));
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

  override connectedCallback(): void {
    adoptEarlyProperties(this);
    prepareRoot(rootOf(this));
    super.connectedCallback();
  }

  /** @internal */
  [requestOf](given = readAttributes(this)): Request {
    return { action: given.formaction, method: keyword(given.formmethod) || undefined };
  }

  /**
   * Turns the element's attributes into those that the control is made from.
   * @internal
   */
  [controlAttributes](given: Attributes, request: Request, isRefused: boolean): boolean {
    // A refused link becomes a plain button, so that a press can still report the fault.
    if (isRefused && given.href) given.type = 'button';
    if (isRefused) given.href = given.formaction = undefined;
    if ('formmethod' in given) given.formmethod = nativeMethod(request.method);
    return false;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const given = readAttributes(this);
    const request = this[requestOf](given);
    const fault = findFault(this, given, request);
    noteFault(this, fault);

    const { busy } = this;
    const isDetached = this[controlAttributes](given, request, !!fault);
    const forwards = (name: string, value: string): boolean =>
      integrations.some((integration) => integration.forwards?.(name, value, isDetached));
    this.#rendered = renderControl(this, given, { busy, forwards }, this.#rendered);

    if (given['enable-on'] || given['disable-on']) {
      if (!this.#eventSwitch) this.addController((this.#eventSwitch = eventSwitch(this)));
    }
    if (this.hasUpdated && busy !== this.#wasBusy) {
      if (busy && this.isConnected) announceBusy(this);
      afterUpdates(() => emit(this, 'app-busy-change', { busy }));
    }
    this.#wasBusy = busy;
    if (DEVELOPMENT) warnAboutButton(this);
  }
}
