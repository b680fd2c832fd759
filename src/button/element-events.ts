import { hide, listen, originOf, unlessCancelled } from '../dom/listeners.js';
import { rootOf } from '../dom/nodes.js';
import { buttonIn, buttonOf, isButton } from './button.js';
import { buttonNamedBy } from './labels.js';

/** A click on one of these inside a label is not a click on the label. */
const INTERACTIVE = /^(label|a|button|input|select|textarea|details)$/;

/** Turns a click on the element itself into one on its control, which is all that listeners hear. */
function passClickOn(event: MouseEvent): void {
  const button = originOf(event);
  // As on a native button, only a mouse event is a press.
  if (!isButton(button) || !('clientX' in event)) return;
  hide(event);

  // The copy must bubble to reach the element's listeners, even if it goes no further.
  const stop = (copy: Event): unknown => event.bubbles || copy.stopPropagation();
  button.addEventListener('click', stop);
  const wasCancelled = !button.control.dispatchEvent(copyOfClick(event));
  button.removeEventListener('click', stop);
  // A native button keeps its clicks from a link, a label or a summary around it.
  if (wasCancelled || button.closest('a,label,summary')) event.preventDefault();
}

/** A click that a button acts on, with the place and the modifier keys of `event`. */
export function copyOfClick(event: UIEvent): MouseEvent {
  const alwaysTrue: unknown[] = ['bubbles', 'cancelable', 'composed'];
  const init = new Proxy(event, {
    get: (_, name): unknown => alwaysTrue.includes(name) || Reflect.get(event, name),
  });
  return new MouseEvent('click', init);
}

/** A browser ignores a `<label for>` that names the element, so this presses the control. */
function followLabel(event: MouseEvent, root: Node): void {
  const path = event.composedPath() as HTMLLabelElement[];
  const label = path.find(({ localName }) => INTERACTIVE.test(localName));
  const button = label?.localName === 'label' && rootOf(label) === root && buttonNamedBy(label);
  if (!button) return;
  unlessCancelled(event, () => {
    button.focus();
    button.click();
  });
}

/** Repeats on the element an event of its control that does not bubble. */
function repeatOnElement(event: Event, root: Node): void {
  const button = buttonOf(event.target as Node);
  if (!button || rootOf(button) !== root) return;
  const { type, cancelable, relatedTarget } = event as FocusEvent;
  if (!button.dispatchEvent(new FocusEvent(type, { cancelable, relatedTarget }))) {
    event.preventDefault();
  }
}

export function passToControl(event: MouseEvent, root: Node): void {
  if (buttonIn(event)) passClickOn(event);
  else followLabel(event, root);
}

export function repeatControlEvents(target: EventTarget, root: Node): void {
  for (const type of ['focus', 'blur', 'invalid']) {
    listen(target, type, (event) => repeatOnElement(event, root));
  }
}
