import { type Button, buttonOf, isButton } from '../core/button.js';
import { intentOf } from '../forms/intent.js';
import { listen, unlessCancelled } from '../core/listeners.js';
import { overrideFields } from '../forms/fields.js';
import { isOverride } from '../forms/method.js';
import { pressedButton, submitterOf } from '../forms/submitters.js';
import { beginSubmission, hold } from '../submission/busy.js';
import { endIfPageStays } from '../submission/page-exit.js';
import { applyRelativeTarget, copyInherited, htmxAttribute, htmxOf } from './htmx-context.js';
import type { Integration } from './integration.js';

/** htmx 2 describes a request in its `requestConfig`. */
interface RequestConfig {
  elt: Element;
  triggeringEvent?: Event;
  verb: string;
  formData: FormData;
}

/** htmx 4 describes it in its `ctx`. */
interface Context {
  sourceElement: Element;
  sourceEvent?: Event;
  request: { method: string; action: string; body: FormData };
  response?: { headers: Headers };
  target: Element;
}

type Sending = CustomEvent<{ requestConfig: RequestConfig; xhr: XMLHttpRequest; target: Element }>;
type ContextEvent = CustomEvent<{ ctx: Context }>;
type HeaderReader = (name: string) => string | null | undefined;

/** The form that a request submits, or the button that has an `hx-*` verb of its own. */
function causeOf(source: Element, trigger?: Event): { form?: HTMLFormElement; button?: Button } {
  if (trigger?.type === 'submit' && source.localName === 'form') {
    return { form: source as HTMLFormElement, button: pressedButton(source as HTMLFormElement) };
  }
  return trigger?.type === 'click' ? { button: isButton(source) ? source : buttonOf(source) } : {};
}

/** htmx may read a form long after its submit event, and it knows only the buttons that it saw first. */
function completeData(data: FormData, source: Element, trigger?: Event): void {
  const { form, button } = causeOf(source, trigger);
  if (form) overrideFields(data, form);
  const { name, value = '' } = ((form ? submitterOf(form) : button?.control) ??
    {}) as Partial<HTMLButtonElement>;
  if (button && name && !data.getAll(name).includes(value)) data.append(name, value);
}

/** Returns the function that ends the request, if it is one of ours. */
function begin(
  source: Element,
  trigger: Event | undefined,
  method: string,
): ((header: HeaderReader) => void) | undefined {
  const { form, button } = causeOf(source, trigger);
  const control = button?.control as HTMLButtonElement | undefined;
  const submitted = control?.type === 'submit' ? control.form : undefined;
  const end = form ? beginSubmission(form, method) : button && hold(method, button, submitted);
  const view = source.ownerDocument.defaultView!;
  button?.requestUpdate();

  return (
    end &&
    ((header) => {
      const leaves = header('HX-Redirect') || header('HX-Refresh') === 'true';
      if (leaves) endIfPageStays(view, button, end);
      else end();
    })
  );
}

function listenToVersion2(view: Window): void {
  listen(view, 'htmx:configRequest', ({ detail }: CustomEvent<RequestConfig>) =>
    completeData(detail.formData, detail.elt, detail.triggeringEvent),
  );
  listen(view, 'htmx:beforeSend', ({ detail }: Sending) => {
    const { xhr, requestConfig } = detail;
    applyRelativeTarget(detail, requestConfig.elt);
    const end = begin(requestConfig.elt, requestConfig.triggeringEvent, requestConfig.verb);
    // The request's own event arrives even when the form has been swapped away.
    listen(xhr, 'loadend', () => end?.((name) => xhr.getResponseHeader(name)));
  });
}

function listenToVersion4(view: Window): void {
  const ends = new WeakMap<Context, ReturnType<typeof begin>>();

  listen(view, 'htmx:config:request', ({ detail: { ctx } }: ContextEvent) => {
    const { sourceElement, sourceEvent, request } = ctx;
    applyRelativeTarget(ctx, sourceElement);
    completeData(request.body, sourceElement, sourceEvent);

    // htmx 4 lets a form's `hx-*` verb beat the submitter, which would delete at the wrong address.
    const { form, button } = causeOf(sourceElement, sourceEvent);
    const { action = request.action, method } = (form && button && intentOf(button)) ?? {};
    if (isOverride(method)) Object.assign(request, { action, method: 'POST' });
  });
  listen(view, 'htmx:before:request', (event: ContextEvent) => {
    const { ctx } = event.detail;
    unlessCancelled(event, () => {
      if (!ends.has(ctx))
        ends.set(ctx, begin(ctx.sourceElement, ctx.sourceEvent, ctx.request.method));
    });
  });
  listen(view, 'htmx:finally:request', ({ detail: { ctx } }: ContextEvent) => {
    ends.get(ctx)?.((name) => ctx.response?.headers.get(name));
    ends.set(ctx, undefined);
  });
}

export const htmx: Integration = {
  listen(view) {
    listenToVersion2(view);
    listenToVersion4(view);
  },

  onPress(event, button) {
    const library = htmxOf(button);
    // The control may be newer than htmx's last look at the page, or have a new `href`.
    library?.process(button.control);

    // htmx cancels the click of a native button that has a verb, so that its form is not sent too.
    const hasVerb = button
      .getAttributeNames()
      .some((name) => /^(data-)?hx-(get|post|put|patch|delete|action)$/.test(name));
    const { form, href } = button.control as Partial<HTMLButtonElement & HTMLAnchorElement>;
    const navigates = href || (form && button.control.type === 'submit');
    const onClick = (htmxAttribute(button, 'trigger') ?? 'click').includes('click');
    if ((library || 'htmx-internal-data' in button) && hasVerb && onClick && navigates) {
      event.preventDefault();
    }
  },

  copyContext: copyInherited,
};
