/** The button turned busy or idle. */
export type AppBusyChangeEvent = CustomEvent<{ busy: boolean }>;

/** A press flipped a toggle. */
export type AppToggleEvent = CustomEvent<{ pressed: boolean }>;

/** A press was refused because of `attribute`; nothing was sent. */
export type AppErrorEvent = CustomEvent<{ attribute: string; message: string }>;

interface AppEventMap {
  'app-busy-change': AppBusyChangeEvent;
  'app-toggle': AppToggleEvent;
  'app-error': AppErrorEvent;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into the DOM's own map
  interface GlobalEventHandlersEventMap extends AppEventMap {}
}

export function emit<Type extends keyof AppEventMap>(
  element: Element,
  type: Type,
  detail: AppEventMap[Type]['detail'],
): void {
  element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}
