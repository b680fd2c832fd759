// Tells what the user does from what a script does by itself. `isTrusted` is not enough: a submit
// event has it after `requestSubmit()` too, and a key handler may call `click()`.
import { type GesturePart, gesturePartOf } from './gestures.js';
import { listen, originOf } from './listeners.js';

/** A click, a key or a changed field. */
export interface UserInput extends GesturePart {
  event: Event;
  origin: HTMLElement;
}

let latest: UserInput | undefined;
let replayed: UserInput | undefined;

/** The input that the running code is answering, if there is one. */
export function currentInput(): UserInput | undefined {
  return replayed ?? (latest?.event.currentTarget ? latest : undefined);
}

/** Runs `action` as the answer to an input whose event is over. */
export function onBehalfOf(input: UserInput | undefined, action: () => void): void {
  replayed = input;
  try {
    action();
  } finally {
    replayed = undefined;
  }
}

export function inputOf(event: Event, origin: HTMLElement): UserInput {
  return { event, origin, ...gesturePartOf(event) };
}

export function noteInput(event: Event): void {
  if (!event.isTrusted) return;
  // A closed shadow root knows better than the window where its event began.
  if (latest?.event === event) latest.origin = originOf(event);
  if (latest?.event.currentTarget) return;
  const input = (latest = inputOf(event, originOf(event)));
  setTimeout(() => latest === input && (latest = undefined));
}

/** In a form with no button, the browser answers Enter with a submit event once the key's is over. */
export function noteImplicitSubmit(event: SubmitEvent): void {
  const key = latest?.event as KeyboardEvent | undefined;
  const isEnter = key?.type === 'keypress' && key.key === 'Enter' && !key.currentTarget;
  if (isEnter && latest!.origin.localName === 'input') latest!.event = event;
}

/** Clicks and submit events are noted by the guard's steps. */
export function trackUserInput(target: EventTarget): void {
  for (const type of ['keydown', 'keypress', 'keyup', 'change']) {
    listen(target, type, noteInput);
  }
}
