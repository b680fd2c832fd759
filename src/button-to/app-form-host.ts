import { inspectors } from '../button/describers.js';
import { LightElement } from '../button/light-element.js';
import { attribute, text } from '../button/properties.js';
import { applyCorrections, readAttributes } from '../button/read-attributes.js';
import { updateDom } from '../button/updates.js';
import { type FormStore, settleForms, storeOf } from '../request/form-store.js';

/**
 * Holds the forms of `<app-button-to>`, invisibly. A page that has none gets one.
 *
 * @tag app-form-host
 * @slot - Hidden inputs to send with every same-origin POST, and forms for buttons to share.
 */
export class AppFormHost extends LightElement {
  /** The name of the method override field. Default: `_method`. */
  @attribute('method-param', text)
  declare methodParam: string;

  /** The name of the CSRF token's field. */
  @attribute('csrf-param', text)
  declare csrfParam: string;

  #store?: FormStore;

  override connectedCallback(): void {
    this.#store = storeOf(this);
    this.#store.hosts.add(this);
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    const store = this.#store!;
    store.hosts.delete(this);
    // Later, as the page may be about to put the host back, or to remove the buttons as well.
    queueMicrotask(() => settleForms(store));
  }

  /** @internal */
  [updateDom](): void {
    applyCorrections(this, readAttributes(this).corrections);
    settleForms(this.#store!);
    if (DEVELOPMENT) for (const inspect of inspectors) inspect(this);
  }
}
