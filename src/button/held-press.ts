import { type Change, changeSince, isOtherRequest } from '../confirm/change.js';
import { type Snapshot, snapshotOf } from '../confirm/snapshot.js';
import { withdraw } from '../confirm/withdraw.js';
import { boxOf } from '../dom/boxes.js';
import { listen, swallow } from '../dom/listeners.js';
import { rootOf } from '../dom/nodes.js';
import { inputOf, onBehalfOf } from '../dom/user-input.js';
import { type Button, buttonIn } from './button.js';
import { copyOfClick } from './element-events.js';

/**
 * A press between down and up. A browser sends no click if the node that was pressed has left the
 * page meanwhile, as a label does when it changes, and a made control does in every morph.
 */
class HeldPress {
  readonly button: Button;
  /** The event that ended the press, if that was on the button. */
  release?: UIEvent;
  /** What has made the button stand for another record. */
  change?: Change;
  readonly #observer: MutationObserver;
  #snapshot: Snapshot;
  #hasLostNodes = false;
  #hasLostControl = false;
  /** While the page is answering the press itself: the nodes that it has touched. */
  #touched?: Node[];

  constructor(button: Button) {
    const { control } = button;
    this.button = button;
    this.#snapshot = snapshotOf(button);
    this.#observer = new MutationObserver((changes) => {
      for (const { target, removedNodes } of changes) {
        this.#touched?.push(target);
        if (!removedNodes.length || !button.contains(target)) continue;
        this.#hasLostNodes = true;
        this.#hasLostControl ||= [...removedNodes].includes(control);
      }
    });
    this.#observer.observe(rootOf(button), { attributes: true, childList: true, subtree: true });
    this.#expectOwnEffects();
  }

  get needsClick(): boolean {
    return this.#hasLostNodes;
  }

  /** Cancelling `keyup` keeps Space from pressing a button; cancelling `mouseup` does nothing. */
  get isCancelled(): boolean {
    return !this.release || (this.release.type === 'keyup' && this.release.defaultPrevented);
  }

  /** A tap moves focus only at its `mousedown`, long after it began. */
  onMouseDown(): void {
    if (this.#touched) return;
    this.compare();
    this.#expectOwnEffects();
  }

  compare(): void {
    const change = changeSince(this.#snapshot, this.button);
    if (!change || this.change) return;
    const now = snapshotOf(this.button);
    if (this.#isOwnEffect(now)) this.#snapshot = now;
    else if (this.#meansOtherRecord(change, now)) this.change = change;
  }

  end(): void {
    this.#observer.disconnect();
  }

  /** Outside a list, only the button's own request counts. Its question is yet to be asked. */
  #meansOtherRecord({ of }: Change, now: Snapshot): boolean {
    const isInList = this.#snapshot.list ?? now.list;
    return isInList ? of === 'request' || of === 'row' : isOtherRequest(this.#snapshot, now);
  }

  /** What the press sets off, such as the `change` of the field that it leaves, is over by the next task. */
  #expectOwnEffects(): void {
    this.#touched = [];
    setTimeout(() => {
      if (this.#touched?.length) this.compare();
      this.#touched = undefined;
    });
  }

  /** A morph gives itself away by replacing a made control, or by touching the other rows. */
  #isOwnEffect({ list = this.#snapshot.list }: Snapshot): boolean {
    const row = list?.row;
    const isInOtherRow = (node: Node): boolean =>
      contains(row?.parentNode, node) && !contains(row, node);
    return !!this.#touched && !this.#hasLostControl && !this.#touched.some(isInOtherRow);
  }
}

/** A row may be a form, whose fields hide its members. */
function contains(parent: Node | null | undefined, node: Node): boolean {
  return !!parent && Node.prototype.contains.call(parent, node);
}

let held: HeldPress | undefined;

function hold(button?: Button): void {
  held?.end();
  held = button && new HeldPress(button);
}

/** Ends the press, and says whether it may have its click. If not, it tells the user why. */
function conclude({ button, change }: HeldPress): boolean {
  hold();
  if (change) withdraw(button, change, boxOf(button));
  return !change;
}

/** Waits for the browser's own click, which follows in the same task, and else supplies one. */
function onRelease(event: UIEvent): void {
  const press = held;
  if (!press) return;
  if (buttonIn(event) === press.button) {
    if (!press.release) press.compare();
    press.release = event;
  }
  setTimeout(() => {
    if (held !== press) return;
    if (press.isCancelled || !press.needsClick) return hold();
    press.compare();
    if (!conclude(press)) return;
    const { control } = press.button;
    const click = copyOfClick(press.release!);
    onBehalfOf(inputOf(click, control), () => control.dispatchEvent(click));
  });
}

export function finishHeldPress(event: MouseEvent): void {
  if (held?.release && buttonIn(event) === held.button && !conclude(held)) swallow(event);
}

/** Sees to it that each press of a button gives one click, whatever happens to its label. */
export function listenForHeldPresses(target: EventTarget): void {
  listen(target, 'pointerdown', (event: PointerEvent) =>
    hold(event.isTrusted && event.button === 0 ? buttonIn(event) : undefined),
  );
  listen(target, 'pointercancel', () => hold());
  listen(target, 'mousedown', () => held?.onMouseDown());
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
}
