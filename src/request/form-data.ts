// Real fields serve whoever reads a form during its submit event. This serves those who read it
// later, and libraries that send it elsewhere than it says.
import type { RequestWriting } from '../guard/request-writer.js';
import { buttonBehind } from '../guard/scope.js';
import { Submission } from '../guard/submission.js';
import { isWrapper } from '../guard/wrapper.js';
import { countOf, type Entry, fieldOf, fieldsOf, replaceEntries } from './fields.js';
import { isHosted } from './form-store.js';
import { addedEntries, addedFields, pageElementsOf } from './form-writer.js';
import { intentOf } from './intent.js';
import {
  addedBy,
  applyRequest,
  type PlannedRequest,
  planRequest,
  type Route,
  type Source,
} from './plan.js';
import { writtenOf, WrittenRequest } from './written-request.js';

function isWrittenAs(written: WrittenRequest | undefined, request: PlannedRequest): boolean {
  return (
    !!written?.isInForm &&
    JSON.stringify(written.request!.fields) === JSON.stringify(request.fields)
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

function completeData(form: HTMLFormElement, data: FormData): void {
  const pending = Submission.pendingAt(form);
  const written = writtenOf(pending);
  const added = addedEntries(form);
  if (written?.request && !written.isInForm && hasSubmitter(data, pending!)) {
    const carried = written.carriedField ? [written.carriedField] : added;
    written.readInputs();
    replaceEntries(data, applyRequest([...data], written.request, carried));
  } else if (written?.isInForm || isHosted(form)) {
    // A listener may have changed the button. And a form in a host exists only for its buttons, so
    // it has the host's fields whenever it is read.
    const request = written?.isInForm
      ? written.plan(currentSource(form, pending!.submitter))
      : planRequest(currentSource(form, null), addedFields(form));
    if (request.query.length || !isWrittenAs(written, request)) {
      replaceEntries(data, applyRequest([...data], request, added));
    }
  }
}

export const formWriting: RequestWriting = {
  // Any other press sends its form just as the page wrote it.
  writerFor: (press) =>
    isWrapper(press.button) || isHosted(press.form) ? new WrittenRequest(press) : undefined,
  completeData,
  pageElementsOf,
};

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
  const written = writtenOf(submission);
  if (written?.isInForm) written.readInputs();
  else written?.takeBack();
  const added = addedFields(form);
  const unpressed = currentSource(form, null);
  const request = planRequest(
    written?.source ?? { ...unpressed, submitter: submission?.submitter ?? null },
    added,
    route,
  );
  if (isWrittenAs(written, request)) return { request, entries };

  // It may have read the form at any time, so the data may hold the fields of any of these.
  const carried = [written?.request, planRequest(unpressed, added)].flatMap(addedBy);
  return { request, entries: applyRequest(entries, request, [...added, ...carried]) };
}
