// Keeps a menu or a tooltip beside its button, and inside the window.
import { boxOf, zoomOf } from '../dom/boxes.js';

/** The least space to the edges of the window, in pixels. */
const EDGE = 4;

export interface Placement {
  /** The side of the button that is tried first. */
  side: 'above' | 'below';
  /** Where the two line up, in the direction of reading. */
  align: 'start' | 'center' | 'end';
  /** The space between the two, in pixels. */
  gap: number;
}

function leftFor(overlay: HTMLElement, box: DOMRect, { align }: Placement): number {
  const width = overlay.offsetWidth * zoomOf(overlay);
  const most = overlay.ownerDocument.documentElement.clientWidth - width - EDGE;
  const inWindow = (left: number): number => Math.max(EDGE, Math.min(left, most));
  if (align === 'center') return inWindow(box.left + (box.width - width) / 2);

  const choices = [box.left, box.right - width];
  if ((align === 'end') !== (getComputedStyle(overlay).direction === 'rtl')) choices.reverse();
  return inWindow(choices.find((left) => left === inWindow(left)) ?? choices[0]!);
}

/** The side to stand on, and the height that there is room for. */
function sideFor(overlay: HTMLElement, box: DOMRect, { side, gap }: Placement): [string, number] {
  const { innerHeight } = overlay.ownerDocument.defaultView!;
  const room = { above: box.top - gap - EDGE, below: innerHeight - box.bottom - gap - EDGE };
  const fullHeight = overlay.scrollHeight + overlay.offsetHeight - overlay.clientHeight;
  if (room[side] < fullHeight * zoomOf(overlay)) side = room.above > room.below ? 'above' : 'below';
  return [side, room[side]];
}

/**
 * Moves an overlay from where the stylesheet has put it to where it belongs. Where CSS anchors it,
 * the browser does the following and little is left to correct.
 */
export class Placer {
  readonly #overlay: HTMLElement;
  readonly #placement: Placement;
  /** Holds the styles. Unlike an attribute, no morph removes it and no snapshot copies it. */
  readonly #animation: Animation;
  #x = 0;
  #y = 0;

  constructor(overlay: HTMLElement, placement: Placement) {
    this.#overlay = overlay;
    this.#placement = placement;
    this.#animation = overlay.animate(null, { fill: 'forwards' });
    // A browser may discard a finished animation that has no keyframes yet.
    this.#animation.persist();
  }

  placeBeside(button: Element): void {
    const overlay = this.#overlay;
    const { gap } = this.#placement;
    const box = boxOf(button);
    const left = leftFor(overlay, box, this.#placement);
    const [side, room] = sideFor(overlay, box, this.#placement);
    const zoom = zoomOf(overlay);
    const apply = (): void => {
      const styles = {
        translate: `${this.#x / zoom}px ${this.#y / zoom}px`,
        '--_app-room': `${room / zoom}px`,
        // These two tell an arrow where the button is.
        '--_app-arrow-x': `${(box.left + box.width / 2 - left) / zoom}px`,
        '--_app-arrow-y': side === 'above' ? '100%' : '0%',
      };
      (this.#animation.effect as KeyframeEffect).setKeyframes([styles, styles]);
    };

    // The room may change the overlay's height, so it comes before the measuring.
    apply();
    const now = boxOf(overlay);
    this.#x += Math.round(left - now.left);
    this.#y += Math.round(
      side === 'above' ? box.top - gap - now.bottom : box.bottom + gap - now.top,
    );
    apply();
  }

  release(): void {
    this.#animation.cancel();
  }
}
