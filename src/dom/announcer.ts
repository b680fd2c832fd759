import { closestAround, copyLanguage, safely } from './nodes.js';
import { createPart } from './parts.js';

/** Screen readers announce a change in a live region, not a region that arrives with its text. */
const SETTLING_TIME = 100;

/** What stands outside an open modal is not announced. */
const MODAL = 'dialog[open],[aria-modal=true]';

/** Has a screen reader say something about an element. The returned function removes the region. */
export function announce(text: string, about: Element): () => void {
  const region = createPart(safely(about), 'div', 'status');
  region.setAttribute('role', 'status');
  copyLanguage(about, region);
  // Outside the body, no snapshot copies the region and no morph removes it.
  (closestAround(about, MODAL) ?? region.ownerDocument.documentElement).append(region);
  setTimeout(() => (region.textContent = text), SETTLING_TIME);
  return () => region.remove();
}
