// Makes a popover with the class `app-button-menu` a menu. The browser opens and dismisses it.
import { describers } from '../button/describers.js';
import type { AppBusyChangeEvent } from '../dom/events.js';
import { listen } from '../dom/listeners.js';
import { rootOf, safely } from '../dom/nodes.js';
import { onEachRoot, type Root } from '../dom/roots.js';
import { addStyles } from '../dom/styles.js';
import { afterLoad } from '../dom/warn.js';
import { describeItem, ITEM } from './items.js';
import { OpenMenu } from './open-menu.js';
import {
  describeOpener,
  markOpener,
  MENU,
  menuOf,
  OPENER,
  openerOf,
  spinUntilIdle,
} from './opener.js';
import styles from './menu.css';

/** An unavailable item does nothing, and a user may want to tick several checkboxes. */
const KEEPS_OPEN = '[aria-disabled=true],[type=checkbox]';

/** By menu, the opener that was used last. One menu may serve many. */
const lastOpeners = new WeakMap<Element, HTMLElement>();

function openersIn(root: Root): Element[] {
  return [...root.querySelectorAll(OPENER)];
}

/** A script that shows the menu may name a `source`. Else the likeliest opener will do. */
function findOpener(
  menu: HTMLElement,
  source: Element | null | undefined,
): HTMLElement | undefined {
  if (source) return openerOf(source);
  const last = lastOpeners.get(menu);
  if (last?.isConnected) return last;
  const first = openersIn(rootOf(menu)).find((control) => menuOf(control) === menu);
  return first && openerOf(first);
}

function beforeToggle(event: Event, menu: HTMLElement): void {
  if (!menu.matches(MENU)) return;
  const { newState, source } = event as Event & { newState: string; source?: Element | null };
  if (newState === 'open') {
    const opener = findOpener(menu, source);
    if (opener) lastOpeners.set(menu, opener);
    new OpenMenu(menu, opener);
  } else if (OpenMenu.current?.element === menu) OpenMenu.current.leave();
}

function afterToggle(_: Event, menu: HTMLElement): void {
  if (OpenMenu.current?.element === menu) OpenMenu.current.enter();
}

/** The menu closes before the page's listeners run, so a dialog of theirs returns to the opener. */
function onClick(_: Event, target: HTMLElement): void {
  const open = OpenMenu.current;
  const item = target.closest(ITEM);
  if (open?.element.contains(item) && !item!.matches(KEEPS_OPEN)) open.close();

  const control = target.closest(OPENER);
  const menu = control && menuOf(control);
  if (!menu) return;
  const opener = openerOf(control);
  // Left open, the menu would be toggled shut instead of moving to this opener.
  if (open?.opener !== opener) open?.close();
  lastOpeners.set(menu, opener);
}

function openByArrow(event: KeyboardEvent, control: HTMLElement): void {
  const { key } = event;
  const menu = (key === 'ArrowDown' || key === 'ArrowUp') && menuOf(control);
  if (!menu) return;
  event.preventDefault();
  if (OpenMenu.current?.element !== menu) control.click();
  OpenMenu.current?.enter(key);
}

function markIfOpener(control: Element): void {
  if (menuOf(control)) markOpener(openerOf(control));
}

function onBusyChange({ detail }: AppBusyChangeEvent, item: HTMLElement): void {
  const opener = lastOpeners.get(item.closest(MENU)!);
  if (opener && detail.busy) spinUntilIdle(opener, item);
}

describers.push(describeOpener, (button, _, wanted) => {
  if (OpenMenu.current?.element.contains(button)) describeItem(wanted.attributes);
});

onEachRoot((target, root) => {
  /** Each root hears only its own elements. */
  const on = <E extends Event>(
    type: string,
    listener: (event: E, element: HTMLElement) => void,
  ): void =>
    listen(target, type, (event: E) => {
      const element = event.target as HTMLElement;
      const isOwn = 'closest' in element && rootOf(element) === root;
      if (isOwn) listener(event, safely(element) as HTMLElement);
    });
  on('beforetoggle', beforeToggle);
  on('toggle', afterToggle);
  on('click', onClick);
  on('keydown', openByArrow);
  on('app-busy-change', onBusyChange);

  // No describer runs for a native opener, nor again for one that was parsed before its menu.
  on('focusin', (_, control) => markIfOpener(control));
  afterLoad(root.ownerDocument ?? root, () => openersIn(root).forEach(markIfOpener));
});
addStyles(styles);
