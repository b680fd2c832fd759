// Follows an element's place on the screen, with no work while nothing changes.
import { boxOf } from '../dom/boxes.js';
import { listen } from '../dom/listeners.js';
import { rootOf } from '../dom/nodes.js';

/** A move by a hundredth of the element's size crosses one of these. */
const THRESHOLDS = Array.from({ length: 101 }, (_, step) => step / 100);

/**
 * Calls `action` in the next frame, and after each change that may have moved, clipped or covered the element,
 * with the part of it that is not clipped. Changes to the `overlay` itself do not count.
 */
export function watchPlace(
  element: Element,
  overlay: Element,
  action: (unclipped: DOMRect) => void,
  signal: AbortSignal,
): void {
  const page = element.ownerDocument;
  let moves: IntersectionObserver | undefined;

  /** A new observer reports once. Its frame is the element's own box, so it reports any move too. */
  const look = (): void => {
    const box = boxOf(element);
    const { clientWidth, clientHeight } = page.scrollingElement ?? page.documentElement;
    const margins = [-box.top, box.right - clientWidth, box.bottom - clientHeight, -box.left];
    const rootMargin = margins.map((margin) => `${Math.ceil(margin)}px`).join(' ');
    const onReport = (reports: IntersectionObserverEntry[]): void => {
      if (signal.aborted) return;
      const { x, y } = boxOf(element);
      action(boxOf(element, reports.at(-1)!.intersectionRect));
      if (x !== box.x || y !== box.y) look();
    };
    moves?.disconnect();
    moves = new IntersectionObserver(onReport, { root: page, rootMargin, threshold: THRESHOLDS });
    moves.observe(element);
  };

  const changes = new MutationObserver((records) => {
    if (records.some(({ target }) => target !== overlay)) look();
  });
  for (const root of new Set([page, rootOf(element)])) {
    changes.observe(root, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
  }
  for (const type of ['resize', 'scroll', 'toggle']) listen(page.defaultView, type, look, signal);
  listen(signal, 'abort', () => [changes, moves].forEach((observer) => observer?.disconnect()));
  look();
}
