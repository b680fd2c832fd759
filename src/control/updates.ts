import { ReactiveElement } from '@lit/reactive-element';
import { PACKAGE } from '../core/settings.js';
import { isButton } from './button.js';
import { ObserverPool } from './observers.js';

/** The key of the method in which an element writes its DOM. A symbol clashes with no subclass. */
export const updateDom = Symbol('updateDom');

const observer = Symbol('observer');
const isWriting = Symbol('isWriting');

/** The elements that have changed since they last wrote their DOM. */
const outdated = new Set<LightElement>();

let isRefreshQueued = false;

const observers = new ObserverPool((records) => {
  noteChanges(records);
  refreshOutdated();
});

/**
 * A `ReactiveElement` without a shadow root. Lit's lifecycle runs as documented, for properties.
 * The element's DOM is kept right apart from that, because it also depends on children and on other
 * attributes, and because a press cannot wait for a microtask.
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

  /**
   * Whatever runs the page's code belongs in the function that this returns. That is called once
   * the page's changes are being noticed again.
   * @internal
   */
  abstract [updateDom](): (() => void) | void;

  override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    if (this.isUpdatePending) invalidate(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    invalidate(this);
    refreshUnlessParsing(this);
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override update(changed: Parameters<ReactiveElement['update']>[0]): void {
    super.update(changed);
    if (outdated.has(this)) refreshUnlessParsing(this);
  }
}

function watch(element: LightElement): void {
  element[observer] ??= observers.watch(element, isButton(element));
}

/** Marks the elements that the page has changed. An element's own writes do not count. */
function noteChanges(records: MutationRecord[]): void {
  for (const record of records) {
    let node: Node | null = record.target;
    while (node && !(node instanceof LightElement)) node = node.parentNode;
    if (node && !node[isWriting]) outdated.add(node);
  }
  // Records that were taken from an observer are never reported, and may be another element's.
  if (records.length && !isRefreshQueued) {
    isRefreshQueued = true;
    queueMicrotask(() => {
      isRefreshQueued = false;
      refreshOutdated();
    });
  }
}

function invalidate(element: LightElement): void {
  // An element that is not watched yet is about to have its first update anyway.
  if (element[observer]) outdated.add(element);
}

/** Brings one element's DOM up to date, if anything has changed. */
export function refresh(element: LightElement): void {
  const ownObserver = element[observer];
  if (element[isWriting]) return;
  if (ownObserver) {
    noteChanges(ownObserver.takeRecords());
    if (!outdated.delete(element)) return;
  }

  let report;
  element[isWriting] = true;
  try {
    report = element[updateDom]();
  } finally {
    if (ownObserver) noteChanges(ownObserver.takeRecords());
    element[isWriting] = false;
    watch(element);
  }
  report?.();
}

/** The parser connects an element before it has read the children, which may hold the control. */
function refreshUnlessParsing(element: LightElement): void {
  const page = element.ownerDocument;
  const isParsing = !element.firstChild && page.readyState === 'loading';
  if (!isParsing || element.matches('[label],[icon],[icon-end]')) return refresh(element);

  watch(element);
  outdated.add(element);
  page.addEventListener('DOMContentLoaded', refreshOutdated);
}

function refreshOutdated(): void {
  for (const element of outdated) {
    try {
      refresh(element);
    } catch (error) {
      // Reported as uncaught, without keeping the other elements from their updates.
      queueMicrotask(() => {
        throw error;
      });
    }
  }
}

/** Brings every element up to date now, and lets its controllers know. */
export function flushUpdates(): void {
  noteChanges(observers.takeRecords());
  const changed = [...outdated];
  refreshOutdated();
  for (const element of changed) if (element.hasUpdated) element['performUpdate']();
}
