// An `<input>` can hold no spinner, so its element draws one over it.
import type { Control } from '../guard/wrapper.js';

/** Marks such an element for spinner.css. Asking with `:has()` would slow every button. */
const MARK = 'data-app-spinner';

const colorSetters = new WeakMap<Element, Animation | undefined>();

/** An animation sets the property without a `style` attribute, which belongs to the page. */
function copyColor(element: Element): void {
  colorSetters.get(element)?.cancel();
  const input = element.hasAttribute(MARK) && element.querySelector('input[type=submit]');
  if (!input) return;
  const frame = { '--_app-input-color': getComputedStyle(input).color };
  // A simulated DOM has no animations.
  colorSetters.set(element, element.animate?.([frame, frame], { fill: 'forwards' }));
}

/** The colour changes when the pointer leaves, say, so each turn of the spinner reads it again. */
function onTurn(this: Element): void {
  copyColor(this);
}

export function applyInputSpinner(element: Element, control: Control, isBusy: boolean): void {
  const isWanted = isBusy && control.matches('input.app-button, [spinner] > input');
  if (!isWanted && !element.hasAttribute(MARK)) return;
  element.toggleAttribute(MARK, isWanted);
  for (const type of ['animationstart', 'animationiteration']) {
    element.addEventListener(type, onTurn);
  }
  copyColor(element);
}
