// The button that opens a menu: what it tells a screen reader, and its spinner.
import { buttonOf, isButton, updateNow } from '../button/button.js';
import type { Describer } from '../button/describers.js';
import type { AppBusyChangeEvent } from '../dom/events.js';
import { listen } from '../dom/listeners.js';
import { rootOf, safely } from '../dom/nodes.js';
import { showNativeState } from '../guard/native-state.js';
import { controlOf, formSubmittedBy } from '../guard/wrapper.js';

export const MENU = '.app-button-menu[popover]';
const NAMES_TARGET = '[popovertarget],[commandfor]';
export const OPENER = `:is(button,input):is(${NAMES_TARGET})`;

/** The openers whose menu is open. An opener is one of our elements, or else a native button. */
const expanded = new WeakSet<Element>();
/** By opener, the busy items that were chosen through it. */
const busyItems = new WeakMap<Element, Set<Element>>();

/** Without popovers there is no menu, only a list of buttons. */
function asMenu(element: Element | null | undefined): HTMLElement | undefined {
  const isMenu = element && 'showPopover' in element && safely(element).matches(MENU);
  return isMenu ? (element as HTMLElement) : undefined;
}

/** The menu that a press of this control opens. */
export function menuOf(control: Element): HTMLElement | undefined {
  if (!control.matches(OPENER)) return;
  const id = control.getAttribute('popovertarget') ?? control.getAttribute('commandfor');
  const menu = asMenu(rootOf(control).getElementById?.(id!));
  return formSubmittedBy(control) || menu?.contains(control) ? undefined : menu;
}

export function openerOf(control: Element): HTMLElement {
  return buttonOf(control) ?? (control as HTMLElement);
}

function ariaOf(opener: Element): Record<string, string> {
  return { 'aria-haspopup': 'menu', 'aria-expanded': String(expanded.has(opener)) };
}

export const describeOpener: Describer = (button, attributes, wanted) => {
  const id = attributes.popovertarget ?? attributes.commandfor;
  const menu = id && button.isConnected && asMenu(rootOf(button).getElementById(id.trim()));
  if (menu && !menu.contains(button)) Object.assign(wanted.attributes, ariaOf(button));
  if (busyItems.get(button)?.size) wanted.attributes['data-busy'] = '';
};

export function markOpener(opener: HTMLElement): void {
  const control = controlOf(opener);
  for (const [name, value] of Object.entries(ariaOf(opener))) {
    if (control.getAttribute(name) === value) continue;
    if (isButton(opener) && opener.matches(NAMES_TARGET)) updateNow(opener);
    else control.setAttribute(name, value);
  }
}

export function setExpanded(opener: HTMLElement, isExpanded: boolean): void {
  if (isExpanded) expanded.add(opener);
  else expanded.delete(opener);
  markOpener(opener);
}

function showSpinner(opener: HTMLElement, isShown: boolean): void {
  if (isButton(opener)) return updateNow(opener);
  showNativeState(opener, isShown ? 'busy' : 'idle');
  if (isShown) opener.removeAttribute('aria-disabled');
}

/**
 * Shows an item's spinner on the opener, as the item is out of sight. The opener only looks busy:
 * the item has made the announcement and drops its own repeats, and the other items stay in reach.
 */
export function spinUntilIdle(opener: HTMLElement, item: Element): void {
  const items = busyItems.get(opener) ?? new Set();
  busyItems.set(opener, items.add(item));
  showSpinner(opener, true);

  const listening = new AbortController();
  const endIfIdle = ({ detail }: AppBusyChangeEvent): void => {
    if (detail.busy) return;
    listening.abort();
    items.delete(item);
    showSpinner(opener, items.size > 0);
  };
  // On the item itself, which may have left the page by then.
  listen(item, 'app-busy-change', endIfIdle, listening.signal);
}
