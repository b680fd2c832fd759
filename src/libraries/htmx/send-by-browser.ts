import { unshadowed } from '../../dom/nodes.js';
import { TemporaryEdits } from '../../dom/temporary-edits.js';
import { submitterAttribute } from '../../guard/press.js';
import { followBrowser } from '../../guard/senders/browser.js';
import type { Submission } from '../../guard/submission.js';
import { fieldOf } from '../../request/fields.js';
import { createInput } from '../../request/form-writer.js';
import type { PlannedRequest } from '../../request/plan.js';
import { writtenOf } from '../../request/written-request.js';

/** Sends what a library has taken over and must not send, as the browser would have. */
export function sendByBrowser(submission: Submission, { action, method }: PlannedRequest): void {
  const form = submission.form!;
  const { submitter } = submission;
  const edits = new TemporaryEdits();
  submission.writer?.takeBack();
  edits.setAttribute(form, 'action', action);
  edits.setAttribute(form, 'method', method === 'get' ? method : 'post');
  for (const name of ['target', 'enctype']) {
    edits.setAttribute(form, name, submitterAttribute(submission, name));
  }
  writtenOf(submission)?.write();
  const pair = submitter?.name ? createInput(form, fieldOf(submitter)) : undefined;
  if (pair) unshadowed(form).append(pair);
  unshadowed(form).submit();
  pair?.remove();
  followBrowser(submission, method === 'get' ? method : 'post', false);
  edits.undo();
}
