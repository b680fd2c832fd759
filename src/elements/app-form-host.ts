import type { PropertyValues } from 'lit';
import { LightElement } from '../core/updates.js';
import { warnAboutHost } from '../development/warnings.js';
import { type FormStore, settleForms, storeOf } from '../forms/form-store.js';
import { rootOf } from '../core/dom.js';
import { prepareRoot } from '../interaction/roots.js';
import { adoptEarlyProperties, reflect, text } from './reflect.js';

/**
 * Holds the forms of `<app-button-to>`, invisibly. A page that has none gets one.
 *
 * @tag app-form-host
 * @slot - Hidden inputs to send with every same-origin POST, and forms for buttons to share.
 */
export class AppFormHost extends LightElement {
  static {
    reflect(this.prototype, ['methodParam', 'csrfParam'], text);
  }

  /**
   * The name of the method override field. Default: `_method`.
   * @attr method-param
   */
  declare methodParam: string | null | undefined;

  /**
   * The name of the CSRF token's field.
   * @attr csrf-param
   */
  declare csrfParam: string | null | undefined;

  #store?: FormStore;

  override connectedCallback(): void {
    adoptEarlyProperties(this);
    prepareRoot(rootOf(this));
    super.connectedCallback();
    this.#store = storeOf(this);
    this.#store.hosts.add(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    const store = this.#store!;
    store.hosts.delete(this);
    // Later, as the page may be about to put the host back, or to remove the buttons as well.
    queueMicrotask(() => settleForms(store));
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    settleForms(this.#store!);
    if (DEVELOPMENT) warnAboutHost(this);
  }
}
