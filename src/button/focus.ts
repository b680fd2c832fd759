import { listen, originOf } from '../dom/listeners.js';
import { rootOf } from '../dom/nodes.js';

/** What had focus last, even if it has since been removed. Browsers differ in what they fire then. */
let focused: WeakRef<Element> | undefined;

export function trackFocus(root: EventTarget): void {
  listen(root, 'focusin', (event) => (focused = new WeakRef(originOf(event))));
  listen(root, 'focusout', (event) => {
    const node = originOf(event);
    queueMicrotask(() => {
      const left = node.isConnected && rootOf(node).activeElement !== node;
      if (left && focused?.deref() === node) focused = undefined;
    });
  });
}

/** Gives `control` the focus that `previous` lost by leaving the document. */
export function restoreFocus(control: HTMLElement, previous: Element): void {
  const { activeElement, body } = control.ownerDocument;
  if (focused?.deref() === previous && (activeElement ?? body) === body) {
    control.focus({ preventScroll: true });
  }
}
