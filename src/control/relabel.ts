// A listener that sets a button's content in a press means to change its label. So the control that
// the page wrote and a button-to's hidden inputs, which make the request, are spared.
import { contentOf, findPart, labelHolderOf, partOf } from '../core/parts.js';
import { type Button, type Control, hiddenInputsOf } from './button.js';
import { canBeControl, gatherSiblings, readContent } from './content.js';

/** What was kept when the page set a button's content, until that content shows what was meant. */
interface Spared {
  authored?: Control;
  inputs: Element[];
  hadLabel: boolean;
}

/** The control of each button that is being pressed. */
const pressed = new WeakMap<Button, Control>();
/** Those whose label was set in a press. It will be set back, and that must spare the same. */
const relabelled = new WeakSet<Button>();
const sparedIn = new WeakMap<Button, Spared>();

export function notePress(button: Button): void {
  pressed.set(button, button.control);
  setTimeout(() => pressed.delete(button));
}

function hasLabel(button: Button): boolean {
  return readContent(readContent(button).authored ?? button).isVisible();
}

/** Drops what the new content has brought a replacement for, and puts the rest together. */
function mergeSpared(button: Button, { authored, inputs }: Spared): void {
  const present = hiddenInputsOf(button);
  const old = present.filter((input) => inputs.includes(input));
  if (old.length < present.length) for (const input of old) input.remove();

  if (authored?.parentNode !== button) return;
  const isReplaced = contentOf(button).some((node) => node !== authored && canBeControl(node));
  if (isReplaced) authored.replaceWith(...contentOf(authored));
  else gatherSiblings(authored, authored);
}

function spare(button: Button, next: (Node | string)[]): Spared {
  const earlier = sparedIn.get(button);
  if (earlier) mergeSpared(button, earlier);
  const spared = {
    authored: readContent(button).authored,
    inputs: hiddenInputsOf(button).filter((input) => !next.includes(input)),
    hadLabel: earlier?.hadLabel || hasLabel(button),
  };
  sparedIn.set(button, spared);
  return spared;
}

/** The icons and the label's wrapper stay: WebKit drops a click whose target has left the page. */
function emptyControl(control: Element): void {
  for (const node of contentOf(control)) node.remove();
  findPart(labelHolderOf(control), 'text')?.remove();
}

/** Makes room for the `next` content. A made control always stays, as it may be focused or held. */
export function clearContent(button: Button, next: (Node | string)[]): void {
  if (pressed.has(button)) relabelled.add(button);
  const spared = relabelled.has(button) ? spare(button, next) : undefined;
  const control = spared?.authored ?? findPart(button, 'control');
  for (const child of [...button.childNodes]) if (child !== control) child.remove();
  if (control) emptyControl(control);
  button.append(...(spared?.inputs ?? []));
}

function settleSpared(button: Button, spared: Spared): void {
  mergeSpared(button, spared);
  const isLabelled = hasLabel(button);
  // A label that was emptied may be filled much later.
  if (!isLabelled && spared.hadLabel) return;
  sparedIn.delete(button);
  // With no label before or after, the inputs are all that the page can have meant to remove.
  if (!isLabelled) for (const input of spared.inputs) input.remove();
}

/** This waits for the update, because jQuery and others first empty an element and then fill it. */
export function settleLabel(button: Button): void {
  const spared = sparedIn.get(button);
  if (spared) settleSpared(button, spared);

  // With a spinner added beside it, an authored control would no longer count as one.
  const control = pressed.get(button);
  if (control?.parentNode === button && !partOf(control) && !readContent(button).authored) {
    gatherSiblings(control, control);
  }
}
