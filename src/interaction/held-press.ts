import { type Button, buttonIn } from '../control/button.js';
import { listen, swallow } from '../core/listeners.js';
import { partOf } from '../core/parts.js';
import { recordOf } from '../question/record.js';
import { copyOfClick } from './element-events.js';

/**
 * A press between down and up. A browser sends no click if the node that was pressed has left the
 * page meanwhile, as a label does when it changes, and a made control does in every morph.
 */
class HeldPress {
  readonly button: Button;
  /** The event that ended the press, if that was on the button. */
  release?: UIEvent;
  readonly #observer: MutationObserver;
  #record: string;
  #hasLostNodes = false;
  /** A made control that has stayed in place shows that there was no morph. */
  #mayBeMorphed = false;

  constructor(button: Button) {
    const { control } = button;
    this.button = button;
    this.#record = recordOf(button);
    this.#observer = new MutationObserver((changes) => {
      const removed = changes.flatMap(({ removedNodes }) => [...removedNodes]);
      this.#hasLostNodes ||= removed.length > 0;
      this.#mayBeMorphed ||= removed.includes(control);
    });
    this.#observer.observe(button, { childList: true, subtree: true });

    // An authored control stays through a morph. What the press itself sets off, such as the
    // `change` of the field that it leaves, has happened by the next task and is no morph.
    if (partOf(control)) return;
    setTimeout(() => {
      if (!this.#mayBeMorphed) this.#record = recordOf(button);
      this.#mayBeMorphed = true;
    });
  }

  get isForAnotherRecord(): boolean {
    return this.#mayBeMorphed && this.#record !== recordOf(this.button);
  }

  get needsClick(): boolean {
    // Cancelling `keyup` keeps Space from pressing a button; cancelling `mouseup` does nothing.
    const isCancelled = this.release?.type === 'keyup' && this.release.defaultPrevented;
    return this.#hasLostNodes && !isCancelled && !this.isForAnotherRecord;
  }

  end(): void {
    this.#observer.disconnect();
  }
}

let held: HeldPress | undefined;

function hold(button?: Button): void {
  held?.end();
  held = button && new HeldPress(button);
}

/** Waits for the browser's own click, which follows in the same task, and else supplies one. */
function onRelease(event: UIEvent): void {
  const press = held;
  if (!press) return;
  if (buttonIn(event) === press.button) press.release = event;
  setTimeout(() => {
    if (held !== press) return;
    hold();
    if (press.release && press.needsClick) {
      press.button.control.dispatchEvent(copyOfClick(press.release));
    }
  });
}

function onClick(event: MouseEvent): void {
  if (!held?.release || buttonIn(event) !== held.button) return;
  if (held.isForAnotherRecord) swallow(event);
  hold();
}

/** Sees to it that each press of a button gives one click, whatever happens to its label. */
export function listenForHeldPresses(target: EventTarget): void {
  listen(target, 'pointerdown', (event: PointerEvent) =>
    hold(event.isTrusted && event.button === 0 ? buttonIn(event) : undefined),
  );
  listen(target, 'pointercancel', () => hold());
  // A tap's click follows its `mouseup`, which comes a task later than its `pointerup`.
  listen(
    target,
    'pointerup',
    (event: PointerEvent) => event.pointerType === 'mouse' && onRelease(event),
  );
  listen(target, 'mouseup', onRelease);
  listen(target, 'keydown', (event: KeyboardEvent) => {
    if (event.key !== ' ' || event.repeat || !event.isTrusted) return;
    const button = buttonIn(event);
    hold(button?.control.localName === 'a' ? undefined : button);
  });
  listen(target, 'keyup', (event: KeyboardEvent) => event.key === ' ' && onRelease(event));
  listen(target, 'click', onClick);
}
