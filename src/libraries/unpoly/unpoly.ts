import { isButtonTo } from '../../button-to/button-to.js';
import { buttonIn, buttonOf, isButton } from '../../button/button.js';
import { listen, originOf } from '../../dom/listeners.js';
import { judge, pressOf } from '../../guard/judge.js';
import { register } from '../../guard/senders/integration.js';
import { Submission } from '../../guard/submission.js';
import { controlOf, ownerOf } from '../../guard/wrapper.js';
import type { Entry } from '../../request/fields.js';
import { reroute } from '../../request/form-data.js';
import { followRequest } from '../shared/follow.js';
import { cancelIfItAsks } from '../shared/prefetch.js';
import { admitSubmitter, narrowSelectors, unpolyOf } from './selector-config.js';

/** Any of these makes Unpoly submit a form. */
const SUBMITS = '[up-submit],[up-target],[up-layer],[up-transition]';

interface Params {
  toArray(): { name: string; value: unknown }[];
  clear(): void;
  add(name: string, value: unknown): void;
}

/** The parts of its events that we read. Each event has only some of them. */
interface UnpolyEvent extends Event {
  form?: HTMLFormElement;
  renderOptions: { origin: Element; params: Params; url: string; method: string };
  request: PromiseLike<unknown> & { origin?: Element; method: string };
}

/** A request names the element that it came from, and leaves a moment after it was asked for. */
const byOrigin = new WeakMap<Element, Submission>();

function onFormSubmit({ form, renderOptions: options }: UnpolyEvent): void {
  if (!form) return;
  const pending = Submission.pendingAt(form);
  const submission = pending?.state === 'offered' ? pending : undefined;
  if (submission) byOrigin.set(options.origin, submission);

  const { params } = options;
  const method = options.method.toLowerCase();
  const route = { action: options.url, method, isInUrl: method === 'get' };
  const read = params.toArray().map(({ name, value }): Entry => [name, value]);
  const { request, entries } = reroute(form, submission, route, read);
  if (request.isRedirected) options.method = request.method;
  params.clear();
  for (const entry of entries) params.add(...entry);
}

function onRequest({ request }: UnpolyEvent): void {
  const submission = byOrigin.get(request.origin!);
  if (submission?.isPending) followRequest(submission, request.method, request);
}

/** Unpoly also follows on mousedown and on Enter. A press that must not simply pass waits for its click. */
function onEarlyClick(event: Event): void {
  const button = buttonIn(event);
  if (!button) return;
  const press = pressOf(button, event);
  if (Submission.pendingAt(press.form ?? button)?.state === 'offered') return;
  if (judge(press) !== 'send') event.stopImmediatePropagation();
}

register({
  name: 'unpoly',

  listen(view) {
    listen(view, 'up:click', onEarlyClick);
    // Once it has seen the mousedown of an instant link, it drops that link's click.
    listen(
      view,
      'mousedown',
      (event) => originOf(event).closest?.('[up-instant]') && onEarlyClick(event),
    );
    listen(view, 'up:form:submit', onFormSubmit);
    listen(view, 'up:request:load', onRequest);
    listen(view, 'up:link:follow', (event) => {
      const origin = originOf(event);
      const button = buttonOf(origin);
      if (button) byOrigin.set(origin, Submission.pendingAt(button) ?? new Submission({ button }));
    });
    listen(view, 'up:link:preload', cancelIfItAsks);
    narrowSelectors(view);
    // The first of these comes when Unpoly starts, which may be after us.
    listen(view, 'up:fragment:inserted', () => narrowSelectors(view));
  },

  onSubmit({ edits, button, event, isDownload, view }, form) {
    if (!unpolyOf(view)) return;
    if (isButton(button) && isButtonTo(button)) admitSubmitter(button.control, event!);
    if (ownerOf(form) && controlOf(button!).matches(SUBMITS))
      edits.setAttribute(form, 'up-submit', '');
    if (isDownload) edits.setAttribute(form, 'up-submit', 'false');
  },
});
