// The browser as the sender: a submit event that nobody cancels, or `form.submit()`.
import { keyword } from '../../dom/attributes.js';
import { unshadowed } from '../../dom/nodes.js';
import { listen } from '../../dom/listeners.js';
import { TemporaryEdits } from '../../dom/temporary-edits.js';
import { wrapMethod } from '../../dom/wrap-method.js';
import { isGuarded } from '../busy.js';
import { endAtLatest, endIfPageStays } from '../page-exit.js';
import { askToResend, mayResend } from '../resend.js';
import { guardSettingOf, isLookedAfter } from '../scope.js';
import { Submission } from '../submission.js';
import { fieldOf, replaceEntries } from '../../request/fields.js';
import { ownerOf } from '../../request/form-store.js';
import { createInput } from '../../request/form-writer.js';
import {
  addedBy,
  applyRequest,
  type PlannedRequest,
  submitterAttribute,
} from '../../request/plan.js';
import { resolveAction } from '../../dom/urls.js';
import type { Integration } from './integration.js';

/** Long enough to absorb a double click, where the result never shows in this page. */
const ELSEWHERE_TIME = 1000;
/** How soon after its data was read a form must be seen to navigate, where only `beforeunload` tells. */
const UNLOAD_TIME = 200;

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

export function follow(submission: Submission, method: string, isNavigating: boolean): void {
  if (method === 'dialog' || !submission.isLookedAfter) return submission.end();
  submission.start(method === 'post' ? method : 'get');

  const { view } = submission;
  const target =
    submitterAttribute(submission.source, 'target') ??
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
  follow(submission, keyword(submitterAttribute(submission.source, 'method')), false);
  return true;
}

function followScriptedSubmit(form: HTMLFormElement): void {
  lastRead = undefined;
  const isSent = isGuarded(form) && Submission.latestAt(form)?.state === 'sending';
  if (!isSent && unshadowed(form).method === 'post') {
    follow(Submission.forForm(form), 'post', true);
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

/** Sends what a library has taken over and must not send, as the browser would have. */
export function sendByBrowser(submission: Submission, { action, method }: PlannedRequest): void {
  const { form, submitter } = submission.source;
  const edits = new TemporaryEdits();
  submission.written.takeBack();
  edits.setAttribute(form, 'action', action);
  edits.setAttribute(form, 'method', method === 'get' ? method : 'post');
  for (const name of ['target', 'enctype']) {
    edits.setAttribute(form, name, submitterAttribute(submission.source, name));
  }
  submission.written.write(submission.source);
  const pair = submitter?.name ? createInput(form, fieldOf(submitter)) : undefined;
  if (pair) unshadowed(form).append(pair);
  unshadowed(form).submit();
  pair?.remove();
  follow(submission, method === 'get' ? method : 'post', false);
  edits.undo();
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
    const request = sent?.form === form && sent.state === 'sending' && sent.written.request;
    if (request) {
      replaceEntries(data, applyRequest([...data], request, addedBy(request)));
    }
    lastRead = undefined;
    if (followIfLeftToBrowser(Submission.pendingAt(form))) return;
    lastRead = new WeakRef(form);
    if (isLookedAfter(form)) watchForUnload(form);
  },
};
