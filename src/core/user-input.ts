// Tells what the user does from what a script does by itself. `isTrusted` is not enough: a submit
// event has it after `requestSubmit()` too, and a key handler may call `click()`.
import { listen, originOf } from './listeners.js';

/** A click, a key or a changed field. */
export interface UserInput {
  event: Event;
  origin: HTMLElement;
}

let latest: UserInput | undefined;
let replayed: UserInput | undefined;

/** The browser answers Enter after its `keypress` event is over. */
function isBeingHandled({ event }: UserInput): boolean {
  return !!event.currentTarget || event.type === 'keypress';
}

/** The input that the running code is answering, if there is one. */
export function currentInput(): UserInput | undefined {
  return replayed ?? (latest && isBeingHandled(latest) ? latest : undefined);
}

/** Runs `action` as the answer to an input whose event is over. */
export function onBehalfOf(input: UserInput, action: () => void): void {
  replayed = input;
  try {
    action();
  } finally {
    replayed = undefined;
  }
}

function noteInput(event: Event): void {
  if (!event.isTrusted) return;
  // A closed shadow root knows better than the window where its event began.
  if (latest?.event === event) latest.origin = originOf(event);
  if (latest?.event.currentTarget) return;
  const input = (latest = { event, origin: originOf(event) });
  setTimeout(() => latest === input && (latest = undefined));
}

export function trackUserInput(target: EventTarget): void {
  for (const type of ['click', 'keydown', 'keypress', 'keyup', 'change']) {
    listen(target, type, noteInput);
  }
}
