// Where an element is in the window, under any CSS `zoom`.
import { parentAround, safely } from './nodes.js';

/** How many of the window's pixels one of the element's own takes. */
export function zoomOf(element: Element): number {
  const parent = parentAround(element);
  return (parseFloat(getComputedStyle(element).zoom) || 1) * (parent ? zoomOf(parent) : 1);
}

/** The element's box, or a `part` of it, in the window's pixels. Older engines give its own. */
export function boxOf(element: Element, part = safely(element).getBoundingClientRect()): DOMRect {
  const zoom = 'currentCSSZoom' in element ? 1 : zoomOf(element);
  if (zoom === 1) return part;
  return new DOMRect(part.x * zoom, part.y * zoom, part.width * zoom, part.height * zoom);
}
