/** Listens in the capture phase, ahead of any listener that could stop the event. */
export function listen<E extends Event>(
  target: EventTarget | null | undefined,
  type: string,
  listener: (event: E) => void,
  signal?: AbortSignal,
): void {
  target?.addEventListener(type, listener as EventListener, { capture: true, signal });
}

/** Cancels an event and hides it from later listeners: htmx ignores `preventDefault()` alone. */
export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** The node that an event started at, even inside an open shadow root. */
export function originOf(event: Event): HTMLElement {
  return event.composedPath()[0] as HTMLElement;
}

/** From the capture phase: runs `action` once the page's listeners have let the event stand. */
export function unlessCancelled(event: Event, action: () => void): void {
  const target = event.currentTarget!;
  const finish = (seen = event): void => {
    if (seen !== event) return;
    target.removeEventListener(event.type, finish);
    clearTimeout(timer);
    if (!event.defaultPrevented) action();
  };
  target.addEventListener(event.type, finish);
  // An event whose propagation is stopped never bubbles back.
  const timer = setTimeout(finish);
}
