import { emit } from '../dom/events.js';
import { listen } from '../dom/listeners.js';
import { showState, type Wrapper } from '../guard/wrapper.js';
import { type Fault, intentOf } from './intent.js';

const logged = new WeakMap<Wrapper, string>();

function messageOf(button: Wrapper, fault: Fault | undefined): string | undefined {
  return fault && `<${button.localName}>: "${fault[0]}" ${fault[1]}.`;
}

/** Logs a fault once, for as long as it lasts. */
export function logFault(button: Wrapper, fault: Fault | undefined): void {
  const message = messageOf(button, fault);
  if (!message) return void logged.delete(button);
  if (logged.get(button) === message) return;

  logged.set(button, message);
  const logIfItLasts = (): void => {
    if (messageOf(button, intentOf(button).fault) === message) console.error(message, button);
    else button[showState]();
  };
  // A form that is missing now may come later in the page.
  const page = button.ownerDocument;
  if (page.readyState === 'loading') listen(page, 'DOMContentLoaded', logIfItLasts);
  else queueMicrotask(logIfItLasts);
}

/** Tells the page that a press was refused. */
export function reportRefusal(button: Wrapper, fault: Fault): void {
  logFault(button, fault);
  emit(button, 'app-error', { attribute: fault[0], message: messageOf(button, fault)! });
}
