import { boxOf, zoomOf } from '../dom/boxes.js';
import { pointerPlace } from '../dom/gestures.js';
import { closestAround, isClosed, lineageBelowBody, rootOf, safely } from '../dom/nodes.js';
import { answerOf, captureInput } from './input.js';
import { adoptLook } from './look.js';
import { createDialog, type Wording } from './markup.js';
import { hideNotice } from './notice.js';

/** `interrupted`: the page closed the dialog before the user had answered. */
export type Outcome = 'accepted' | 'declined' | 'interrupted';

/** The item has been chosen, but its menu will not hear the click until the question is answered. */
function closeMenuAround(button: Element): void {
  const menu = closestAround(button, '[popover][role=menu]') as HTMLElement | undefined;
  if (menu?.clientWidth) menu.hidePopover?.();
}

function parentForDialog(button: Element): Element {
  const { documentElement, body } = safely(button).ownerDocument;
  // A DOM with no layout is a test's, and Testing Library looks only in the body.
  if (!documentElement.clientWidth) return body;
  // An open popover closes unless the dialog is inside it.
  const popover = closestAround(button, '[popover]');
  // Outside the body, no morph removes the dialog and no snapshot copies it.
  return popover?.clientWidth ? popover : documentElement;
}

/** Calls `action` after changes to the document and the shadow roots around the element. */
function observeAround(element: Element, action: MutationCallback): MutationObserver {
  const observer = new MutationObserver(action);
  for (const root of new Set(lineageBelowBody(element).map(rootOf))) {
    observer.observe(root, { attributes: true, childList: true, subtree: true });
  }
  return observer;
}

/** How far from the pointer the accepting button stays, in pixels. */
const CLEARANCE = 16;

/** Moves the dialog a little if need be, so that clicking on in one spot cannot accept it. */
function avoidPointer(dialog: HTMLElement, confirm: HTMLElement): void {
  const { clientX: x = NaN, clientY: y = NaN } = pointerPlace() ?? {};
  const { left, right, top, bottom } = boxOf(confirm);
  const [up, down] = [bottom + CLEARANCE - y, y - top + CLEARANCE];
  const isUnder = up > 0 && down > 0 && x > left - CLEARANCE && x < right + CLEARANCE;
  if (isUnder) dialog.style.translate = `0 ${(up < down ? -up : down) / zoomOf(dialog)}px`;
}

/** Asks in a modal dialog, which closes by itself once a change to the page makes it `isMoot`. */
export async function askInDialog(
  wording: Wording,
  button: HTMLElement,
  isMoot: (changes: MutationRecord[]) => boolean,
): Promise<Outcome> {
  let finish!: (outcome: Outcome) => void;
  const finished = new Promise<Outcome>((resolve) => (finish = resolve));

  const parts = createDialog(wording, button);
  const { dialog } = parts;
  adoptLook(dialog, button);
  const releaseInput = captureInput(dialog, (event) => {
    const isAccepted = answerOf(event, parts);
    if (isAccepted !== undefined) finish(isAccepted ? 'accepted' : 'declined');
  });
  dialog.onclose = () => finish('declined');
  // A morph may take the dialog out of a popover, and that fires no event.
  const observer = observeAround(button, (changes) => {
    // A simulated DOM empties its page as it closes, and nobody is left to tell.
    if (isClosed(dialog.ownerDocument)) return;
    if (!dialog.isConnected || isMoot(changes)) finish('interrupted');
  });

  try {
    hideNotice();
    closeMenuAround(button);
    parentForDialog(button).append(dialog);
    // jsdom has a `<dialog>` without its methods.
    if (dialog.showModal) dialog.showModal();
    else dialog.setAttribute('open', '');
    avoidPointer(dialog, parts.confirm);
    parts.cancel.focus();
    return await finished;
  } finally {
    releaseInput();
    observer.disconnect();
    dialog.close?.();
    dialog.remove();
    (safely(button) as HTMLElement).focus();
  }
}
