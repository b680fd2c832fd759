// Shows the guard on a control that no wrapper speaks for. Only attributes are written on it.
import type { WantedAttributes } from '../dom/attributes.js';
import { listen, originOf } from '../dom/listeners.js';
import { applyToAuthored } from '../dom/overrides.js';
import { showSpinner } from './native-spinner.js';

export type NativeState = 'idle' | 'guarded' | 'busy';

const ATTRIBUTES: Record<NativeState, WantedAttributes> = {
  idle: {},
  guarded: { 'data-app-native': '', 'aria-disabled': 'true', 'data-app-guarded': '' },
  busy: { 'data-app-native': '', 'aria-disabled': 'true', 'data-busy': '' },
};

/** The controls that are not idle, each with the function that ends its state. */
const shown = new WeakMap<Element, { state: NativeState; end: () => void }>();

function begin(control: HTMLElement, state: NativeState): () => void {
  const mark = (): void => applyToAuthored(control, ATTRIBUTES[state]);
  mark();
  // A morph removes the attributes that its server did not send.
  const observer = new MutationObserver(mark);
  observer.observe(control, { attributeFilter: ['data-app-native'] });
  // With our class, a control that can hold a spinner draws its own.
  const needsSpinner = state === 'busy' && !control.matches('.app-button:not(input)');
  const hideSpinner = needsSpinner ? showSpinner(control) : undefined;
  return () => {
    observer.disconnect();
    hideSpinner?.();
  };
}

export function showNativeState(control: HTMLElement, state: NativeState): void {
  const last = shown.get(control);
  if (state === (last?.state ?? 'idle')) return;
  last?.end();
  shown.delete(control);
  if (state === 'idle') applyToAuthored(control, ATTRIBUTES.idle);
  else shown.set(control, { state, end: begin(control, state) });
}

/**
 * A copy of a busy button, as in a library's page cache, has the attributes and no request. A rule
 * in native.css gives every control with them an empty animation, so we hear when a copy arrives
 * without watching the page.
 */
export function freeCopiedControls(target: EventTarget): void {
  for (const type of ['animationstart', 'animationend']) {
    listen(target, type, (event: AnimationEvent) => {
      if (event.animationName !== 'app-button-arrival') return;
      event.stopImmediatePropagation();
      const control = originOf(event);
      if (!shown.has(control)) applyToAuthored(control, ATTRIBUTES.idle);
    });
  }
}
