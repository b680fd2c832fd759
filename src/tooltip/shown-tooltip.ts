import type { Button } from '../button/button.js';
import { adoptLook } from '../dialog/look.js';
import { closestAround } from '../dom/nodes.js';
import { Placer } from '../menu/place.js';

/** The tooltip of one button, for as long as it shows. */
export class ShownTooltip {
  readonly button: Button;
  readonly element: HTMLElement;
  readonly #placer: Placer;
  #frame = 0;

  constructor(button: Button) {
    const page = button.ownerDocument;
    const element = page.createElement('div');
    this.button = button;
    this.element = element;
    this.#placer = new Placer(element, { side: 'above', align: 'center', gap: 8 });

    element.className = 'app-button-tooltip';
    element.setAttribute('role', 'tooltip');
    // The control has the text already.
    element.setAttribute('aria-hidden', 'true');
    element.setAttribute('popover', 'manual');
    adoptLook(element, button);
    // Outside the body no morph removes it, but outside a modal dialog it could not be hovered.
    (closestAround(button, 'dialog[open]') ?? page.documentElement).append(element);
    // Focus may have come from a menu that is still closing, and until then no popover may open.
    this.#frame = requestAnimationFrame(() => {
      if (element.isConnected) element.showPopover?.();
      this.#follow();
    });
  }

  remove(): void {
    cancelAnimationFrame(this.#frame);
    this.element.remove();
  }

  #follow(): void {
    const { button, element } = this;
    const text = button.getAttribute('tooltip')?.trim();
    if (!text || !button.offsetWidth || !element.isConnected) return this.remove();
    if (element.textContent !== text) element.textContent = text;
    this.#placer.placeBeside(button);
    this.#frame = requestAnimationFrame(() => this.#follow());
  }
}
