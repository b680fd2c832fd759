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

/** Not `eventPhase`: Firefox still reports one while it carries out the event's default action. */
export function isDispatching(event: Event): boolean {
  return event.currentTarget !== null;
}

/** The node that an event started at, even inside an open shadow root. */
export function originOf(event: Event): HTMLElement {
  return event.composedPath()[0] as HTMLElement;
}

/** From the capture phase: runs `action` once the page's listeners have let the event stand. */
export function unlessCancelled(event: Event, action: () => void): void {
  const waiting = new AbortController();
  const { signal } = waiting;
  const finish = (): void => {
    if (signal.aborted) return;
    waiting.abort();
    if (!event.defaultPrevented) action();
  };
  event.currentTarget?.addEventListener(event.type, (seen) => seen === event && finish(), {
    signal,
  });
  // An event whose propagation is stopped never bubbles back.
  setTimeout(finish);
}
