import { isButtonTo } from '../button-to/button-to.js';
import { type Button, isButton } from '../button/button.js';
import { inspectors } from '../button/describers.js';
import { labelsOf } from '../button/labels.js';
import { readAttributes } from '../button/read-attributes.js';
import { hasQuestion } from '../confirm/wording.js';
import { type Attributes, keyword } from '../dom/attributes.js';
import { unsetProp, VERB_ROUTER_FORM } from '../dom/library-data.js';
import { parentAround, rootOf, unshadowed } from '../dom/nodes.js';
import { afterLoad, warn } from '../dom/warn.js';
import type { Control } from '../guard/wrapper.js';
import { hiddenFields } from '../request/fields.js';
import { nearestHost } from '../request/form-store.js';
import { isOverride } from '../request/method.js';
import { iconProblem } from './icons.js';
import { watchForLostLabel } from './lost-label.js';

const FLAGS =
  'block caret default disabled soft-disabled loading hide-spinner toggle pressed unstyled formnovalidate autofocus';

const KEYWORDS = {
  appearance: 'solid outline soft plain inline',
  size: 'small medium large',
  spinner: 'overlay start',
  type: 'submit button reset',
  popovertargetaction: 'toggle show hide',
  enctype: 'application/x-www-form-urlencoded multipart/form-data text/plain',
  formenctype: 'application/x-www-form-urlencoded multipart/form-data text/plain',
  'aria-haspopup': 'true false menu listbox tree grid dialog',
};

const VARIANTS = ['primary', 'secondary', 'danger', 'success', 'warning', 'ghost', 'link'];

const INTERACTIVE =
  'a[href],button,input:not([type=hidden]),select,textarea,details,label,iframe,[tabindex]';

/** Some take a request to find out. */
type Problem = string | Promise<string | undefined>;

const waiting = new WeakSet<Element>();

/** Checks once the page has loaded and settled. */
function check(element: Element, findProblems: () => Iterable<Problem>): void {
  if (waiting.has(element)) return;
  waiting.add(element);
  afterLoad(element.ownerDocument, () => {
    for (const problem of element.isConnected ? findProblems() : []) {
      void Promise.resolve(problem).then((text) => text && warn(element, text));
    }
    waiting.delete(element);
  });
}

function hasName(button: Button, control: Control): boolean {
  const root = rootOf(control);
  const labelledBy = control.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  return !!(
    control.localName === 'input' ||
    control.textContent.trim() ||
    control.getAttribute('aria-label')?.trim() ||
    button.getAttribute('tooltip')?.trim() ||
    labelledBy.some((id) => root.getElementById(id)) ||
    labelsOf(button, control).length ||
    control.querySelector('[alt]:not([alt=""]),[aria-label]')
  );
}

function* nameProblems(button: Button, control: Control): Iterable<string> {
  if (hasName(button, control)) return;
  yield control.title
    ? '"title" is its only name, which touch and keyboard users never see. Add "aria-label".'
    : 'it has no accessible name. Add text or "aria-label".';
}

function* valueProblems(attributes: Attributes): Iterable<string> {
  for (const name of FLAGS.split(' ')) {
    if (/^(false|0|no|off|null|undefined|none)$/.test(keyword(attributes[name]))) {
      yield `${name}="${attributes[name]}" means true, as in HTML. Leave the attribute out.`;
    }
  }
  for (const [name, known] of Object.entries(KEYWORDS)) {
    const keywords = known.split(' ');
    if (name in attributes && !keywords.includes(keyword(attributes[name]))) {
      yield `${name}="${attributes[name]}" is unknown. Use one of: ${keywords.join(', ')}.`;
    }
  }
}

/** Any name is a variant once the page styles it, which shows as a look of its own. */
function isUnstyledVariant(button: Button, variant: string): boolean {
  if (!variant || VARIANTS.includes(variant) || button.matches('[unstyled],[control-class]')) {
    return false;
  }
  const outside = parentAround(button)!;
  return ['bg', 'color', 'border-color'].every((token) => {
    const read = (element: Element): string =>
      getComputedStyle(element).getPropertyValue(`--app-button-${token}`);
    return read(button.control) === read(outside);
  });
}

function* frameworkProblems(button: Button, attributes: Attributes): Iterable<string> {
  if (isButtonTo(button) && unsetProp(button, 'params')) {
    yield 'the server left its "params" out, so a press before hydration goes without them. Give them as a JSON string.';
  }
  const method = keyword(attributes.formmethod);
  const { form } = button.control as Partial<HTMLButtonElement>;
  if (isOverride(method) && form && unshadowed(form).matches(VERB_ROUTER_FORM)) {
    yield `the router will get a POST with "_method", not a ${method.toUpperCase()}. Write formmethod="${method}" on a <button> of your own inside the element instead.`;
  }
}

function* pressProblems(button: Button, attributes: Attributes): Iterable<string> {
  if ('confirm' in attributes && !hasQuestion(button)) {
    yield 'its "confirm" is empty, so it asks nothing. Write the question there or in "confirm-title".';
  }
  const sends = ['action', 'formaction', 'form'].some((name) => name in attributes);
  if ('toggle' in attributes && isButtonTo(button) && sends) {
    yield 'with "toggle" it flips and sends nothing. Leave that out, and have the server write "aria-pressed".';
  }
}

function* buttonProblems(button: Button): Iterable<Problem> {
  const { control } = button;
  const { attributes } = readAttributes(button);
  yield* nameProblems(button, control);
  yield* valueProblems(attributes);
  yield* pressProblems(button, attributes);
  yield* frameworkProblems(button, attributes);

  yield iconProblem(control, 'icon');
  yield iconProblem(control, 'icon-end');

  if (isUnstyledVariant(button, keyword(attributes.variant))) {
    yield `variant="${attributes.variant}" is unknown. Use one of: ${VARIANTS.join(', ')}, or set --app-button-bg for it.`;
  }
  const inner = control.querySelector(INTERACTIVE);
  if (inner) yield `it holds interactive content, a <${inner.localName}>. Move that outside.`;

  if (control.matches('button:is([command],[commandfor]):not([type])') && button.form) {
    yield 'in a form, a button with a command does nothing without a type. Add type="button".';
  }

  const opensPopup = (control.getAttribute('aria-haspopup') ?? 'false') !== 'false';
  if (opensPopup && !control.matches('[aria-controls],[popovertarget],[commandfor]')) {
    yield '"aria-haspopup" is set without "aria-controls". Name the popup by its id.';
  }
}

function* hostProblems(host: Element): Iterable<string> {
  if (host.closest('form')) {
    yield 'it is inside a form, which would send its inputs and hide its events. Move it outside.';
  }
  const first = nearestHost(host) ?? host;
  const sent = hiddenFields(first.children).map(([name]) => name);
  for (const { name, form } of host.querySelectorAll('input')) {
    if (name && !form && !sent.includes(name)) {
      yield `its input "${name}" is never sent. Make it a hidden child of the page's first host.`;
    }
  }
  for (const name of ['method-param', 'csrf-param']) {
    if (host.hasAttribute(name) && host.getAttribute(name) !== first.getAttribute(name)) {
      yield `its "${name}" has no effect. Put it on the page's first host.`;
    }
  }
}

export function warnAboutElements(): void {
  inspectors.push((element, control) => {
    if (!isButton(element)) return check(element, () => hostProblems(element));
    watchForLostLabel(element, control!);
    check(element, () => buttonProblems(element));
  });
}
