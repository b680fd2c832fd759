import type { Button } from '../core/button.js';
import { swallow } from '../core/listeners.js';
import { settings } from '../core/settings.js';
import { confirmInDialog } from './confirm-dialog.js';

/** After `repeating` the press, a button stays `accepted` for the submission that may follow. */
type Stage = 'asking' | 'repeating' | 'accepted';

const stages = new WeakMap<Button, Stage>();

async function ask(button: Button, repeat: () => void): Promise<void> {
  stages.set(button, 'asking');
  let accepted: boolean;
  try {
    const confirm = settings().confirm ?? confirmInDialog;
    accepted = (await confirm(button.getAttribute('confirm')!, button)) && button.isConnected;
  } finally {
    stages.delete(button);
  }
  if (!accepted) return;

  stages.set(button, 'repeating');
  repeat();
  if (stages.has(button)) stages.set(button, 'accepted');
}

/** Whether this click or submission still has to be confirmed. */
export function needsConfirming(button: Button, event: Event): boolean {
  const stage = stages.get(button);
  if (event.type === 'submit' && (stage === 'repeating' || stage === 'accepted')) {
    stages.delete(button);
    return false;
  }
  return stage !== 'repeating' && !!button.getAttribute('confirm')?.trim();
}

/** Holds the event back, and calls `repeat` once if the user accepts. */
export function confirmFirst(button: Button, event: Event, repeat: () => void): void {
  swallow(event);
  if (stages.get(button) !== 'asking') void ask(button, repeat);
}
