import { type Attributes, attributesOf, writeAttribute } from '../dom/attributes.js';
import { isLibraryAttribute } from '../dom/library-data.js';
import { findPart } from '../dom/parts.js';
import { isAnyFormGuarded, isBusy, isGuarded, isWaiting, reportBusy } from '../guard/busy.js';
import { logFault } from '../request/fault-reports.js';
import { hiddenFields } from '../request/fields.js';
import type { Intent } from '../request/intent.js';
import { type AppliedControl, applyControl } from './apply-control.js';
import { type Button, hiddenInputsOf, kind } from './button.js';
import { carriesOutdatedVerb } from './carried-verb.js';
import { hasVisibleContent, readContent } from './content.js';
import { describeControl } from './describe-control.js';
import { describers, inspectors } from './describers.js';
import { restoreFocus } from './focus.js';
import { nameFromLabels } from './labels.js';
import {
  readClaims,
  describeWrites,
  readWrites,
  removeOutdatedWrites,
  withWrites,
} from './page-writes.js';
import { declaredProperties } from './properties.js';
import { applyCorrections, readAttributes } from './read-attributes.js';
import { settleLabel } from './relabel.js';
import { pendingChanges, type Updatable } from './updates.js';

export interface ButtonUpdate {
  applied: AppliedControl;
  attributes: Attributes;
  /** Tells the page of the result, and so may run its code. */
  report: () => void;
}

/** Whether the page has changed the element's own attributes, and nothing inside it. */
function onlyAttributesChanged(button: Button, changes: MutationRecord[]): boolean {
  return (
    changes.length > 0 &&
    changes.every(({ target, attributeName }) => target === button && attributeName)
  );
}

/** The attributes that change most often. Styles read all but `disabled` on the element itself. */
const FREQUENT = /^(disabled|class|style|hidden)$/;

/** Answers changes that need no reading and describing of the whole element, and says whether it could. */
export function updateInPart(
  button: Button,
  changes: MutationRecord[],
  last: AppliedControl,
): boolean {
  const { control, content, attributes } = last;
  // A link, a guarded control, and one that the page has written or written on, each need more.
  const isSimple =
    control.localName === 'button' && !content.authored && !last.claims && !isAnyFormGuarded();
  const isFrequent = ({ target, attributeName }: MutationRecord): boolean =>
    target === button && FREQUENT.test(attributeName ?? '');
  if (!isSimple || !changes.length || !changes.every(isFrequent)) return false;

  const disabled = button.getAttribute('disabled');
  writeAttribute(control, 'disabled', disabled);
  if (disabled === null) delete attributes.disabled;
  else attributes.disabled = disabled;
  if (DEVELOPMENT) for (const inspect of inspectors) inspect(button, control);
  return true;
}

/** Brings a button's control and form up to date, in four steps. Only the third writes to them. */
export function updateButton(
  button: Button,
  changes: MutationRecord[],
  last?: AppliedControl,
): ButtonUpdate {
  settleLabel(button);

  // Read.
  const { attributes: own, corrections } = readAttributes(button);
  const content =
    last && onlyAttributesChanged(button, changes) ? last.content : readContent(button);
  const present = content.authored ?? findPart(button, 'control');
  const writes = readWrites(button, own, present, { last, changes });
  const attributes = withWrites(own, writes);
  const claims = readClaims(content, attributes, { last, changes });
  const previous = last?.control;
  const wasInPlace = previous?.parentNode === button;

  // Describe.
  const wiring = button[kind].describeWiring(button, attributes, content);
  const form = isAnyFormGuarded() && button.isConnected ? button[kind].submittedForm(button) : null;
  const wanted = describeControl(
    wiring.overrides ? { ...attributes, ...wiring.overrides } : attributes,
    content.authored,
    {
      isBusy: isBusy(button),
      isGuarded: !!form && isGuarded(form, button),
      isWaiting: !!form && isWaiting(form),
      hasVisibleContent: () => hasVisibleContent(button),
      isForwarded: (name) =>
        !declaredProperties.has(name) && isLibraryAttribute(name, attributes, wiring.isDetached),
    },
  );
  for (const describe of describers) describe(button, attributes, wanted);
  if (writes) Object.assign(wanted.attributes, describeWrites(writes));
  if (content.authored && carriesOutdatedVerb(button, content.authored, attributes)) {
    wanted.attributes.name = null;
  }

  // Apply.
  if (corrections) applyCorrections(button, corrections);
  if (content.authored) removeOutdatedWrites(button, content.authored, writes);
  wiring.apply?.();
  const applied = applyControl(button, content, wanted, claims, last);
  const { control } = applied;
  if (attributes.id) nameFromLabels(button);

  // Report.
  const report = (): void => {
    logFault(button, wiring.fault);
    reportBusy(button, !previous);
    if (previous && (previous !== control || !wasInPlace)) restoreFocus(control, previous);
    if (DEVELOPMENT) for (const inspect of inspectors) inspect(button, control);
  };
  return { applied, attributes, report };
}

/** What the button asks for now, with the page's writes on its control. It needs no update first. */
export function readButtonIntent(button: Button & Updatable, last?: AppliedControl): Intent {
  const attributes = attributesOf(button);
  const control = last?.control.parentNode === button ? last.control : undefined;
  const writes = readWrites(button, attributes, control, { last, changes: pendingChanges(button) });
  const intent = button[kind].intentOf(button, withWrites(attributes, writes));
  intent.fields &&= hiddenFields(hiddenInputsOf(button)).concat(intent.fields);
  return intent;
}
