// A browser gives no sign of a download, so a form can stay guarded long after its request is over.
// A different request is then the user's to decide.
import { askUser } from '../dialog/ask-user.js';
import { labelFor } from '../dom/labels.js';
import { currentInput } from '../dom/user-input.js';
import { WAITING_TIME } from './durations.js';
import type { Press } from './press.js';
import { Submission } from './submission.js';

const asking = new WeakSet<Submission>();

/** Whether the user is to be asked about this press of a guarded form. */
export function mayResend(press: Press): boolean {
  const earlier = Submission.latestAt(press.form);
  if (earlier?.leftAt === undefined || !currentInput()) return false;
  const hasWaited = earlier.view.performance.now() - earlier.leftAt >= WAITING_TIME;
  return hasWaited && !earlier.isSameRequest(press);
}

/** If the user agrees, ends the earlier submission and calls `repeat`. */
export async function askToResend(
  { form, button, submitter }: Press,
  repeat: () => void,
): Promise<void> {
  const earlier = Submission.latestAt(form)!;
  if (asking.has(earlier)) return;
  asking.add(earlier);
  const about = button ?? submitter ?? currentInput()!.origin;
  const question = labelFor(about, 'resend');
  if (!(await askUser(question, about).finally(() => asking.delete(earlier)))) return;
  earlier.end();
  repeat();
}
