import { keyword } from '../core/attributes.js';
import { pressedButton, submissionAttribute } from '../forms/submitters.js';
import { beginSubmission } from '../submission/busy.js';
import { endIfPageStays } from '../submission/page-exit.js';
import type { Integration } from './integration.js';

/** Long enough to absorb a double click, where the result never shows in this page. */
const ELSEWHERE_TIME = 1000;

function replacesPage(view: Window, target: string | null | undefined): boolean {
  const ownNames = view === view.top ? /^_(self|top|parent)$/i : /^_self$/i;
  return !target || target === view.name || ownNames.test(target);
}

export const native: Integration = {
  onBrowserSubmit(form) {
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
  },
};
