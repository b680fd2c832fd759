// Keeps each element's DOM in step with whatever the page does to it. This runs beside Lit's own
// updates, because the DOM also depends on children and on undeclared attributes, and because a
// press cannot wait for a microtask.
import type { ReactiveElement } from '@lit/reactive-element';
import { unlessCancelled } from '../dom/listeners.js';
import { isButton } from './button.js';
import { ObserverPool } from './observers.js';

// Symbols, so that they clash with no member of a subclass.
export const updateDom = Symbol('updateDom');
export const observer = Symbol('observer');
export const isWriting = Symbol('isWriting');
export const needsWholeUpdate = Symbol('needsWholeUpdate');

export interface Updatable extends ReactiveElement {
  /** Set from its first update on. */
  [observer]?: MutationObserver;
  [isWriting]: boolean;
  /** Whether something has changed that the observer does not see, such as its state or its place. */
  [needsWholeUpdate]: boolean;
  /**
   * Writes the DOM. `changes` are the page's since the last call. Whatever runs the page's code
   * belongs in the returned function, which is called once its changes are noticed again.
   */
  [updateDom](changes: MutationRecord[], isWhole: boolean): (() => void) | void;
}

/** The elements that need an update, each with what the page has changed in it. */
const outdated = new Map<Updatable, MutationRecord[]>();

let isRefreshQueued = false;

const observers = new ObserverPool((records) => {
  noteChanges(records);
  refreshOutdated();
});

function watch(element: Updatable): void {
  element[observer] ??= observers.watch(element, isButton(element));
}

function elementAround(node: Node | null): Updatable | null {
  while (node && !(updateDom in node)) node = node.parentNode;
  return node as Updatable | null;
}

/** Marks the elements that the page has changed. An element's own writes do not count. */
function noteChanges(records: MutationRecord[]): void {
  for (const record of records) {
    const element = elementAround(record.target);
    if (!element || element[isWriting]) continue;
    invalidate(element);
    outdated.get(element)?.push(record);
    // An observer never reports the records that were taken from it.
    queueRefresh();
  }
}

function queueRefresh(): void {
  if (isRefreshQueued) return;
  isRefreshQueued = true;
  queueMicrotask(() => {
    isRefreshQueued = false;
    refreshOutdated();
  });
}

export function invalidate(element: Updatable): void {
  // An element that is not watched yet is about to have its first update anyway.
  if (element[observer] && !outdated.has(element)) outdated.set(element, []);
}

export function isOutdated(element: Updatable): boolean {
  return outdated.has(element);
}

/** What the page has changed in an element since its last update. */
export function pendingChanges(element: Updatable): MutationRecord[] {
  noteChanges(element[observer]?.takeRecords() ?? []);
  return outdated.get(element) ?? [];
}

/** Brings one element's DOM up to date, if anything has changed. */
export function refresh(element: Updatable): void {
  if (element[isWriting]) return;
  const ownObserver = element[observer];
  if (ownObserver) noteChanges(ownObserver.takeRecords());
  const changes = ownObserver ? outdated.get(element) : [];
  if (!changes) return;
  outdated.delete(element);

  let report;
  element[isWriting] = true;
  try {
    const isWhole = element[needsWholeUpdate];
    element[needsWholeUpdate] = false;
    report = element[updateDom](changes, isWhole);
  } finally {
    if (ownObserver) noteChanges(ownObserver.takeRecords());
    element[isWriting] = false;
    watch(element);
  }
  report?.();
}

/** The parser connects an element before it has read the children, which may hold the control. */
export function refreshUnlessParsing(element: Updatable): void {
  const page = element.ownerDocument;
  const isParsing = page.readyState === 'loading' && !element.firstChild;
  if (!isParsing || element.matches('[label],[icon],[icon-end]')) return refresh(element);

  watch(element);
  invalidate(element);
  page.addEventListener('DOMContentLoaded', refreshOutdated);
}

function refreshOutdated(): void {
  for (const element of outdated.keys()) {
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
  const changed = [...outdated.keys()];
  refreshOutdated();
  for (const element of changed) if (element.hasUpdated) element['performUpdate']();
}

/** The browser acts on the control as soon as the listeners have run, and they may change it. */
export function updateAfterListeners(event: Event): void {
  unlessCancelled(event, flushUpdates);
}
