// A detached form must get from htmx what a form in its button's place would get. So for the time
// of a submission it stands in copies of the button's ancestors, and htmx applies its own rules.
import { isForm, safely, unshadowed } from '../../core/dom.js';
import type { TemporaryEdits } from '../../core/temporary-edits.js';
import type { Submission } from '../../guard/submission.js';
import { lodgeForm } from '../../request/form-store.js';
import type { Wrapper } from '../../request/wrapper.js';
import { htmxOf, lineageOf, resolveRelative, selectorsIn } from './selectors.js';

const HTMX = /^(data-)?hx-/;
/** These make an element act by itself, and are never inherited. */
const OWN =
  /hx-(get|post|put|patch|delete|action|method|trigger|on|preserve|swap-oob|history-elt|ws|sse)\b/;
const HOLDS_SELECTORS = /hx-(target|include|indicator|disabled?(-elt)?|sync)\b/;
/** All that a button-to takes from a form around it. */
const OF_THE_PAGE = /hx-(boost|ignore|disable$)/;
const STRATEGY = /:\s*(drop|abort|replace|queue).*|$/;

let lastReference = 0;

/** A copy stands elsewhere, so its relative selectors become references to what they meant. */
function pinSelectors(
  list: string,
  button: Wrapper,
  holder: Element,
  edits: TemporaryEdits,
): string {
  const strategy = STRATEGY.exec(list)![0];
  const pinned = selectorsIn(list.replace(STRATEGY, '')).map((selector) => {
    const meant = resolveRelative(selector, button, holder);
    // A form in the button's place would itself be the closest form.
    if (meant === undefined || selector === 'closest form') return selector;
    const reference = `data-app-reference-${++lastReference}`;
    if (meant) edits.setAttribute(meant, reference, '');
    return `[${reference}]`;
  });
  return pinned.join() + strategy;
}

function copyAttributes(from: Element, to: Element, button: Wrapper, edits: TemporaryEdits): void {
  for (const { name, value } of [...safely(from).attributes]) {
    if (!HTMX.test(name) || OWN.test(name) || (isForm(from) && !OF_THE_PAGE.test(name))) continue;
    edits.setAttribute(
      to,
      name,
      HOLDS_SELECTORS.test(name) ? pinSelectors(value, button, from, edits) : value,
    );
  }
}

function isInBoostedPlace(element: Element): boolean {
  return lineageOf(element).some((each) =>
    safely(each)
      .getAttributeNames()
      .some((name) => name.includes('hx-boost')),
  );
}

export function copyContext(
  { view, edits }: Submission,
  form: HTMLFormElement,
  button: Wrapper,
): void {
  const htmx = htmxOf(view);
  if (!htmx || !(isInBoostedPlace(button) || isInBoostedPlace(form))) return;

  const copies = lineageOf(button.parentElement)
    .reverse()
    .map((ancestor) => {
      const copy = button.ownerDocument.createElement('div');
      copyAttributes(ancestor, copy, button, edits);
      return copy;
    });
  copyAttributes(button, form, button, edits);
  edits.onUndo(lodgeForm(form, copies));
  // htmx learns of a form and its action when it processes it, and before version 4 it looks again
  // only if an attribute has changed.
  unshadowed(form).setAttribute('data-app-press', String(++lastReference));
  htmx.process(form, true);
}
