// The spinner of a native button is laid over it from outside. An `<input>` can hold nothing, and
// anything put in a page's own `<button>` could move it or take the place of its own decoration.
import { rootOf } from '../dom/nodes.js';
import { createPart } from '../dom/parts.js';
import { SPINNER_DELAY } from './durations.js';

/** native.css reads these. No clone or snapshot copies an animation, so none loses its label. */
const HIDDEN_LABEL = { '--_app-label-fill': 'transparent', '--_app-label-opacity': '0' };

/** Whether something else, such as a sticky header or a dialog, stands in front of this point. */
function isCovered(control: Element, x: number, y: number): boolean {
  const front = rootOf(control).elementFromPoint(x, y);
  return !!front && !control.contains(front) && !front.contains(control);
}

function place(spinner: HTMLElement, control: Element): void {
  const { left, top, width, height } = control.getBoundingClientRect();
  const [x, y] = [left + width / 2, top + height / 2];
  const { color, fontSize, visibility } = getComputedStyle(control);
  const size = Math.min(parseFloat(fontSize) * 1.25, height * 0.7);
  Object.assign(spinner.style, {
    color,
    visibility: height && !isCovered(control, x, y) ? visibility : 'hidden',
    left: `${x - size / 2}px`,
    top: `${y - size / 2}px`,
    width: `${size}px`,
    height: `${size}px`,
  });
}

/** Shows a spinner in place of the control's label, until the returned function is called. */
export function showSpinner(control: HTMLElement): () => void {
  const page = control.ownerDocument;
  const spinner = createPart(control, 'span', 'spinner');
  let hiding: Animation | undefined;
  let frame = 0;

  const follow = (): void => {
    place(spinner, control);
    frame = requestAnimationFrame(follow);
  };
  const show = (): void => {
    // A simulated DOM draws nothing.
    if (!control.animate) return;
    hiding = control.animate([HIDDEN_LABEL, HIDDEN_LABEL], { fill: 'forwards' });
    spinner.setAttribute('popover', 'manual');
    // Outside the body, no snapshot copies it and no morph removes it.
    page.documentElement.append(spinner);
    // The top layer puts it in front of a modal dialog.
    spinner.showPopover?.();
    follow();
  };
  const timer = setTimeout(show, SPINNER_DELAY);

  return () => {
    clearTimeout(timer);
    if (frame) cancelAnimationFrame(frame);
    hiding?.cancel();
    spinner.remove();
  };
}
