/** The events that a page's focus trap, Escape handler or click-outside handler may act on. */
const INPUT_EVENTS = [
  'pointerdown',
  'pointerup',
  'mousedown',
  'mouseup',
  'touchstart',
  'touchend',
  'click',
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
export function hideRelease({ key }: KeyboardEvent, view: Window): void {
  const hide = (event: KeyboardEvent): void => {
    if (event.key === key) event.stopImmediatePropagation();
  };
  view.addEventListener('keyup', hide, { capture: true, once: true });
}
