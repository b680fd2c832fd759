import { applyWiring, describeWiring } from '../button-to/wiring.js';
import { warnAboutButton } from '../development/warnings.js';
import type { Attributes } from '../dom/attributes.js';
import { isLibraryAttribute } from '../dom/library-data.js';
import { findPart } from '../dom/parts.js';
import { isBusy, reportBusy } from '../guard/busy.js';
import { logFault } from '../request/fault-reports.js';
import { type AppliedControl, applyControl } from './apply-control.js';
import type { Button } from './button.js';
import { carriesOutdatedVerb } from './carried-verb.js';
import { hasVisibleContent, readContent } from './content.js';
import { describeControl } from './describe-control.js';
import { describers } from './describers.js';
import { restoreFocus } from './focus.js';
import { nameFromLabels } from './labels.js';
import {
  claimedNames,
  describeWrites,
  readWrites,
  removeOutdatedWrites,
  withWrites,
} from './page-writes.js';
import { declaredProperties } from './properties.js';
import { applyCorrections, readAttributes } from './read-attributes.js';
import { settleLabel } from './relabel.js';
import { submitsGuardedForm } from './submitted-form.js';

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
  const claimed = claimedNames(present, attributes, changes);
  const previous = last?.control;
  const wasInPlace = previous?.parentNode === button;

  // Describe.
  const wiring = describeWiring(button, attributes, content);
  const wanted = describeControl({ ...attributes, ...wiring.overrides }, content.authored, {
    isBusy: isBusy(button),
    isGuarded: submitsGuardedForm(button),
    hasVisibleContent: () => hasVisibleContent(button),
    isForwarded: (name) =>
      !declaredProperties.has(name) && isLibraryAttribute(name, attributes, wiring.isDetached),
  });
  for (const describe of describers) describe(button, attributes, wanted);
  if (writes) Object.assign(wanted.attributes, describeWrites(writes));
  if (content.authored && carriesOutdatedVerb(button, content.authored, attributes)) {
    wanted.attributes.name = null;
  }

  // Apply.
  if (corrections) applyCorrections(button, corrections);
  if (content.authored) removeOutdatedWrites(button, content.authored, writes);
  applyWiring(button, wiring, content);
  const applied = applyControl(button, content, wanted, claimed, last);
  const { control } = applied;
  if (attributes.id) nameFromLabels(button);

  // Report.
  const report = (): void => {
    logFault(button, wiring.fault);
    reportBusy(button, !previous);
    if (previous && (previous !== control || !wasInPlace)) restoreFocus(control, previous);
    if (DEVELOPMENT) warnAboutButton(button, control);
  };
  return { applied, attributes, report };
}
