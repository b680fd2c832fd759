// A gesture is one click with those that the browser counts on from it, or one key with its repeats.
// The count runs on across a page load, so no clock is needed.
import { listen } from './listeners.js';

export interface Gesture {
  /** What it began on, with the ancestors. Empty if it began in an earlier page. */
  path: EventTarget[];
  /** The event that it began with. */
  first?: Event;
}

/** The gesture that an event belongs to. */
export interface GesturePart {
  gesture: Gesture;
  /** Whether it is a later click or a key's repeat. */
  isRest: boolean;
}

/** Some systems repeat these too, while the user clicks. */
const MODIFIER = /^(Shift|Control|Alt|Meta)/;

let latest: Gesture = { path: [] };
/** The one before the latest press of a pointer, which the click of that press may continue. */
let beforePointer = latest;
let pointerDown: PointerEvent | undefined;
let isKeyHeld = false;

const isKey = ({ first }: Gesture): boolean => first?.type === 'keydown';

/** Whether a mouse event continues a series of clicks. A key in between ends the series. */
export function isSecondClick(event: Event): boolean {
  return (event as UIEvent).detail > 1 && !isKey(beforePointer);
}

export function gesturePartOf(event: Event): GesturePart {
  if (isSecondClick(event)) return { gesture: beforePointer, isRest: true };
  return { gesture: latest, isRest: isKeyHeld && !(event as UIEvent).detail };
}

/** Where the user pressed, unless a key has been pressed since. */
export function pointerPlace(): PointerEvent | undefined {
  return isKey(latest) ? undefined : pointerDown;
}

function noteDown(event: Event): void {
  const { repeat, key = '', isTrusted } = event as KeyboardEvent;
  if (!isTrusted || MODIFIER.test(key)) return;
  isKeyHeld = !!repeat;
  if (repeat) return;
  // A closed shadow root hears the event after the window, and knows more of its path.
  if (event.type === 'pointerdown' && event !== pointerDown) {
    beforePointer = latest;
    pointerDown = event as PointerEvent;
  }
  latest = { path: event.composedPath(), first: event };
}

export function trackGestures(target: EventTarget): void {
  for (const type of ['pointerdown', 'keydown']) listen(target, type, noteDown);
  listen(target, 'keyup', () => (isKeyHeld = false));
  // A pointer event has no count, so only this one shows that the series goes on.
  listen(target, 'mousedown', (event) => isSecondClick(event) && (latest = beforePointer));
}
