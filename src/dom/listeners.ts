import { isForm, rootOf, unshadowed } from './nodes.js';

/** Listens in the capture phase, ahead of any listener that could stop the event. */
export function listen<E extends Event>(
  target: EventTarget | null | undefined,
  type: string,
  listener: (event: E) => void,
  signal?: AbortSignal,
): void {
  target?.addEventListener(type, listener as EventListener, true);
  // Not the `signal` option: a simulated DOM may refuse the signals of Node.
  signal?.addEventListener('abort', () =>
    target?.removeEventListener(type, listener as EventListener, true),
  );
}

const hidden = new WeakSet<Event>();

/** Keeps an event from all later listeners. */
export function hide(event: Event): void {
  event.stopImmediatePropagation();
  hidden.add(event);
}

export function isHidden(event: Event): boolean {
  return hidden.has(event);
}

/** Cancels an event and hides it, as htmx ignores `preventDefault()` alone. */
export function swallow(event: Event): void {
  event.preventDefault();
  hide(event);
}

/** The node that an event started at, even inside an open shadow root. */
export function originOf(event: Event): HTMLElement {
  return event.composedPath()[0] as HTMLElement;
}

/** From the capture phase: runs `action` once, after the last listener that the event reaches. */
export function afterListeners(event: Event, action: () => void): void {
  const path = event.composedPath().map((node) => (isForm(node) ? unshadowed(node) : node));
  const last = event.composedPath().pop();
  const finish = (): void => {
    for (const node of path) node.removeEventListener(event.type, finishIfLast);
    clearTimeout(timer);
    action();
  };
  const finishIfLast = (seen: Event): void => {
    if (seen === event && (event.cancelBubble || event.currentTarget === last)) finish();
  };
  for (const node of path) node.addEventListener(event.type, finishIfLast);
  // After `stopImmediatePropagation()` none of those listeners runs.
  const timer = setTimeout(finish);
}

/** From the capture phase: runs `action` once the page's listeners have let the event stand. */
export function unlessCancelled(event: Event, action: () => void): void {
  afterListeners(event, () => event.defaultPrevented || action());
}

/** Listens for an event of the root's own forms. Those of a form that is slotted in pass it too. */
export function listenToForms<E extends Event>(
  target: EventTarget,
  root: Node,
  type: string,
  listener: (event: E, form: HTMLFormElement) => void,
): void {
  listen(target, type, (event: E) => {
    if (isForm(event.target) && rootOf(event.target) === root) listener(event, event.target);
  });
}
