// htmx reads its attributes on the form or link that it boosts, and on what stands around that. But
// the page writes them on the button, and a detached form stands elsewhere. So for the time of a
// submission we copy them to where htmx looks, and htmx applies its own rules.
import { isForm, safely, unshadowed } from '../../dom/nodes.js';
import type { TemporaryEdits } from '../../dom/temporary-edits.js';
import type { Submission } from '../../guard/submission.js';
import type { Wrapper } from '../../guard/wrapper.js';
import { lodgeForm } from '../../request/form-store.js';
import {
  hasVerb,
  htmxOf,
  inheritsAll,
  lineageOf,
  resolveRelative,
  selectorsIn,
} from './selectors.js';

const HTMX = /^(data-)?hx-/;
/** These make an element act by itself, and are never inherited. */
const OWN =
  /hx-(get|post|put|patch|delete|query|action|method|trigger|on|preserve|swap-oob|history-elt|ws|sse)\b/;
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

function copyAttributes(
  from: Element,
  to: Element,
  button: Wrapper,
  edits: TemporaryEdits,
  isWanted: (name: string) => boolean = () => true,
): void {
  for (const { name, value } of [...safely(from).attributes]) {
    if (!HTMX.test(name) || OWN.test(name) || !isWanted(name)) continue;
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

/** Makes htmx treat a detached form as a form in its button's place. */
export function copyFormContext(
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
      copyAttributes(
        ancestor,
        copy,
        button,
        edits,
        (name) => !isForm(ancestor) || OF_THE_PAGE.test(name),
      );
      return copy;
    });
  copyAttributes(button, form, button, edits);
  edits.onUndo(lodgeForm(form, copies));
  // Before version 4, htmx reads a form's action again only if one of its attributes has changed.
  unshadowed(form).setAttribute('data-app-press', String(++lastReference));
  htmx.process(form, true);
}

/** Makes htmx treat a link's control as an `<a>` with the attributes of the element. */
export function copyLinkContext({ view, edits }: Submission, button: Wrapper): void {
  const htmx = htmxOf(view);
  const { control } = button;
  if (!htmx || !isInBoostedPlace(control)) return;

  // What the control inherits must not stand twice: htmx would run a script in `hx-vals` twice.
  const isWanted = (name: string): boolean =>
    !control.hasAttribute(name) &&
    !name.includes(':inherited') &&
    (!inheritsAll(htmx) || HOLDS_SELECTORS.test(name));
  copyAttributes(button, control, button, edits, isWanted);
  // A link with a verb of its own is not boosted as well.
  if (hasVerb(button)) edits.setAttribute(control, 'hx-boost', 'false');
  htmx.process(control, true);
}
