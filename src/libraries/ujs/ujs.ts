import { afterListeners, listen, originOf } from '../../dom/listeners.js';
import { hasWriteUnderWay } from '../../guard/busy.js';
import { hasWrappers } from '../../guard/scope.js';
import { followBrowser } from '../../guard/senders/browser.js';
import { register } from '../../guard/senders/integration.js';
import { followXhr } from '../../guard/senders/request-watch.js';
import { Submission } from '../../guard/submission.js';
import { controlOf, isWrapper } from '../../guard/wrapper.js';
import { libraryOf } from '../shared/library.js';
import { methodLinks } from '../shared/method-links.js';
import { type JQuery, jQueryWithUjs, listenForRemote, refreshData } from './jquery-ujs.js';
import { followRemote } from './remote.js';
import { hasRailsUjs, tellSubmitter } from './ujs-internals.js';
import '../active-storage/active-storage.js';

interface Rails {
  enableElement(element: Element): void;
}

type SendingEvent = CustomEvent<[XMLHttpRequest, { type: string }] | undefined>;

const links = methodLinks('a[data-method]');

/** They enable what `data-disable-with` has disabled only after a remote request, or on Back. */
function enableAgain({ view, form, button }: Submission, $: JQuery | undefined): void {
  const control = controlOf(button!);
  const rails = libraryOf<Rails>(view, 'Rails', 'enableElement');
  if (!$) for (const each of [form!, control]) rails?.enableElement(each);
  else if (control.localName === 'a') $.rails.enableElement($(control));
  else $.rails.enableFormElements!($(form!));
}

register({
  name: 'ujs',

  listen(view) {
    let method = 'get';
    listen(
      view,
      'ajax:beforeSend',
      ({ detail }: SendingEvent) => (method = detail?.[1]?.type ?? method),
    );
    listen(view, 'ajax:send', (event: SendingEvent) => {
      const request = event.detail?.[0];
      if (!request?.addEventListener) return;
      const done = new Promise<boolean | undefined>((resolve) => followXhr(request, resolve));
      followRemote(originOf(event), method, request, done);
    });
  },

  isMethodLink: links.isLink,

  onClick({ view, event }, button) {
    links.noteClick(button);
    const $ = jQueryWithUjs(view);
    if (!$) return;
    listenForRemote($, controlOf(button));
    // It notes a click on the form around the button, which need not be the button's form.
    const around = isWrapper(button) && button.closest('form');
    if (around) afterListeners(event!, () => tellSubmitter(around, null, $));
  },

  beforeSubmit: (_, form) => links.linkBehind(form),

  onSubmit(submission, form) {
    const { edits, view, button, submitter } = submission;
    const $ = jQueryWithUjs(view);
    if (!($ || hasRailsUjs(view)) || !submission.isLookedAfter) return;
    if ($) {
      refreshData($, submission, form);
      listenForRemote($, form);
    }
    if (hasWrappers(form)) tellSubmitter(form, submitter, $);
    if (submission.isDownload) edits.setAttribute(form, 'data-remote', null);
    if (button) submission.onEnd(() => enableAgain(submission, $));
  },

  // jquery-ujs sends a link's form with `form.submit()`, which fires no submit event.
  onRead(form) {
    const link = links.linkBehind(form);
    const $ = link && jQueryWithUjs(link.ownerDocument.defaultView!);
    if (!$ || hasWriteUnderWay(link)) return;
    const submission = new Submission({ form, button: link });
    submission.onEnd(() => enableAgain(submission, $));
    followBrowser(submission, 'post', false);
  },
});
