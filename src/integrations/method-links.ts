// For a link with a verb, Turbo and rails-ujs make a hidden form and submit that.
import type { Button } from '../core/button.js';
import { unshadowed } from '../core/dom.js';
import { resolveAction, withoutQuery } from '../forms/urls.js';
import type { Integration } from './integration.js';

/** It is kept beyond its click, as Turbo submits its form only in the next frame. */
let lastLink: WeakRef<Button> | undefined;

/** The link for which this form was made, if it was. */
export function linkBehind(form: HTMLFormElement): Button | undefined {
  const link = lastLink?.deref();
  const plain = unshadowed(form);
  if (!link?.isConnected || !(plain.hidden || plain.style.display === 'none')) return;
  const action = resolveAction(plain.getAttribute('action'), link)?.href ?? '';
  const { href = '' } = link.control as Partial<HTMLAnchorElement>;
  return withoutQuery(action) === withoutQuery(href) ? link : undefined;
}

export const methodLinks: Integration = {
  onClick(_, button) {
    const hasVerb = button.control.matches('a[data-method],a[data-turbo-method]');
    lastLink = hasVerb ? new WeakRef(button) : undefined;
  },
};
