import type { Button } from '../button/button.js';
import { adoptLook } from '../dialog/look.js';
import { closestAround } from '../dom/nodes.js';
import { TemporaryEdits } from '../dom/temporary-edits.js';
import { Placer } from '../menu/place.js';

const ID = 'app-button-tooltip';

/** The tooltip of one button, for as long as it shows. */
export class ShownTooltip {
  readonly button: Button;
  readonly element: HTMLElement;
  readonly #edits = new TemporaryEdits();
  readonly #placer: Placer;
  #frame = 0;

  constructor(button: Button) {
    const page = button.ownerDocument;
    const element = page.createElement('div');
    this.button = button;
    this.element = element;
    this.#placer = new Placer(element, { side: 'above', align: 'center', gap: 8 });

    element.id = element.className = ID;
    element.lang = closestAround(button, '[lang]')?.getAttribute('lang') ?? '';
    element.setAttribute('role', 'tooltip');
    // The control has the text already.
    element.setAttribute('aria-hidden', 'true');
    element.setAttribute('popover', 'manual');
    adoptLook(element, button);
    // Outside the body no morph removes it, but outside a modal dialog it could not be hovered.
    (closestAround(button, 'dialog[open]') ?? page.documentElement).append(element);
    element.showPopover?.();
    this.#follow();
    this.#joinDescription();
  }

  remove(): void {
    cancelAnimationFrame(this.#frame);
    this.#edits.undo();
    this.#placer.release();
    this.element.remove();
  }

  /** A control's `aria-describedby` silences its `aria-description`. */
  #joinDescription(): void {
    const { control } = this.button;
    const ids = control.getAttribute('aria-describedby');
    const holder = this.button.hasAttribute('aria-describedby') ? this.button : control;
    if (ids && control.hasAttribute('aria-description')) {
      this.#edits.setAttribute(holder, 'aria-describedby', `${ids} ${ID}`);
    }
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
