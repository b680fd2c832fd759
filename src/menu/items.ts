// The items of an open menu: their roles, and which of them a key leads to.
import { buttonOf, updateNow } from '../button/button.js';
import { type WantedAttributes, writeAttribute } from '../dom/attributes.js';

export const CHOICE = '[type=checkbox],[type=radio]';
export const ITEM = `:is(a,button,input[type=submit],${CHOICE},[role^=menuitem]):not(.app-button-menu dialog *)`;

/** Turns the attributes of one of our controls into those of an item. */
export function describeItem(wanted: WantedAttributes): void {
  const pressed = wanted['aria-pressed'];
  if (pressed) Object.assign(wanted, { 'aria-pressed': null, 'aria-checked': pressed });
  const role = wanted['aria-checked'] ? 'menuitemcheckbox' : 'menuitem';
  if (!wanted.role?.startsWith('menuitem')) wanted.role = role;
  wanted.tabindex = '-1';
}

function markNativeItem(item: HTMLInputElement): void {
  const kind = item.matches(CHOICE) ? item.type : '';
  if (!item.matches('[role^=menuitem]')) item.setAttribute('role', `menuitem${kind}`);
  item.tabIndex = -1;
}

/** Gives the roles to whatever lacks them, as a new item does, or any after a morph. */
export function markItems(menu: HTMLElement): void {
  writeAttribute(menu, 'role', 'menu');
  for (const wrapper of menu.querySelectorAll('li:not([role])'))
    wrapper.setAttribute('role', 'none');
  for (const item of menu.querySelectorAll(`${ITEM}:not([role^=menuitem][tabindex])`)) {
    const button = buttonOf(item);
    if (button) updateNow(button);
    else markNativeItem(item as HTMLInputElement);
  }
}

/** The items that can take focus. */
export function itemsOf(menu: HTMLElement): HTMLElement[] {
  const enabled = menu.querySelectorAll<HTMLElement>(`${ITEM}:not(:disabled)`);
  return [...enabled].filter((item) => item.offsetWidth);
}

/** The first letter, with no case or accent. */
function initialOf(text = ''): string | undefined {
  return text.normalize('NFD')[0]?.toLowerCase();
}

function labelOf(item: HTMLElement): string | undefined {
  return (item.closest('label') ?? item).textContent.trim() || (item as HTMLInputElement).value;
}

/** The item that a key leads to from the current one, going round at the ends. */
export function itemAfterKey(
  items: HTMLElement[],
  current: HTMLElement,
  key: string,
): HTMLElement | undefined {
  const index = items.indexOf(current);
  if (key === 'Home') return items[0];
  if (key === 'End') return items.at(-1);
  if (key === 'ArrowUp') return items.at(Math.max(index, 0) - 1);

  const following = [...items.slice(index + 1), ...items];
  if (key === 'ArrowDown') return following[0];
  if (key.length === 1)
    return following.find((item) => initialOf(labelOf(item)) === initialOf(key));
}
