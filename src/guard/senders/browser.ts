// The browser as the sender: a submit event that nobody cancels, or `form.submit()`.
import { keyword } from '../../dom/attributes.js';
import { listen } from '../../dom/listeners.js';
import { unshadowed } from '../../dom/nodes.js';
import { resolveAction } from '../../dom/urls.js';
import { wrapMethod } from '../../dom/wrap-method.js';
import { isGuarded } from '../busy.js';
import { ELSEWHERE_TIME, UNLOAD_TIME } from '../durations.js';
import { endAtLatest, endIfPageStays } from '../page-exit.js';
import { submitterAttribute } from '../press.js';
import { askToResend, mayResend } from '../resend.js';
import { guardSettingOf, isLookedAfter } from '../scope.js';
import { Submission } from '../submission.js';
import { ownerOf } from '../wrapper.js';
import type { Integration } from './integration.js';

/** `form.submit()` fires no submit event, but it reads the form's data just before it navigates. */
let lastRead: WeakRef<HTMLFormElement> | undefined;
/** The submission whose `navigate` event is still to come. */
let leaving: WeakRef<Submission> | undefined;

function replacesPage(view: Window, target: string | null | undefined): boolean {
  const ownNames = view === view.top ? /^_(self|top|parent)$/i : /^_self$/i;
  return !target || target === view.name || ownNames.test(target);
}

/** Another `form.submit()` would abort the request, and no event comes early enough to prevent that. */
function holdOffScriptedSubmits({ view, form, signal }: Submission): void {
  const { prototype } = (view as typeof window).HTMLFormElement;
  const unwrap = wrapMethod<HTMLFormElement>(prototype, 'submit', (call, target) => {
    if (target !== form) return call();
    const press = { form, button: ownerOf(form) };
    if (mayResend(press)) void askToResend(press, call);
  });
  listen(signal, 'abort', unwrap);
}

export function followBrowser(submission: Submission, method: string, isNavigating: boolean): void {
  if (method === 'dialog' || !submission.isLookedAfter) return submission.end();
  submission.start(method === 'post' ? method : 'get');

  const { view } = submission;
  const target =
    submitterAttribute(submission, 'target') ??
    view.document.head.querySelector<HTMLBaseElement>('base[target]')?.target;
  const isHere = replacesPage(view, target) && !submission.isForNewTab;
  if (isHere && isGuarded(submission.form) && guardSettingOf(submission) === 'on') {
    holdOffScriptedSubmits(submission);
  }
  if (!isHere || submission.isDownload) endAtLatest(submission, ELSEWHERE_TIME);
  else endIfPageStays(submission, isNavigating);
  if (!isNavigating && isHere && 'navigation' in view) leaving = new WeakRef(submission);
}

function followIfLeftToBrowser(submission: Submission | undefined): boolean {
  if (!submission?.isPending || !submission.isLeftToBrowser) return false;
  followBrowser(submission, keyword(submitterAttribute(submission, 'method')), false);
  return true;
}

function followScriptedSubmit(form: HTMLFormElement): void {
  lastRead = undefined;
  const isSent = isGuarded(form) && Submission.latestAt(form)?.state === 'sending';
  if (!isSent && unshadowed(form).method === 'post') {
    followBrowser(Submission.forForm(form), 'post', true);
  }
}

/** Without the `navigate` event, the only sign of `form.submit()` is that the page starts to leave. */
function watchForUnload(form: HTMLFormElement): void {
  const view = unshadowed(form).ownerDocument.defaultView as Partial<Window> | null;
  if (!view || view.navigation) return;
  const waiting = new AbortController();
  const onUnload = (): unknown => lastRead?.deref() === form && followScriptedSubmit(form);
  listen(view as Window, 'beforeunload', onUnload, waiting.signal);
  setTimeout(() => waiting.abort(), UNLOAD_TIME);
}

export const browser: Integration = {
  name: 'browser',

  listen(view) {
    listen(view.navigation, 'navigate', ({ formData, destination }: NavigateEvent) => {
      const form = formData && !leaving && lastRead?.deref();
      leaving = undefined;
      const action =
        form && resolveAction(unshadowed(form).getAttribute('action'), unshadowed(form));
      if (action && action.href === destination.url) followScriptedSubmit(form);
    });
  },

  onSubmit(submission) {
    // A simulated DOM has no `formdata` event.
    setTimeout(() => followIfLeftToBrowser(submission));
  },

  onRead(form, data) {
    // Chromium reads the form again for the `navigate` event, whose data a router may send.
    const sent = leaving?.deref();
    if (sent?.form === form && sent.state === 'sending') sent.writer?.completeSentData(data);
    lastRead = undefined;
    if (followIfLeftToBrowser(Submission.pendingAt(form))) return;
    lastRead = new WeakRef(form);
    if (isLookedAfter(form)) watchForUnload(form);
  },
};
