// A listener that sets a button's content during a press means to change its label, as it would on
// a native button. That must not take away what makes the request: a control that the page wrote,
// and a button-to's hidden inputs. They are kept unless the new content brings its own.
import { contentOf, findPart, labelHolderOf, partOf } from '../dom/parts.js';
import type { Control } from '../guard/wrapper.js';
import { type Button, hiddenInputsOf } from './button.js';
import { canBeControl, gatherSiblings, hasVisibleContent, readContent } from './content.js';

/** What was kept when the page cleared a button, until the new content has arrived. */
interface KeptNodes {
  authored?: Control;
  inputs: Element[];
  hadLabel: boolean;
}

/** The control of each button that is being pressed. */
const pressedControls = new WeakMap<Button, Control>();
/** The buttons whose label was once set in a press. Setting it back must keep the same nodes. */
const relabelled = new WeakSet<Button>();
const keptNodes = new WeakMap<Button, KeptNodes>();

export function notePress(button: Button): void {
  pressedControls.set(button, button.control);
  setTimeout(() => pressedControls.delete(button));
}

function hasLabel(button: Button): boolean {
  return hasVisibleContent(readContent(button).authored ?? button);
}

/** Drops the kept nodes that the new content replaces, and moves the new label into the control. */
function mergeWithNewContent(button: Button, { authored, inputs }: KeptNodes): void {
  const present = hiddenInputsOf(button);
  const old = present.filter((input) => inputs.includes(input));
  if (old.length < present.length) for (const input of old) input.remove();

  if (authored?.parentNode !== button) return;
  const isReplaced = contentOf(button).some((node) => node !== authored && canBeControl(node));
  if (isReplaced) authored.replaceWith(...contentOf(authored));
  else gatherSiblings(authored, authored);
}

function keepRequestNodes(button: Button, next: (Node | string)[]): KeptNodes {
  const earlier = keptNodes.get(button);
  if (earlier) mergeWithNewContent(button, earlier);
  const kept = {
    authored: readContent(button).authored,
    inputs: hiddenInputsOf(button).filter((input) => !next.includes(input)),
    hadLabel: earlier?.hadLabel || hasLabel(button),
  };
  keptNodes.set(button, kept);
  return kept;
}

/** The icons and the label's wrapper stay: WebKit drops a click whose target has left the page. */
function emptyControl(control: Element): void {
  for (const node of contentOf(control)) node.remove();
  findPart(labelHolderOf(control), 'text')?.remove();
}

/** Makes room for the `next` content. A made control always stays, as it may be focused or held. */
export function clearContent(button: Button, next: (Node | string)[]): void {
  if (pressedControls.has(button)) relabelled.add(button);
  const kept = relabelled.has(button) ? keepRequestNodes(button, next) : undefined;
  const control = kept?.authored ?? findPart(button, 'control');
  for (const child of [...button.childNodes]) if (child !== control) child.remove();
  if (control) emptyControl(control);
  button.append(...(kept?.inputs ?? []));
}

function finishRelabel(button: Button, kept: KeptNodes): void {
  mergeWithNewContent(button, kept);
  const isLabelled = hasLabel(button);
  // The page has emptied the label, and may write the new one much later.
  if (!isLabelled && kept.hadLabel) return;
  keptNodes.delete(button);
  // There was no label to change, so the page meant to remove the inputs.
  if (!isLabelled) for (const input of kept.inputs) input.remove();
}

/** Call it in each update. Sooner is too soon: jQuery first empties an element and then fills it. */
export function settleLabel(button: Button): void {
  const kept = keptNodes.get(button);
  if (kept) finishRelabel(button, kept);

  // An authored control counts only while it is the one child. So what a listener has put beside
  // it, a spinner say, goes into it.
  const control = pressedControls.get(button);
  if (control?.parentNode === button && !partOf(control) && !readContent(button).authored) {
    gatherSiblings(control, control);
  }
}
