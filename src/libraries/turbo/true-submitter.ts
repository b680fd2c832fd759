/**
 * In Safari, Turbo 7 replaces `event.submitter` with the button that was clicked last, which after
 * `requestSubmit(button)` is another or none. This gives the event its own submitter back.
 */
export function restoreSubmitter(event: SubmitEvent, page: Document): void {
  const submitterProperty = (view: Window | null): PropertyDescriptor | undefined =>
    Object.getOwnPropertyDescriptor((view as typeof window).SubmitEvent.prototype, 'submitter');
  const view = page.defaultView;
  if (!view || !('Turbo' in view) || !event.isTrusted) return;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- only its source is read
  if (String(submitterProperty(view)?.get).includes('[native code]')) return;

  // A new frame has the browser's own getter.
  const frame = page.documentElement.appendChild(page.createElement('iframe'));
  const value: unknown = submitterProperty(frame.contentWindow)?.get?.call(event);
  frame.remove();
  Object.defineProperty(event, 'submitter', { value });
}
