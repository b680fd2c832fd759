import { listen } from '../dom/listeners.js';
import { rootOf, safely } from '../dom/nodes.js';
import { controlOf } from '../guard/wrapper.js';
import { CHOICE, ITEM, itemAfterKey, itemsOf, markItems } from './items.js';
import { markOpener, setExpanded } from './opener.js';
import { Placer } from './place.js';

/** A menu, from just before the browser shows it until it is hidden. Only an open one costs work. */
export class OpenMenu {
  /** The browser closes one menu as it opens the next. */
  static current?: OpenMenu;

  readonly element: HTMLElement;
  /** A script may show a menu that no button names. */
  readonly opener?: HTMLElement;
  readonly #listening = new AbortController();
  readonly #placer: Placer;
  #sight?: IntersectionObserver;
  #frame = 0;

  constructor(element: HTMLElement, opener: HTMLElement | undefined) {
    OpenMenu.current?.close();
    OpenMenu.current = this;
    this.element = element;
    this.opener = opener;
    // The menu of a split button hangs under the whole of it.
    const align = opener?.matches('.app-button-group > * ~ *') ? 'end' : 'start';
    this.#placer = new Placer(element, { side: 'below', align, gap: 4 });

    const { signal } = this.#listening;
    listen(element, 'keydown', (event: KeyboardEvent) => this.#onKey(event), signal);
    listen(element, 'focusout', (event: FocusEvent) => this.#onFocusOut(event), signal);
    // A library's copy of the page must not show the opener as expanded.
    listen(element.ownerDocument.defaultView, 'popstate', () => this.close(), signal);
    if (opener) {
      setExpanded(opener, true);
      this.#closeOutOfSight(opener);
    }
    markItems(element);
    this.#followNextFrame();
  }

  /** Call it once the menu shows. Focus stays where `autofocus` or a key has put it. */
  enter(key = 'Home'): void {
    this.#keepUp();
    if (!this.#hasFocus()) itemAfterKey(itemsOf(this.element), this.element, key)?.focus();
  }

  close(): void {
    if (this.#isShown()) this.element.hidePopover?.();
    this.leave();
  }

  /** Call it when the menu is about to be hidden, or has been. */
  leave(): void {
    if (OpenMenu.current !== this) return;
    this.#end();
    const { activeElement, body } = this.element.ownerDocument;
    if (this.#hasFocus() || activeElement === body) this.opener?.focus({ preventScroll: true });
  }

  #end(): void {
    OpenMenu.current = undefined;
    this.#listening.abort();
    this.#sight?.disconnect();
    this.#placer.release();
    cancelAnimationFrame(this.#frame);
    if (this.opener) setExpanded(this.opener, false);
  }

  #isShown(): boolean {
    return this.element.matches(':popover-open');
  }

  #hasFocus(): boolean {
    return this.element.contains(rootOf(this.element).activeElement);
  }

  /** No event tells of all that can move the opener, change the items or remove the menu. */
  #followNextFrame(): void {
    this.#frame = requestAnimationFrame(() => {
      this.#followNextFrame();
      this.#keepUp();
    });
  }

  #keepUp(): void {
    const { element, opener } = this;
    if (!this.#isShown()) return this.leave();
    markItems(element);
    if (!opener) return;

    markOpener(opener);
    this.#placer.placeBeside(opener);
    if (!element.getAttribute('aria-label') && !element.getAttribute('aria-labelledby')) {
      this.#nameAfter(controlOf(opener));
    }
  }

  /* eslint-disable local/browser-floor -- without it, the menu has no name */
  #nameAfter(control: Element): void {
    const { element } = this;
    if (element.ariaLabelledByElements?.[0] !== control) element.ariaLabelledByElements = [control];
  }
  /* eslint-enable local/browser-floor */

  /** Closes the menu when its opener is scrolled away or removed. */
  #closeOutOfSight(opener: HTMLElement): void {
    let wasInSight = false;
    this.#sight = new IntersectionObserver((entries) => {
      for (const { isIntersecting } of entries) {
        if (wasInSight && !isIntersecting) this.close();
        wasInSight = isIntersecting;
      }
    });
    this.#sight.observe(opener);
  }

  #onFocusOut({ relatedTarget }: FocusEvent): void {
    const next = relatedTarget as Element | null;
    if (!next || this.element.contains(next)) return;
    // A press on the opener focuses it, or in Safari something around it. Its click closes the menu.
    if (this.opener && safely(next).contains(controlOf(this.opener))) return;
    // Focus has not arrived yet, and must not be sent back to the opener.
    this.#end();
    this.element.hidePopover?.();
  }

  #onKey(event: KeyboardEvent): void {
    const { key } = event;
    const target = event.target as HTMLElement;
    const isOnItem = target === this.element || target.matches(ITEM);
    // Tab then goes on from the opener. With Shift, WebKit on Linux gives it no `key`.
    if ([key, event.code].includes('Tab') && isOnItem) return this.close();
    if (key !== 'Escape' && (!isOnItem || event.ctrlKey || event.metaKey || event.altKey)) return;

    const next = itemAfterKey(itemsOf(this.element), target, key);
    if (next) next.focus();
    else if (key === 'Escape') this.close();
    else if (key !== 'Enter' && key !== ' ') return;
    // The key that opened the menu may still be down, and must not choose.
    else if (!event.repeat) {
      // Both keys choose, but a link knows only Enter, and a radio or a checkbox only Space.
      if (!target.matches(key === ' ' ? 'a' : CHOICE)) return;
      target.click();
    }
    // Neither a dialog around the menu nor the page's shortcuts should act on the key as well.
    event.preventDefault();
    event.stopPropagation();
  }
}
