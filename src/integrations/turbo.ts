import { writeAttribute } from '../core/attributes.js';
import { type Button, buttonOf } from '../core/button.js';
import { listen, originOf } from '../core/listeners.js';
import { overrideFields } from '../forms/fields.js';
import { pressedButton } from '../forms/submitters.js';
import { beginSubmission } from '../submission/busy.js';
import { busyTimeout, endIfPageStays } from '../submission/page-exit.js';
import type { Integration } from './integration.js';
import { keepSubmitter } from './turbo-submitter.js';

interface FetchOptions {
  method: string;
  body: FormData | URLSearchParams | null;
}

interface FetchResponse {
  response: Response;
  responseHTML: Promise<string | undefined>;
}

/** The parts of its events' details that we read. Each event has only some of them. */
type TurboEvent = CustomEvent<{
  fetchOptions: FetchOptions;
  formSubmission: { fetchRequest: { fetchOptions: FetchOptions }; originalSubmitText?: string };
  fetchResponse?: FetchResponse;
  response?: Response;
}>;

const FRAME = 'turbo-frame';
const FRAME_TARGET = 'data-turbo-frame';

/** Follows one submission, from its `turbo:before-fetch-request` until the result has rendered. */
function follow(view: Window, form: HTMLFormElement, options: FetchOptions): void {
  const button = pressedButton(form);
  const end = beginSubmission(form, options.method);
  if (!end) return;

  const following = new AbortController();
  const on = (type: string, listener: (event: TurboEvent) => void): void =>
    listen(view, `turbo:${type}`, listener, following.signal);
  const isOurs = ({ detail }: TurboEvent): boolean =>
    detail.formSubmission.fetchRequest.fetchOptions === options;
  const submitter = button && keepSubmitter(button.control);
  const finish = (): void => {
    following.abort();
    submitter?.restoreLabel();
    end();
  };

  // The page may pause the request and never resume it.
  const unstarted = setTimeout(finish, busyTimeout(button));
  on('submit-start', (event) => {
    if (!isOurs(event)) return;
    clearTimeout(unstarted);
    submitter?.undoStart(event.detail.formSubmission);
    // turbo-rails rewrites `_method` in a listener on the form; this one comes after it.
    const override = (): unknown => options.body && overrideFields(options.body, form);
    form.addEventListener(event.type, override, { once: true });
  });

  let hasResponse = false;
  on('before-fetch-response', (event) => {
    if (originOf(event) !== form) return;
    hasResponse = true;
    const fetchResponse = event.detail.fetchResponse!;
    on('render', finish);
    on('frame-render', ({ detail }) => detail.fetchResponse === fetchResponse && finish());
    on('frame-missing', ({ detail }) => detail.response === fetchResponse.response && finish());
    on('before-visit', (visit) => setTimeout(() => visit.defaultPrevented && finish()));
    fetchResponse.responseHTML.then((html) => {
      if (!html) finish();
      else if (event.defaultPrevented) {
        // A stream, which Turbo renders at the next repaint, or a response that the page took over.
        view.requestAnimationFrame(() => view.requestAnimationFrame(finish));
      } else if (!following.signal.aborted) endIfPageStays(view, button, finish);
    }, finish);
  });

  // This comes with the headers, long before a redirect's page, so it ends only what has no result.
  on('submit-end', (event) => {
    if (isOurs(event) && !(hasResponse && event.detail.fetchResponse)) finish();
  });
}

/** The id of the frame that a form in the button's place would navigate. */
function frameTarget(button: Button): string | undefined {
  const frame = button.closest(FRAME);
  const named = button.getAttribute(FRAME_TARGET) ?? frame?.getAttribute('target');
  if (named === '_top' || frame?.hasAttribute('disabled')) return;
  if (named === '_parent') return frame?.parentElement?.closest(FRAME)?.id;
  return named && button.ownerDocument.getElementById(named)?.matches(FRAME) ? named : frame?.id;
}

export const turbo: Integration = {
  listen(view) {
    listen(view, 'turbo:before-fetch-request', (event: TurboEvent) => {
      const form = originOf(event) as HTMLFormElement;
      if (form.localName === 'form') follow(view, form, event.detail.fetchOptions);
    });
    // Turbo fetches a link on hover, which would come before the question.
    listen(view, 'turbo:before-prefetch', (event) => {
      if (buttonOf(originOf(event))?.hasAttribute('confirm')) event.preventDefault();
    });
  },

  // Turbo would look for `_parent` from the detached form, so that form gets the frame's id instead.
  forwards: (name, value, isDetached) =>
    name.startsWith('data-turbo') && !(isDetached && name === FRAME_TARGET && value === '_parent'),

  copyContext(form, button) {
    const id = frameTarget(button);
    const optIn = button.control.closest('[data-turbo]')?.getAttribute('data-turbo');
    // Turbo puts this id in a selector as it is.
    writeAttribute(form, FRAME_TARGET, id ? CSS.escape(id) : '_top');
    // In a frame Turbo takes a form even with Drive off. The empty value masks the host's place.
    writeAttribute(form, 'data-turbo', optIn ?? (button.closest(FRAME) ? 'true' : ''));
  },
};
