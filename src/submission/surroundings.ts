import { shadowHostOf } from '../core/dom.js';

/** Like `closest`, but it also looks outside the element's shadow root. */
export function closestAround(element: Element | undefined, selector: string): Element | undefined {
  return element && (element.closest(selector) ?? closestAround(shadowHostOf(element), selector));
}
