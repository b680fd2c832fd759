// The browser as the sender: a submit event that nobody cancels, or `form.submit()`.
import { keyword } from '../../dom/attributes.js';
import { listen } from '../../dom/listeners.js';
import { unshadowed } from '../../dom/nodes.js';
import { resolveAction, withoutQuery } from '../../dom/urls.js';
import { wrapMethod } from '../../dom/wrap-method.js';
import { hasWriteUnderWay } from '../busy.js';
import { ELSEWHERE_TIME, UNLOAD_TIME } from '../durations.js';
import { admit } from '../judge.js';
import { endAtLatest, endIfPageStays, onLeaving } from '../page-exit.js';
import { submitterAttribute } from '../press.js';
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

/** Whether the browser will ask nothing of anyone, whatever the page's script may send. */
function goesNowhere(
  submission: Submission,
  url: URL | null,
  method: string,
  data?: FormData,
): boolean {
  if (!url || url.protocol === 'javascript:' || !unshadowed(submission.form!).isConnected)
    return true;
  if (method === 'post' || !data) return false;
  // A GET to the page's own address only moves to its fragment.
  const [address, fragment] = url.href.split('#');
  const query = String(new URLSearchParams(data as unknown as string[][]));
  return (
    fragment !== undefined &&
    `${withoutQuery(address!)}?${query}` === submission.view.location.href.split('#')[0]
  );
}

/** No event comes early enough to stop `form.submit()`, and a second one would abort the request. */
function judgeScriptedSubmits({ view, form, signal }: Submission): void {
  const { prototype } = (view as typeof window).HTMLFormElement;
  const unwrap = wrapMethod<HTMLFormElement>(prototype, 'submit', (call, target) => {
    if (target !== form) return call();
    if (admit({ event: new Event('submit'), form, button: ownerOf(form) }, call)) call();
  });
  listen(signal, 'abort', unwrap);
}

export function followBrowser(
  submission: Submission,
  method: string,
  isNavigating: boolean,
  data?: FormData,
): void {
  lastRead = undefined;
  if (method === 'dialog' || !submission.isLookedAfter) return submission.end();

  const { view, form } = submission;
  const url = resolveAction(submitterAttribute(submission, 'action'), unshadowed(form!));
  const target =
    submitterAttribute(submission, 'target') ??
    view.document.head.querySelector<HTMLBaseElement>('base[target]')?.target;
  if (!isNavigating && goesNowhere(submission, url, method, data)) return;
  submission.start(method === 'post' ? method : 'get');

  // Any other kind of address, such as `mailto:`, is for another program.
  const isHere = replacesPage(view, target) && !!url?.protocol.startsWith('http');
  if (isHere && hasWriteUnderWay(form) && guardSettingOf(submission) === 'on') {
    judgeScriptedSubmits(submission);
  }
  const hasModifierKey = isPressedWith(submission, 'shiftKey', 'ctrlKey', 'altKey', 'metaKey');
  if (!isHere || submission.isDownload) endAtLatest(submission, ELSEWHERE_TIME);
  else if (hasModifierKey && !isNavigating) endUnlessPageLeaves(submission);
  else endIfPageStays(submission, isNavigating ? 'begun' : 'due');
  if (!isNavigating && isHere && 'navigation' in view) {
    leaving = new WeakRef(submission);
    submission.onEnd(() => leaving?.deref() === submission && (leaving = undefined));
  }
}

type ModifierKey = 'shiftKey' | 'ctrlKey' | 'altKey' | 'metaKey';

function isPressedWith({ input, attempt }: Submission, ...keys: ModifierKey[]): boolean {
  const event = input?.gesture.first as KeyboardEvent | undefined;
  return attempt.isPress && keys.some((key) => event?.[key]);
}

/** With Shift, Ctrl, Alt or Cmd, some browsers open a tab or save a file, and others do not. */
function endUnlessPageLeaves(submission: Submission): void {
  const waiting = new AbortController();
  const cancel = endAtLatest(submission, ELSEWHERE_TIME);
  const onLeave = (): void => {
    waiting.abort();
    cancel();
    endIfPageStays(submission, 'begun');
    // The user meant to stay in this page, so the button is free. The same press will ask.
    if (isPressedWith(submission, 'ctrlKey', 'metaKey')) {
      endAtLatest(submission, ELSEWHERE_TIME, submission.abandon);
    }
  };
  onLeaving(submission.view, onLeave, waiting.signal);
  submission.onEnd(() => waiting.abort());
}

function followIfLeftToBrowser(submission: Submission | undefined, data?: FormData): boolean {
  if (!submission?.isPending || !submission.isLeftToBrowser) return false;
  followBrowser(submission, keyword(submitterAttribute(submission, 'method')), false, data);
  return true;
}

function followScriptedSubmit(form: HTMLFormElement): void {
  lastRead = undefined;
  if (unshadowed(form).method === 'post') followBrowser(Submission.forForm(form), 'post', true);
}

/** Without the `navigate` event, the only sign of `form.submit()` is that the page starts to leave. */
function watchForUnload(form: HTMLFormElement): void {
  const view = unshadowed(form).ownerDocument.defaultView as Partial<Window> | null;
  if (!view || view.navigation) return;
  const waiting = new AbortController();
  const onUnload = (): void => {
    const isSent = hasWriteUnderWay(form) && Submission.latestAt(form)?.state === 'sending';
    if (lastRead?.deref() === form && !isSent) followScriptedSubmit(form);
  };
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
    if (!('FormDataEvent' in submission.view)) setTimeout(() => followIfLeftToBrowser(submission));
  },

  onRead(form, data) {
    // Chromium reads the form again for the `navigate` event, whose data a router may send.
    const sent = leaving?.deref();
    if (sent?.form === form && sent.state === 'sending') sent.writer?.completeSentData(data);
    lastRead = undefined;
    if (followIfLeftToBrowser(Submission.pendingAt(form), data)) return;
    lastRead = new WeakRef(form);
    if (isLookedAfter(form)) watchForUnload(form);
  },
};
