import { keyword } from '../core/attributes.js';
import { isDispatching, listen } from '../core/listeners.js';
import { pressedButton, submissionAttribute } from '../forms/submitters.js';
import { beginSubmission } from '../submission/busy.js';
import { endIfPageStays } from '../submission/page-exit.js';
import type { Integration } from './integration.js';

/** Long enough to absorb a double click, where the result never shows in this page. */
const ELSEWHERE_TIME = 1000;

function replacesPage(view: Window, target: string | null | undefined): boolean {
  return (
    !target ||
    target === view.name ||
    /^_self$/i.test(target) ||
    (/^_(top|parent)$/i.test(target) && view === view.top)
  );
}

function begin(form: HTMLFormElement): void {
  const method = keyword(submissionAttribute(form, 'method'));
  const end = method !== 'dialog' && beginSubmission(form, method === 'post' ? method : 'get');
  if (!end) return;

  const page = form.ownerDocument;
  const view = page.defaultView!;
  const button = pressedButton(form);
  const target =
    submissionAttribute(form, 'target') ??
    page.head.querySelector<HTMLBaseElement>('base[target]')?.target;
  if (replacesPage(view, target) && !button?.hasAttribute('download')) {
    endIfPageStays(view, button, end, false);
  } else {
    setTimeout(end, ELSEWHERE_TIME);
  }
}

export const native: Integration = {
  onSubmit(event, form) {
    // The browser reads the form's data straight after a submit event that nobody cancelled.
    const waiting = new AbortController();
    const onData = (): void => {
      if (isDispatching(event)) return;
      waiting.abort();
      if (event.isTrusted && !event.defaultPrevented) begin(form);
    };
    listen(form, 'formdata', onData, waiting.signal);
    setTimeout(() => waiting.abort());
  },
};
