import { buttonOf } from '../../control/button.js';
import { isForm } from '../../core/dom.js';
import { listen, originOf } from '../../core/listeners.js';
import { endIfPageStays } from '../../guard/page-exit.js';
import { Submission } from '../../guard/submission.js';
import { ownerOf } from '../../request/form-store.js';
import { controlOf } from '../../request/wrapper.js';
import { register } from '../../senders/integration.js';
import { libraryOf } from '../shared/library.js';
import '../active-storage/active-storage.js';
import { linkBehind, noteLink } from '../shared/method-links.js';

/** The attributes that it reads from a form, not from its button. */
const FORM_ATTRIBUTES = ['data-remote', 'data-type', 'data-with-credentials'];

interface Rails {
  enableElement(element: Element): void;
}

type SendingEvent = CustomEvent<[XMLHttpRequest, { type: string }] | undefined>;

/** Imported as a module it has no global but this. Its forerunner lives in jQuery. */
function isLoaded(): boolean {
  return '_rails_loaded' in globalThis || !!libraryOf(globalThis, 'jQuery', 'rails');
}

/** It takes the button that was last clicked for the submitter, which it may not be. */
function tellSubmitter({ submitter }: Submission, form: HTMLFormElement): void {
  Object.assign(((form as { _ujsData?: object })._ujsData ??= {}), {
    'ujs:submit-button': submitter?.name ? { name: submitter.name, value: submitter.value } : null,
    'ujs:submit-button-formaction': submitter?.getAttribute('formaction'),
    'ujs:submit-button-formmethod': submitter?.getAttribute('formmethod'),
  });
}

register({
  name: 'ujs',
  onClick: (_, button) => noteLink(button),
  beforeSubmit: (_, form) => linkBehind(form),

  listen(view) {
    let method = 'get';
    listen(
      view,
      'ajax:beforeSend',
      ({ detail }: SendingEvent) => (method = detail?.[1]?.type ?? method),
    );
    listen(view, 'ajax:send', (event: SendingEvent) => {
      const sender = originOf(event);
      const submission = Submission.pendingAt(isForm(sender) ? sender : buttonOf(sender));
      const request = event.detail?.[0];
      if (!submission || !request?.addEventListener) return;
      submission.start(method);
      listen(request, 'loadend', () => {
        // Turbolinks answers with a script that visits this address.
        if (request.getResponseHeader('X-Xhr-Redirect')) endIfPageStays(submission);
        else submission.end();
      });
    });
  },

  onSubmit(submission, form) {
    if (!isLoaded() || !submission.isLookedAfter) return;
    tellSubmitter(submission, form);
    const { edits, view, button } = submission;
    for (const name of ownerOf(form) ? FORM_ATTRIBUTES : []) {
      edits.setAttribute(form, name, controlOf(button!).getAttribute(name));
    }
    if (submission.isDownload) edits.setAttribute(form, 'data-remote', null);

    // It enables what `data-disable-with` has disabled only after a remote request, or on Back.
    const rails = libraryOf<Rails>(view, 'Rails', 'enableElement');
    if (button)
      submission.onEnd(() =>
        [form, controlOf(button)].forEach((each) => rails?.enableElement(each)),
      );
  },
});
