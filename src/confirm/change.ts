// The one comparison that tells whether a press still means what the user saw.
import type { Wrapper } from '../guard/wrapper.js';
import { type Snapshot, snapshotOf, type Values } from './snapshot.js';
import { QUESTION_ATTRIBUTES } from './wording.js';

export interface Change {
  /**
   * - `request`: the button's own request, its question or its `confirm-key`.
   * - `row`: its row in a list.
   * - `button`: outside a list, another attribute of the button or its control.
   * - `page`: its form, or outside a list an ancestor.
   */
  of: 'request' | 'row' | 'button' | 'page';
  /** The attribute or field that has a new value. */
  name: string;
}

type Differ = (before: Values, now: Values) => string | undefined;

/** One that comes or goes is state: another record has the same attributes with other values. */
const attribute: Differ = (before, now) =>
  [...before].find(([name, value]) => (now.get(name) ?? value) !== value)?.[0];

/** A field that was empty may be filled in meanwhile, by a captcha say. */
const filledField: Differ = (before, now) =>
  [...before].find(([name, value]) => value && now.get(name) !== value)?.[0];

const anyField: Differ = (before, now) => filledField(before, now) ?? filledField(now, before);

function firstIn(before: Values[], now: Values[], differ: Differ): string | undefined {
  return before
    .map((values, depth) => now[depth] && differ(values, now[depth]))
    .find((name) => name !== undefined);
}

/** Whether the button's request or its `confirm-key` has changed, whatever became of its question. */
export function isOtherRequest(before: Snapshot, now: Snapshot): boolean {
  return [...before.request].some(
    ([name, value]) => !QUESTION_ATTRIBUTES.includes(name) && now.request.get(name) !== value,
  );
}

/**
 * The gravest change since the snapshot. Once a press has been accepted, the page may add to its
 * request, so `isAccepted` lets it fill the empty fields of a row.
 */
export function changeSince(
  before: Snapshot,
  button: Wrapper,
  isAccepted = false,
): Change | undefined {
  const now = snapshotOf(button);
  const found = (of: Change['of'], name: string | undefined): Change | undefined =>
    name === undefined ? undefined : { of, name };

  const ofRequest = found('request', attribute(before.request, now.request));
  if (ofRequest || button.getAttribute('confirm-key')) return ofRequest;

  const lists = [before.list, now.list].filter((list) => !!list);
  const rowDepth = Math.max(0, ...lists.map((list) => list.rowDepth));
  const inButton =
    attribute(before.attributes[0]!, now.attributes[0]!) ?? attribute(before.control, now.control);
  const inForm =
    filledField(before.form.fields, now.form.fields) ??
    attribute(before.form.attributes, now.form.attributes);
  const inAncestors = firstIn(before.attributes, now.attributes, attribute);
  if (!rowDepth) return found('button', inButton) ?? found('page', inForm ?? inAncestors);

  const hiddenField = isAccepted ? filledField : anyField;
  const inRow =
    inButton ??
    firstIn(before.attributes.slice(0, rowDepth), now.attributes, attribute) ??
    firstIn(before.hiddenFields.slice(0, rowDepth), now.hiddenFields, hiddenField) ??
    (lists.some((list) => list.hasOwnForm) ? inForm : undefined);
  const aroundTwins = lists.every((list) => list.hasTwin) ? inAncestors : undefined;
  return found('row', inRow) ?? found('page', inForm ?? aroundTwins);
}
