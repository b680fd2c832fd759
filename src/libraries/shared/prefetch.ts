import { buttonIn } from '../../button/button.js';

/** A library that fetches a link on hover would do so before the link's question. */
export function cancelIfItAsks(prefetch: Event): void {
  if (buttonIn(prefetch)?.hasAttribute('confirm')) prefetch.preventDefault();
}
