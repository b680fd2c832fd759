import { announce } from '../dom/announcer.js';
import { boxOf, zoomOf } from '../dom/boxes.js';
import { listen } from '../dom/listeners.js';
import { safely } from '../dom/nodes.js';
import { createPart } from '../dom/parts.js';
import { adoptLook } from './look.js';

/** Long enough to read one sentence slowly. */
const SHOWING_TIME = 10_000;
/** The space to the button and to the edges of the window, in pixels. */
const GAP = 8;

let showing: AbortController | undefined;

/** Below the box if there is room, else above it, and always inside the window. */
function placeBeside(notice: HTMLElement, box: DOMRect): void {
  const { ownerDocument, dir, style } = notice;
  const [{ width, height }, zoom] = [boxOf(notice), zoomOf(notice)];
  const right = ownerDocument.documentElement.clientWidth - width - GAP;
  const bottom = ownerDocument.defaultView!.innerHeight - height - GAP;
  const left = dir === 'rtl' ? box.right - width : box.left;
  const top = box.bottom + GAP <= bottom ? box.bottom + GAP : box.top - GAP - height;
  style.left = `${Math.max(GAP, Math.min(left, right)) / zoom}px`;
  style.top = `${Math.max(GAP, Math.min(top, bottom)) / zoom}px`;
}

/**
 * Shows and announces a sentence beside a button, until the next press or Escape, or for a while.
 * `lastBox` is where the button stood, in case it has left the page or been hidden.
 */
export function showNotice(text: string, button: HTMLElement, lastBox: DOMRect): void {
  const element = safely(button);
  showing?.abort();
  const ending = (showing = new AbortController());
  const { signal } = ending;
  const end = (): void => ending.abort();
  const { documentElement, defaultView: view, body } = element.ownerDocument;
  if (!view) return;

  const notice = createPart(element, 'div', 'notice');
  notice.textContent = text;
  adoptLook(notice, element.isConnected ? button : body);
  // Outside the body no morph removes it, and as a popover it shows above the page's modals.
  documentElement.append(notice);
  notice.setAttribute('popover', 'manual');
  notice.showPopover?.();
  const place = (): void => {
    const box = boxOf(button);
    placeBeside(notice, box.width ? box : lastBox);
  };
  place();

  const endAnnouncement = announce(text, button);
  const timer = setTimeout(end, SHOWING_TIME);
  listen(view, 'scroll', place, signal);
  listen(view, 'resize', place, signal);
  // The second press of a double click must not take it away unread.
  listen(view, 'mousedown', ({ detail }: MouseEvent) => detail < 2 && end(), signal);
  listen(view, 'keydown', ({ key }: KeyboardEvent) => key === 'Escape' && end(), signal);
  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    endAnnouncement();
    notice.remove();
  });
}

/** A new press makes the notice untrue. */
export function hideNotice(): void {
  showing?.abort();
}
