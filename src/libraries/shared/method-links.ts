// For a link with a verb, some libraries make a hidden form and submit that.
import { unshadowed } from '../../dom/nodes.js';
import { resolveAction, withoutQuery } from '../../dom/urls.js';
import { controlOf } from '../../guard/wrapper.js';

export interface MethodLinks {
  /** Call it for each click that goes on. */
  noteClick: (button: HTMLElement) => void;
  /** The link for which this form was made, if it was. */
  linkBehind: (form: HTMLFormElement) => HTMLElement | undefined;
}

/** Ties such forms to their links. `selector` matches the links that one library takes. */
export function methodLinks(selector: string): MethodLinks {
  // It is kept beyond its click, as the form may be submitted only in the next frame.
  let lastLink: WeakRef<HTMLElement> | undefined;

  return {
    noteClick(button) {
      lastLink = controlOf(button).matches(selector) ? new WeakRef(button) : undefined;
    },
    linkBehind(form) {
      const link = lastLink?.deref();
      const plain = unshadowed(form);
      if (!link?.isConnected || !(plain.hidden || plain.style.display === 'none')) return;
      const action = resolveAction(plain.getAttribute('action'), link)?.href ?? '';
      const { href = '' } = controlOf(link) as Partial<HTMLAnchorElement>;
      return withoutQuery(action) === withoutQuery(href) ? link : undefined;
    },
  };
}
