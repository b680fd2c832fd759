import { adoptEarlyProperties, declaredProperties } from '../control/properties.js';
import { LightElement } from '../control/updates.js';
import { rootOf } from '../core/dom.js';
import { warnAboutRoot } from '../development/page-warnings.js';
import { prepareRoot } from '../interaction/roots.js';

/** What all three elements share: properties that live in attributes, and a prepared root. */
export abstract class BaseElement extends LightElement {
  readonly #prototype = Object.getPrototypeOf(this) as object;

  static override get observedAttributes(): string[] {
    const own = [...declaredProperties].filter(([, { name }]) => name in this.prototype);
    return [...super.observedAttributes, ...own.map(([attribute]) => attribute)];
  }

  override attributeChangedCallback(
    attribute: string,
    before: string | null,
    after: string | null,
  ): void {
    super.attributeChangedCallback(attribute, before, after);
    const property = declaredProperties.get(attribute);
    if (!property || before === after) return;

    // Lit is handed the new value, because reading `form` to compare it would make a form.
    const read = (value: string | null): unknown => property.converter.read(value, this);
    this.requestUpdate(property.name, read(before), undefined, true, read(after));
  }

  override connectedCallback(): void {
    adoptEarlyProperties(this);
    // The page may have removed the element again before this call was due.
    if (this.isConnected) prepareRoot(rootOf(this));
    if (DEVELOPMENT && this.isConnected) warnAboutRoot(rootOf(this));
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    // In a move, this call comes before `adoptedCallback`.
    this.#restorePrototype();
    super.disconnectedCallback();
  }

  /** @internal */
  adoptedCallback(): void {
    this.#restorePrototype();
  }

  /** Older Firefox resets the prototype of an element that moves to another window. */
  #restorePrototype(): void {
    Object.setPrototypeOf(this, this.#prototype);
  }
}
