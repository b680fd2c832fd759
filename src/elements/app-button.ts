import type { PropertyValues, ReactiveController } from 'lit';
import { eventSwitch } from '../control/event-switch.js';
import { readAttributes } from '../control/moved-attributes.js';
import { type Rendered, renderControl } from '../control/renderer.js';
import { writeAttribute } from '../core/attributes.js';
import { buttonBrand, type Control } from '../core/button.js';
import { emit } from '../core/events.js';
import { afterUpdates, flushUpdates } from '../core/updates.js';
import { warnAboutButton } from '../development/warnings.js';
import { rootOf } from '../core/dom.js';
import { applyWiring, describeWiring, releaseWiring, reportWiring } from '../forms/wiring.js';
import { isLibraryAttribute } from '../integrations/index.js';
import { prepareRoot } from '../interaction/roots.js';
import { announceBusy } from '../submission/announcer.js';
import { isBusy, keepBusyUntil } from '../submission/busy.js';
import { ButtonProperties } from './button-properties.js';
import { adoptEarlyProperties } from './reflect.js';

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
    return keepBusyUntil(this, promise);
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

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    releaseWiring(this);
  }

  /** @internal */
  get [buttonBrand](): 'button' | 'button-to' {
    return 'button';
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const written = readAttributes(this);
    const wiring = describeWiring(this, written);
    const given = { ...written, ...wiring.overrides };
    const { busy } = this;
    const forwards = (name: string, value: string): boolean =>
      isLibraryAttribute(name, value, wiring.isDetached);
    applyWiring(this, wiring);
    this.#rendered = renderControl(this, given, { busy, forwards }, this.#rendered);
    reportWiring(this, wiring);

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
