import { buttonIn } from '../../button/button.js';
import { hasQuestion } from '../../confirm/wording.js';

/** A library that fetches a link on hover would do so before the link's question. */
export function cancelIfItAsks(prefetch: Event): void {
  const button = buttonIn(prefetch);
  if (button && hasQuestion(button)) prefetch.preventDefault();
}
