// For a link with a verb, some libraries make a hidden form and submit that.
import { unshadowed } from '../../dom/nodes.js';
import { resolveAction, withoutQuery } from '../../dom/urls.js';
import { currentInput } from '../../dom/user-input.js';
import { controlOf } from '../../guard/wrapper.js';

export interface MethodLinks {
  /** Call it for each click that goes on. */
  noteClick: (button: HTMLElement) => void;
  /** Whether the button is such a link. */
  isLink: (button: HTMLElement) => boolean;
  /** The link for which this form was made, if it was. */
  linkBehind: (form: HTMLFormElement) => HTMLElement | undefined;
}

/** Ties such forms to their links. `selector` matches the links that one library takes. */
export function methodLinks(selector: string): MethodLinks {
  // It is kept beyond its click, as the form may be submitted only in the next frame.
  let lastLink: WeakRef<HTMLElement> | undefined;
  const isLink = (button: HTMLElement): boolean => controlOf(button).matches(selector);

  return {
    isLink,
    noteClick(button) {
      // rails-ujs sends its form with a click of its own on a hidden button.
      if (isLink(button)) lastLink = new WeakRef(button);
      else if (!lastLink?.deref()?.contains(currentInput()?.origin ?? null)) lastLink = undefined;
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
