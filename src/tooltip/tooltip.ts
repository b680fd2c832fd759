// Shows a button's `tooltip` on hover and on keyboard focus.
import { type Button, buttonIn, isButton } from '../button/button.js';
import { describers } from '../button/describers.js';
import { listen, originOf, swallow } from '../dom/listeners.js';
import { onEachRoot } from '../dom/roots.js';
import { addStyles } from '../dom/styles.js';
import { describeTooltip } from './describe.js';
import { ShownTooltip } from './shown-tooltip.js';
import styles from './tooltip.css';

/** Milliseconds. A pointer that only passes shows nothing, and one that slips off hides nothing. */
const HOVER_DELAY = 250;

let hovered: Button | undefined;
let focused: Button | undefined;
let shown: ShownTooltip | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function isShowing(): boolean {
  return !!shown?.element.isConnected;
}

function showFor(button?: Button): void {
  clearTimeout(timer);
  if (isShowing() && shown!.button === button) return;
  shown?.remove();
  // A simulated DOM draws nothing.
  shown = button?.offsetWidth ? new ShownTooltip(button) : undefined;
}

function buttonWithTooltip(event: Event): Button | undefined {
  const button = buttonIn(event);
  return button?.hasAttribute('tooltip') ? button : undefined;
}

function hover(button?: Button): void {
  if (button === hovered) return;
  hovered = button;
  clearTimeout(timer);
  // Along a toolbar, the next tooltip comes at once.
  if (button && isShowing()) showFor(button);
  else timer = setTimeout(() => showFor(button ?? focused), HOVER_DELAY);
}

function onPointerOver(event: PointerEvent): void {
  if (event.pointerType === 'touch') return;
  const isOnTooltip = originOf(event) === shown?.element;
  hover(isOnTooltip ? shown!.button : buttonWithTooltip(event));
}

function onFocusIn(event: FocusEvent): void {
  const button = buttonWithTooltip(event);
  if (button?.control.matches(':focus-visible')) showFor((focused = button));
}

function onFocusOut(event: FocusEvent): void {
  focused = undefined;
  // Also under the pointer, as focus may have gone to the button's menu or dialog.
  if (shown && shown.button === buttonIn(event)) showFor();
}

/** It stays away until the pointer or the focus comes anew. */
function dismiss(): void {
  focused = undefined;
  showFor();
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || !isShowing()) return;
  // This Escape is for the tooltip alone, and not for a dialog or a menu around its button.
  swallow(event);
  dismiss();
}

describers.push(describeTooltip);
onEachRoot((target, root) => {
  // The core may have come first, and made these controls without their tooltips.
  for (const each of root.querySelectorAll('[tooltip]')) if (isButton(each)) each.requestUpdate();
  listen(target, 'pointerover', onPointerOver);
  listen(target, 'pointerout', (event: PointerEvent) => event.relatedTarget || hover());
  listen(target, 'focusin', onFocusIn);
  listen(target, 'focusout', onFocusOut);
  listen(target, 'pointerdown', dismiss);
  listen(target, 'keydown', onKeyDown);
});
addStyles(styles);
