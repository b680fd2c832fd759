import { buttonIn, buttonOf } from '../../control/button.js';
import { listen, originOf } from '../../core/listeners.js';
import { reroute } from '../../guard/form-data.js';
import { judge, pressOf } from '../../guard/judge.js';
import { Submission } from '../../guard/submission.js';
import { type Entry, fieldOf } from '../../request/fields.js';
import { ownerOf } from '../../request/form-store.js';
import { controlOf } from '../../request/wrapper.js';
import { register } from '../../senders/integration.js';
import { withoutStrays } from '../shared/foreign-fields.js';
import { libraryOf } from '../shared/library.js';

/** Any of these makes Unpoly submit a form. */
const SUBMITS = '[up-submit],[up-target],[up-layer],[up-transition]';

interface Params {
  entries: { name: string; value: unknown }[];
}

/** The parts of its events that we read. Each event has only some of them. */
interface UnpolyEvent extends Event {
  form?: HTMLFormElement;
  params: Params;
  submitButton?: HTMLButtonElement;
  renderOptions: { origin: Element; params: Params; url: string; method: string };
  request: PromiseLike<unknown> & { origin?: Element; method: string };
}

/** A request names the element that it came from, and leaves a moment after it was asked for. */
const byOrigin = new WeakMap<Element, Submission>();

function changeParams(params: Params, change: (entries: Entry[]) => Entry[]): void {
  const entries = change(params.entries.map(({ name, value }) => [name, value]));
  params.entries = entries.map(([name, value]) => ({ name, value }));
}

/** Unpoly takes every field inside a form, whichever form it belongs to. */
function dropStrays({ form, params, submitButton }: UnpolyEvent): void {
  const others = submitButton ? [fieldOf(submitButton)] : [];
  if (form) changeParams(params, (entries) => withoutStrays(entries, { boxes: [form], others }));
}

function onFormSubmit(event: UnpolyEvent): void {
  const { form, renderOptions: options } = event;
  if (!form) return;
  dropStrays(event);
  const pending = Submission.pendingAt(form);
  const submission = pending?.state === 'offered' ? pending : undefined;
  if (submission) byOrigin.set(options.origin, submission);

  const method = options.method.toLowerCase();
  const route = { action: options.url, method, isInUrl: method === 'get' };
  changeParams(options.params, (read) => {
    const { request, entries } = reroute(form, submission, route, read);
    if (request.isRedirected) options.method = request.method;
    return entries;
  });
}

function onRequest(event: UnpolyEvent): void {
  const { request } = event;
  const submission = byOrigin.get(request.origin!);
  if (!submission?.isPending) return;
  submission.start(request.method);
  request.then(submission.end, submission.end);
}

/** Unpoly also follows on mousedown and on Enter. A press that must not simply pass waits for its click. */
function onEarlyClick(event: Event): void {
  const button = buttonIn(event);
  if (!button) return;
  const press = pressOf(button, event);
  if (Submission.pendingAt(press.form ?? button)?.state === 'offered') return;
  if (judge(press) !== 'pass') event.stopImmediatePropagation();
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
    listen(view, 'up:form:validate', dropStrays);
    listen(view, 'up:request:load', onRequest);
    listen(view, 'up:link:follow', (event) => {
      const origin = originOf(event);
      const button = buttonOf(origin);
      if (button) byOrigin.set(origin, Submission.pendingAt(button) ?? new Submission({ button }));
    });
    // It fetches a link on hover, which would come before the question.
    listen(view, 'up:link:preload', (event) => {
      if (buttonIn(event)?.hasAttribute('confirm')) event.preventDefault();
    });
  },

  onSubmit({ edits, button, isDownload, view }, form) {
    if (!libraryOf(view, 'up', 'form')) return;
    if (ownerOf(form) && controlOf(button!).matches(SUBMITS))
      edits.setAttribute(form, 'up-submit', '');
    if (isDownload) edits.setAttribute(form, 'up-submit', 'false');
  },
});
