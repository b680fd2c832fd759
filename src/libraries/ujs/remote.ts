import { isForm } from '../../dom/nodes.js';
import { Submission } from '../../guard/submission.js';
import { wrapperOf } from '../../guard/wrapper.js';
import { CANCELLED, followRequest, PAGE_LEAVES } from '../shared/follow.js';

/** Follows the request of a form, link or button that has `data-remote`, until `done` says whether it was cancelled. */
export function followRemote(
  sender: Element,
  method: string,
  request: XMLHttpRequest,
  done: PromiseLike<boolean | undefined>,
): void {
  const submission = Submission.pendingAt(isForm(sender) ? sender : (wrapperOf(sender) ?? sender));
  // Turbolinks answers with a script that visits this address.
  const result = (isCancelled?: boolean): unknown =>
    isCancelled ? CANCELLED : request.getResponseHeader('X-Xhr-Redirect') && PAGE_LEAVES;
  if (submission) followRequest(submission, method, Promise.resolve(done).then(result));
}
