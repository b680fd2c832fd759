import type { Button } from '../button/button.js';
import { partOf } from '../dom/parts.js';
import { warn } from '../dom/warn.js';

const LOST_LABEL =
  'its label will not change, as a framework took the control that the element made for the text that the server wrote. Write the control yourself: <button class="app-button" type="submit">.';

/**
 * A framework that hydrates by position is one level off inside a made control, and takes an element
 * for its text node. It then sets `nodeValue`, which on an element does nothing and says nothing.
 */
export function watchForLostLabel(button: Button, control: Element): void {
  if (!partOf(control)) return;
  for (const element of [control, ...control.querySelectorAll('*')]) {
    Object.defineProperty(element, 'nodeValue', {
      configurable: true,
      get: () => null,
      set: () => warn(button, LOST_LABEL),
    });
  }
}
