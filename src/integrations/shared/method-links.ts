// For a link with a verb, Turbo and rails-ujs make a hidden form and submit that.
import { unshadowed } from '../../core/dom.js';
import { resolveAction, withoutQuery } from '../../request/urls.js';
import { controlOf } from '../../request/wrapper.js';

/** It is kept beyond its click, as Turbo submits its form only in the next frame. */
let lastLink: WeakRef<HTMLElement> | undefined;

/** The link for which this form was made, if it was. */
export function linkBehind(form: HTMLFormElement): HTMLElement | undefined {
  const link = lastLink?.deref();
  const plain = unshadowed(form);
  if (!link?.isConnected || !(plain.hidden || plain.style.display === 'none')) return;
  const action = resolveAction(plain.getAttribute('action'), link)?.href ?? '';
  const { href = '' } = controlOf(link) as Partial<HTMLAnchorElement>;
  return withoutQuery(action) === withoutQuery(href) ? link : undefined;
}

/** Call it for each click that goes on. */
export function noteLink(button: HTMLElement): void {
  const hasVerb = controlOf(button).matches('a[data-method],a[data-turbo-method]');
  lastLink = hasVerb ? new WeakRef(button) : undefined;
}
