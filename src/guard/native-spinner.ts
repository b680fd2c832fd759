// The spinner of a native button is laid over it from outside. An `<input>` can hold nothing, and
// anything put in a page's own `<button>` could move it or take the place of its own decoration.
import { boxOf, zoomOf } from '../dom/boxes.js';
import { closestAround, rootOf, safely } from '../dom/nodes.js';
import { createPart } from '../dom/parts.js';
import { SPINNER_DELAY } from './durations.js';
import { watchPlace } from './watch-place.js';

/** On a control while the spinner covers it. native.css hides its label. */
export const SPINNING = 'data-app-spinning';

const labelsAtPress = new WeakMap<Element, string>();

function labelOf(control: Element): string {
  return control.localName === 'input' ? (control as HTMLInputElement).value : control.textContent;
}

/** Call it before the page hears of a press. A label that it then changes is meant to be read. */
export function noteLabel(control: Element): void {
  labelsAtPress.set(control, labelOf(control));
}

/** Whether something else, such as a sticky header or a dialog, stands in front of this point. */
function isCovered(control: Element, x: number, y: number): boolean {
  const front = control.isConnected && rootOf(control).elementFromPoint(x, y);
  // The page may have turned the pointer off for the control, which leaves an ancestor in front.
  return !!front && !control.contains(front) && !safely(front).contains(control);
}

function isInFront(control: Element): boolean {
  const { x, y, width, height } = boxOf(control);
  return control.contains(rootOf(control).elementFromPoint(x + width / 2, y + height / 2));
}

function holds({ left, right, top, bottom }: DOMRect, x: number, y: number): boolean {
  return x > left && x < right && y > top && y < bottom;
}

/** `unclipped` is the part of the control that scrolling and clipping leave in view. */
function place(spinner: HTMLElement, control: Element, unclipped: DOMRect, label: string): void {
  const { left, top, width, height } = boxOf(control);
  const [x, y] = [left + width / 2, top + height / 2];
  const { color, fontSize, visibility } = getComputedStyle(control);
  const isInView = holds(unclipped, x, y) && !isCovered(control, x, y);
  const isShown = isInView && visibility === 'visible' && labelOf(control) === label;

  // The root's zoom applies to the spinner too, so its pixels are not those of the window.
  const zoom = zoomOf(spinner);
  const size = Math.min(parseFloat(fontSize) * zoomOf(control) * 1.25, height * 0.7) / zoom;
  const { style } = spinner;
  Object.assign(style, { color, visibility: isShown ? 'visible' : 'hidden' });
  style.width = style.height = `${size}px`;
  style.left = `${x / zoom - size / 2}px`;
  style.top = `${y / zoom - size / 2}px`;
  control.toggleAttribute(SPINNING, isShown);
}

function insert(spinner: HTMLElement): void {
  spinner.setAttribute('popover', 'manual');
  // Outside the body, no snapshot copies it and no morph removes it.
  spinner.ownerDocument.documentElement.append(spinner);
  // The top layer puts it in front of a modal dialog.
  spinner.showPopover?.();
}

/** Without a top layer, nothing outside a modal dialog can stand in front of it. */
function canBeDrawn(spinner: HTMLElement, control: HTMLElement): boolean {
  // A simulated DOM draws nothing.
  return !!control.offsetWidth && ('showPopover' in spinner || !closestAround(control, ':modal'));
}

/** Shows a spinner in place of the control's label, until the returned function is called. */
export function showSpinner(control: HTMLElement): () => void {
  const spinner = createPart(control, 'span', 'spinner');
  const label = labelsAtPress.get(control) ?? labelOf(control);
  const ending = new AbortController();

  const timer = setTimeout(() => {
    // With our class, a control that can hold a spinner draws its own.
    if (control.matches('[hide-spinner],.app-button:not(input)')) return;
    if (!canBeDrawn(spinner, control)) return;
    const update = (unclipped: DOMRect): void => {
      if (!spinner.isConnected) insert(spinner);
      place(spinner, control, unclipped, label);
    };
    watchPlace(control, spinner, update, ending.signal);
    // WebKit tells observers nothing while it waits for the next page.
    if (isInFront(control)) update(boxOf(control));
  }, SPINNER_DELAY);

  return () => {
    clearTimeout(timer);
    ending.abort();
    labelsAtPress.delete(control);
    control.removeAttribute(SPINNING);
    spinner.remove();
  };
}
