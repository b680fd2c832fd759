// Shows the guard on a control that no wrapper speaks for. Only attributes are written on it.
import { writeAttribute } from '../dom/attributes.js';
import { listen } from '../dom/listeners.js';
import { rootOf, safely } from '../dom/nodes.js';
import { isRetired } from './copies.js';
import { showSpinner, SPINNING } from './native-spinner.js';
import { wrapperOf } from './wrapper.js';

/** `guarded` turns into `waiting`, which looks unavailable, once another button's spinner shows. */
export type NativeState = 'idle' | 'guarded' | 'waiting' | 'busy';

/**
 * A marked control has one of these two. Its value is what the page itself has written in the
 * attributes that we share with it, so that even a copy of the control can be given that back.
 */
const [BUSY, GUARDED] = ['data-app-native', 'data-app-guarded'];
const MARKED = `[${BUSY}],[${GUARDED}]`;
const WAITING = 'data-app-waiting';
const SHARED: Record<string, Record<string, string>> = {
  [BUSY]: { 'aria-disabled': 'true', 'data-busy': '' },
  [GUARDED]: { 'aria-disabled': 'true' },
};

interface Shown {
  state: NativeState;
  /** Works its state out again. */
  refresh: (controls: HTMLElement[]) => void;
  hideSpinner?: () => void;
}

const shownControls = new WeakMap<Node, Shown>();

const markerFor = (state: NativeState): string => (state === 'busy' ? BUSY : GUARDED);

function notePagesValue(control: Element, marker: string, name: string): void {
  const own = new URLSearchParams(control.getAttribute(marker)!);
  const value = control.getAttribute(name);
  if (value === null) own.delete(name);
  else own.set(name, value);
  control.setAttribute(marker, String(own));
}

function mark(control: Element, state: NativeState): void {
  const marker = markerFor(state);
  if (!control.hasAttribute(marker)) {
    control.setAttribute(marker, '');
    for (const name in SHARED[marker]) {
      if (control.hasAttribute(name)) notePagesValue(control, marker, name);
      control.setAttribute(name, SHARED[marker][name]!);
    }
  }
  control.toggleAttribute(WAITING, state === 'waiting');
}

function unmark(control: Element): void {
  for (const marker in SHARED) {
    const note = control.getAttribute(marker);
    if (note === null) continue;
    const own = note ? new URLSearchParams(note) : undefined;
    for (const name in SHARED[marker]) writeAttribute(control, name, own?.get(name));
    for (const name of [marker, marker === BUSY ? SPINNING : WAITING])
      control.removeAttribute(name);
  }
}

/** A copy of a marked button, as in a library's page cache, has the attributes and no request. */
function freeIfCopy(control: Element): void {
  if (!shownControls.has(control) && !wrapperOf(control)) unmark(safely(control));
}

function freeCopiesIn(node: Node): void {
  if (!('querySelectorAll' in node)) return;
  const element = node as Element;
  [element, ...safely(element).querySelectorAll(MARKED)].forEach(freeIfCopy);
}

function onPagesChanges(changes: MutationRecord[]): void {
  // It would take the marks of the guard that has replaced it for the page's.
  if (isRetired) return;
  const outdated = new Map<HTMLElement, Shown>();
  for (const { target, attributeName: name, addedNodes } of changes) {
    addedNodes.forEach(freeCopiesIn);
    if (!name) continue;
    const control = target as HTMLElement;
    const shown = shownControls.get(control);
    const marker = shown && markerFor(shown.state);
    if (!marker) freeIfCopy(control);
    // A morph removes the attributes that its server did not send.
    else if (!control.hasAttribute(marker) || name === 'type') outdated.set(control, shown);
    else if (name in SHARED[marker]!) notePagesValue(control, marker, name);
  }
  for (const [control, { refresh }] of outdated) refresh([control]);
}

const observers = new WeakMap<Node, MutationObserver>();

/** A root is watched from its first mark on, as a copy may come back at any time after that. */
function watch(root: Node): void {
  if (!observers.has(root)) observers.set(root, new MutationObserver(onPagesChanges));
  const attributeFilter = [BUSY, GUARDED, ...Object.keys(SHARED[BUSY]!), 'type'];
  observers.get(root)!.observe(root, { subtree: true, childList: true, attributeFilter });
}

/** Deals with what the page has written so far, so that our own writes are not taken for its. */
function stopWatching(root: Node): void {
  const observer = observers.get(root);
  onPagesChanges(observer?.takeRecords() ?? []);
  observer?.disconnect();
}

function applyState(control: HTMLElement, state: NativeState, refresh: Shown['refresh']): void {
  const last = shownControls.get(control);
  const isSameKind = !!last && state !== 'idle' && markerFor(last.state) === markerFor(state);
  if (last && !isSameKind) {
    last.hideSpinner?.();
    unmark(control);
    shownControls.delete(control);
  }
  if (state === 'idle') return;
  mark(control, state);
  let hideSpinner = isSameKind ? last.hideSpinner : undefined;
  if (state === 'busy') hideSpinner ??= showSpinner(control);
  shownControls.set(control, { state, refresh, hideSpinner });
}

export function showNativeStates(
  controls: HTMLElement[],
  stateOf: (control: HTMLElement) => NativeState,
  refresh: Shown['refresh'],
): void {
  const roots = new Set(controls.map(rootOf));
  roots.forEach(stopWatching);
  for (const control of controls) applyState(control, stateOf(control), refresh);
  roots.forEach(watch);
}

/** A library may keep its page cache in storage, so Back can bring copies from an earlier load. */
export function freeCopiesOnBack(view: Window): void {
  listen(view, 'popstate', () => watch(view.document));
}

/** Shows a state that no activity is behind, such as that of a menu's opener. */
export function showNativeState(control: HTMLElement, state: NativeState): void {
  showNativeStates(
    [control],
    () => state,
    () => showNativeState(control, state),
  );
}
