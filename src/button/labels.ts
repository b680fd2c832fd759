import { rootOf } from '../dom/nodes.js';
import type { Control } from '../guard/wrapper.js';
import { type Button, isButton } from './button.js';

const rootsToName = new Set<Document | ShadowRoot>();

/** The labels of the control, and those whose `for` names the element. A browser ignores those. */
export function labelsOf(element: Element, control: Control): HTMLLabelElement[] {
  return [...rootOf(element).querySelectorAll('label')].filter(
    (label) => label.control === control || (element.id && label.htmlFor === element.id),
  );
}

/** The button that a label's `for` names. */
export function buttonNamedBy(label: HTMLLabelElement): Button | undefined {
  const named = rootOf(label).getElementById?.(label.htmlFor);
  return isButton(named) ? named : undefined;
}

function nameButtons(): void {
  const roots = [...rootsToName];
  rootsToName.clear();
  for (const root of roots) {
    for (const label of root.querySelectorAll('label')) {
      const button = buttonNamedBy(label);
      if (!button) continue;
      const { control } = button;
      // As on a native button, ARIA comes before a label.
      if (control.getAttribute('aria-labelledby') || button.hasAttribute('aria-labelledby'))
        continue;
      // eslint-disable-next-line local/browser-floor -- without it, the content stays the name
      control.ariaLabelledByElements = control.hasAttribute('aria-label')
        ? null
        : labelsOf(button, control);
    }
  }
}

/** Gives the element's labels to its control as its name, with one search for many elements. */
export function nameFromLabels(element: Element): void {
  if (!element.isConnected) return;
  if (!rootsToName.size) {
    const page = element.ownerDocument;
    if (page.readyState === 'loading') page.addEventListener('DOMContentLoaded', nameButtons);
    else setTimeout(nameButtons);
  }
  rootsToName.add(rootOf(element));
}
