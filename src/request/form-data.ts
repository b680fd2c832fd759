// Real fields serve whoever reads a form during its submit event. This serves those who read it
// later, and libraries that send it elsewhere than it says.
import { countOf, type Entry, fieldOf, fieldsOf, replaceEntries } from './fields.js';
import { isHosted } from './form-store.js';
import { addedFields } from './form-writer.js';
import {
  addedBy,
  applyRequest,
  type PlannedRequest,
  planRequest,
  type Route,
  type Source,
} from './plan.js';
import { intentOf } from '../guard/wrapper.js';
import { buttonBehind } from '../guard/scope.js';
import { Submission } from '../guard/submission.js';

function isWrittenAs(submission: Submission | undefined, request: PlannedRequest): boolean {
  return (
    !!submission?.written.isInForm &&
    JSON.stringify(submission.written.request!.fields) === JSON.stringify(request.fields)
  );
}

function currentSource(form: HTMLFormElement, submitter: HTMLButtonElement | null): Source {
  const button = buttonBehind(form, submitter);
  return { form, submitter, intent: intentOf(button) };
}

/** Whether the data was read as `new FormData(form, submitter)`, with this submission's submitter. */
function hasSubmitter(data: FormData, { form, submitter }: Submission): boolean {
  const field = submitter?.name && fieldOf(submitter);
  return !!field && countOf([...data], field) > countOf(fieldsOf(form!), field);
}

export function completeFormData(form: HTMLFormElement, data: FormData): void {
  const pending = Submission.pendingAt(form);
  const added = addedFields(form);
  if (pending?.written.request && !pending.written.isInForm && hasSubmitter(data, pending)) {
    const carried = pending.written.carriedField ? [pending.written.carriedField] : added;
    replaceEntries(data, applyRequest([...data], pending.written.request, carried));
  } else if (pending?.written.isInForm || isHosted(form)) {
    // A listener may have changed the button. And a form in a host exists only for its buttons, so
    // it has the host's fields whenever it is read.
    const request = pending?.written.isInForm
      ? pending.written.plan(currentSource(form, pending.submitter))
      : planRequest(currentSource(form, null), added);
    if (request.query.length || !isWrittenAs(pending, request)) {
      replaceEntries(data, applyRequest([...data], request, added));
    }
  }
}

/**
 * The request for a library's own route, and the data that the library has read made to match it.
 * Without a submission the library is acting by itself, on a change or a timer say.
 */
export function reroute(
  form: HTMLFormElement,
  submission: Submission | undefined,
  route: Route,
  entries: Entry[],
): { request: PlannedRequest; entries: Entry[] } {
  const added = addedFields(form);
  const unpressed = currentSource(form, null);
  if (!submission?.written.isInForm) submission?.written.takeBack();
  const request = planRequest(submission?.source ?? unpressed, added, route);
  if (isWrittenAs(submission, request)) return { request, entries };

  // It may have read the form at any time, so the data may hold the fields of any of these.
  const carried = [submission?.written.request, planRequest(unpressed, added)].flatMap(addedBy);
  return { request, entries: applyRequest(entries, request, [...added, ...carried]) };
}
