import { copyLanguage } from '../dom/nodes.js';

/** What an overlay takes from its button. The stylesheet reads each as `--_near-` and its name. */
const TAKEN = {
  font: 'font-family',
  scheme: 'color-scheme',
  bg: '--app-dialog-bg',
  color: '--app-dialog-color',
  radius: '--app-dialog-radius',
  backdrop: '--app-dialog-backdrop',
};

/**
 * An overlay stands outside the body, where it inherits nothing from around its button. The values
 * go through custom properties, as an inline style would beat the page's own rules.
 */
export function adoptLook(overlay: HTMLElement, button: Element): void {
  const style = getComputedStyle(button);
  copyLanguage(button, overlay);
  overlay.dir = style.direction;
  for (const [name, property] of Object.entries(TAKEN)) {
    overlay.style.setProperty(`--_near-${name}`, style.getPropertyValue(property));
  }
}
