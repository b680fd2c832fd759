import { buttonOf } from '../../button/button.js';
import { isForm } from '../../dom/nodes.js';
import { Submission } from '../../guard/submission.js';
import { followRequest, PAGE_LEAVES } from '../shared/follow.js';

/** Follows the request of a form, link or button that has `data-remote`, until `done` settles. */
export function followRemote(
  sender: Element,
  method: string,
  request: XMLHttpRequest,
  done: PromiseLike<unknown>,
): void {
  const submission = Submission.pendingAt(isForm(sender) ? sender : buttonOf(sender));
  // Turbolinks answers with a script that visits this address.
  const result = (): unknown => request.getResponseHeader('X-Xhr-Redirect') && PAGE_LEAVES;
  if (submission) followRequest(submission, method, Promise.resolve(done).then(result));
}
