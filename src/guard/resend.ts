// A browser gives no sign of a download, so a form can stay guarded long after its request is over.
// A different request is then the user's to decide.
import { safely } from '../dom/nodes.js';
import { labelFor } from '../dom/settings.js';
import { currentInput } from '../dom/user-input.js';
import { askUser } from '../dialog/ask-user.js';
import type { Press } from './press.js';
import { Submission } from './submission.js';

/** Before this, a second press is haste, not a second errand. */
const WAITING_TIME = 2000;

const QUESTION = 'Your last request may still be under way. Send this one as well?';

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
  const question = labelFor(safely(about), 'resend', QUESTION);
  if (!(await askUser(question, about).finally(() => asking.delete(earlier)))) return;
  earlier.end();
  repeat();
}
