import { isSecondClick } from '../dom/gestures.js';
import type { DialogParts } from './markup.js';

/** The events that a page's focus trap, Escape handler or click-outside handler may act on. */
const INPUT_EVENTS = [
  'pointerdown',
  'pointerup',
  'mousedown',
  'mouseup',
  'touchstart',
  'touchend',
  'click',
  'dblclick',
  'keydown',
  'keyup',
  'focus',
  'blur',
  'focusin',
  'focusout',
];

function belongsTo(dialog: HTMLElement, event: Event): boolean {
  return (
    event.composedPath().includes(dialog) ||
    // A menu that closes when it loses focus would take the button with it.
    dialog.contains(((event as FocusEvent).relatedTarget as Node | undefined) ?? null) ||
    // Keys go to the body while nothing has focus.
    ('key' in event && event.target === dialog.ownerDocument.body)
  );
}

/**
 * Hands the dialog's input to `handle` and hides it from the page, as `window.confirm()` does, until
 * the returned function is called. To a modal that the page made, that input would come from outside.
 */
export function captureInput(dialog: HTMLElement, handle: (event: Event) => void): () => void {
  const view = dialog.ownerDocument.defaultView!;
  const listener = (event: Event): void => {
    if (!belongsTo(dialog, event)) return;
    event.stopImmediatePropagation();
    handle(event);
  };
  for (const type of INPUT_EVENTS) {
    view.addEventListener(type, listener, true);
    // The window cannot see into a closed shadow root.
    dialog.addEventListener(type, listener, true);
  }
  return () => {
    for (const type of INPUT_EVENTS) view.removeEventListener(type, listener, true);
  };
}

/** A key that closes the dialog comes up after it has gone, and some modals close on `keyup`. */
function hideRelease({ key }: KeyboardEvent, view: Window): void {
  const hide = (event: KeyboardEvent): void => {
    if (event.key === key) event.stopImmediatePropagation();
  };
  view.addEventListener('keyup', hide, { capture: true, once: true });
}

/** A long question cannot take focus, so these keys scroll it: by so many of its own heights. */
const SCROLLING_KEYS: Record<string, number | undefined> = {
  ArrowUp: -0.2,
  ArrowDown: 0.2,
  PageUp: -0.9,
  PageDown: 0.9,
  Home: -1000,
  End: 1000,
};

function answerOfKey(event: KeyboardEvent, parts: DialogParts): false | undefined {
  const { dialog, question, cancel, confirm } = parts;
  const heights = SCROLLING_KEYS[event.key];
  if (event.key === 'Tab') {
    // Left to the browser, Tab would also visit its toolbar, or skip buttons in Safari.
    event.preventDefault();
    (event.composedPath().includes(cancel) ? confirm : cancel).focus();
  } else if (event.key === 'Escape') {
    // Left to the browser, one Escape may close the page's `<dialog>` too.
    event.preventDefault();
    hideRelease(event, dialog.ownerDocument.defaultView!);
    return false;
  } else if (heights) {
    event.preventDefault();
    question.scrollTop += heights * question.clientHeight;
  } else if (event.repeat) {
    // The key that opened the dialog is still down.
    event.preventDefault();
  }
}

/** Acts on an event of the dialog, and gives the answer if the event is one. */
export function answerOf(event: Event, parts: DialogParts): boolean | undefined {
  if (event.type === 'keydown') return answerOfKey(event as KeyboardEvent, parts);
  // The second half of a double click was aimed at whatever stood here before. It moves no focus.
  if (isSecondClick(event)) return void event.preventDefault();
  if (event.type !== 'click') return;
  const path = event.composedPath();
  if (path.includes(parts.confirm)) return true;
  if (path.includes(parts.cancel)) return false;
}
