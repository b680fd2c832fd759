import { listen, originOf } from '../../dom/listeners.js';
import { isForm, unshadowed } from '../../dom/nodes.js';
import { busyTimeout, endIfPageStays } from '../../guard/page-exit.js';
import { hasWrappers } from '../../guard/scope.js';
import { register } from '../../guard/senders/integration.js';
import { Submission } from '../../guard/submission.js';
import { controlOf, ownerOf } from '../../guard/wrapper.js';
import { writtenOf } from '../../request/written-request.js';
import { startRequest } from '../shared/follow.js';
import { methodLinks } from '../shared/method-links.js';
import { cancelIfItAsks } from '../shared/prefetch.js';
import { copyFrameContext, FRAME_TARGET } from './frames.js';
import { keepSubmitter } from './keep-submitter.js';
import { restoreSubmitter } from './true-submitter.js';
import '../active-storage/active-storage.js';

interface FetchOptions {
  method: string;
  body: FormData | URLSearchParams | null;
}

interface FetchResponse {
  response: Response;
  responseHTML: Promise<string | undefined>;
}

interface FormSubmission {
  formElement: HTMLFormElement;
  submitter?: Element;
}

/** The parts of its events' details that we read. Each event has only some of them. */
type TurboEvent = CustomEvent<{
  fetchOptions: FetchOptions;
  formSubmission: FormSubmission;
  fetchResponse?: FetchResponse;
  response?: Response;
  success?: boolean;
}>;

const links = methodLinks('a[data-turbo-method]');

function listenUntilEnd(
  submission: Submission,
  type: string,
  listener: (event: TurboEvent) => void,
): void {
  listen(submission.view, `turbo:${type}`, listener, submission.signal);
}

/** turbo-rails drops `_method` for a submitter with `formmethod`, in a listener on the form. */
function restoreMethod(submission: Submission, { body }: FetchOptions): void {
  const field = writtenOf(submission)?.request?.methodField;
  if (!field) return;
  const restore = (): void => body?.set(...field);
  unshadowed(submission.form!).addEventListener('turbo:submit-start', restore, { once: true });
}

function endWhenRendered(submission: Submission, event: TurboEvent): void {
  const { view, end } = submission;
  const fetchResponse = event.detail.fetchResponse!;
  const on = listenUntilEnd.bind(null, submission);
  on('render', end);
  on('frame-render', ({ detail }) => detail.fetchResponse === fetchResponse && end());
  on('frame-missing', ({ detail }) => detail.response === fetchResponse.response && end());
  on('before-visit', (visit) => setTimeout(() => visit.defaultPrevented && end()));
  fetchResponse.responseHTML.then((html) => {
    if (!html) end();
    else if (event.defaultPrevented) {
      // A stream, which Turbo renders at the next repaint, or a response that the page took over.
      view.requestAnimationFrame(() => view.requestAnimationFrame(end));
    } else endIfPageStays(submission);
  }, end);
}

/** Follows a submission from its `turbo:before-fetch-request` until the result has rendered. */
function follow(submission: Submission, options: FetchOptions): void {
  const { form, button, end } = submission;
  if (!submission.isLookedAfter) return end();
  startRequest(submission, options.method);
  const on = listenUntilEnd.bind(null, submission);
  const kept = button && submission.submitter && keepSubmitter(controlOf(button));
  if (kept) submission.onEnd(() => kept.restoreLabel());

  // The page may pause the request and never resume it.
  const unstarted = setTimeout(end, busyTimeout(submission.busyButton));
  let ours: FormSubmission | undefined;
  on('submit-start', ({ detail: { formSubmission } }) => {
    if (ours || formSubmission.formElement !== form) return;
    ours = formSubmission;
    clearTimeout(unstarted);
    kept?.undoStart(ours);
    if (ours.submitter === submission.submitter) restoreMethod(submission, options);
  });

  let hasResponse = false;
  on('before-fetch-response', (event) => {
    if (originOf(event) !== form) return;
    hasResponse = true;
    endWhenRendered(submission, event);
  });
  // This comes with the headers, long before a redirect's page, so it ends only what has no result.
  on('submit-end', ({ detail }) => {
    if (detail.formSubmission !== ours || (hasResponse && detail.fetchResponse)) return;
    // With neither a success nor a failure, another visit has cancelled it.
    if (detail.success === undefined) submission.abandon();
    else end();
  });
}

register({
  name: 'turbo',

  listen(view) {
    listen(view, 'turbo:before-fetch-request', (event: TurboEvent) => {
      const form = originOf(event);
      if (isForm(form)) follow(Submission.forForm(form), event.detail.fetchOptions);
    });
    listen(view, 'turbo:before-prefetch', cancelIfItAsks);
  },

  isMethodLink: links.isLink,

  onClick: (_, button) => links.noteClick(button),

  beforeSubmit(event, form) {
    if (hasWrappers(form)) restoreSubmitter(event, unshadowed(form).ownerDocument);
    return links.linkBehind(form);
  },

  onSubmit(submission, form) {
    const owner = ownerOf(form);
    if (owner) copyFrameContext(submission, form, owner);
    if (submission.isDownload && 'Turbo' in submission.view) {
      submission.edits.setAttribute(form, 'data-turbo', 'false');
      // A form that names a frame is taken even when it has opted out.
      submission.edits.setAttribute(form, FRAME_TARGET, '_top');
    }
  },
});
