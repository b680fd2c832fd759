import { ReactiveElement } from '@lit/reactive-element';
import { rootOf } from '../dom/nodes.js';
import { prepareRoot } from '../dom/roots.js';
import { PACKAGE } from '../dom/settings.js';
import { adoptEarlyProperties, declaredProperties } from './properties.js';
import {
  invalidate,
  isOutdated,
  isWriting,
  needsWholeUpdate,
  observer,
  refreshUnlessParsing,
  updateDom,
} from './updates.js';

/**
 * The base of all three elements: a `ReactiveElement` with no shadow root, whose properties live in
 * its attributes. Lit's lifecycle runs as Lit documents it.
 */
export abstract class LightElement extends ReactiveElement {
  /**
   * Lets a second copy of the package tell our definitions from a stranger's.
   * @internal
   */
  static readonly [PACKAGE] = true;

  /** @internal */
  [observer]?: MutationObserver;

  /** @internal */
  [isWriting] = false;

  /** @internal */
  [needsWholeUpdate] = true;

  readonly #prototype = Object.getPrototypeOf(this) as object;

  static override get observedAttributes(): string[] {
    const own = [...declaredProperties].filter(([, { name }]) => name in this.prototype);
    return [...super.observedAttributes, ...own.map(([attribute]) => attribute)];
  }

  /** @internal */
  abstract [updateDom](changes: MutationRecord[], isWhole: boolean): (() => void) | void;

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

  override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    if (!change.length) this[needsWholeUpdate] = true;
    if (this.isUpdatePending) invalidate(this);
  }

  override connectedCallback(): void {
    adoptEarlyProperties(this);
    // The page may have removed the element again before this call was due.
    if (this.isConnected) prepareRoot(rootOf(this));
    super.connectedCallback();
    this[needsWholeUpdate] = true;
    invalidate(this);
    refreshUnlessParsing(this);
  }

  override disconnectedCallback(): void {
    this.#restorePrototype();
    super.disconnectedCallback();
  }

  /** @internal */
  adoptedCallback(): void {
    this.#restorePrototype();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override update(changed: Parameters<ReactiveElement['update']>[0]): void {
    super.update(changed);
    if (isOutdated(this)) refreshUnlessParsing(this);
  }

  /**
   * Firefox 115 resets the prototype of an element that moves to another window, which takes away
   * all its members. If the element was in a page, `disconnectedCallback` is the first to run then.
   */
  #restorePrototype(): void {
    Object.setPrototypeOf(this, this.#prototype);
  }
}
