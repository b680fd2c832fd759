// Shows the guard on a control that no wrapper speaks for. Only attributes are written on it.
import type { WantedAttributes } from '../core/attributes.js';
import { listen, originOf } from '../core/listeners.js';
import { applyToAuthored } from '../core/overrides.js';
import { showSpinner } from './native-spinner.js';

export type NativeState = 'idle' | 'guarded' | 'busy';

const ATTRIBUTES: Record<NativeState, WantedAttributes> = {
  idle: {},
  guarded: { 'data-app-native': '', 'aria-disabled': 'true', 'data-app-guarded': '' },
  busy: { 'data-app-native': '', 'aria-disabled': 'true', 'data-busy': '' },
};

const states = new WeakMap<Element, NativeState>();
const spinners = new WeakMap<Element, () => void>();

export function showNativeState(control: HTMLElement, state: NativeState): void {
  if (state === (states.get(control) ?? 'idle')) return;
  states.set(control, state);
  applyToAuthored(control, ATTRIBUTES[state]);
  spinners.get(control)?.();
  // With our class, a control that can hold a spinner draws its own.
  const needsSpinner = state === 'busy' && !control.matches('.app-button:not(input)');
  if (needsSpinner) spinners.set(control, showSpinner(control));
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
      if (!states.has(control)) applyToAuthored(control, {});
    });
  }
}
