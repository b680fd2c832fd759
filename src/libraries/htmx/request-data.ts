// htmx takes a name and value only from a native button, and a button-to's params only from its
// form. And where it searches an element for fields, as for `hx-include`, it finds too many.
import { hiddenInputsOf, isButton } from '../../button/button.js';
import { safely } from '../../dom/nodes.js';
import type { Submission } from '../../guard/submission.js';
import { controlOf } from '../../guard/wrapper.js';
import {
  countOf,
  type Entry,
  type Field,
  fieldOf,
  isFilledField,
  without,
} from '../../request/fields.js';
import { writtenOf } from '../../request/written-request.js';

/** How htmx came by the data of a request. */
export interface Reading {
  /** The fields of the form that it has read, if it has read one. */
  formFields?: Field[];
  /** The elements that it has searched. */
  boxes: Element[];
  /** Whether it takes any element with a `name` for a field. */
  takesButtons: boolean;
}

interface Found {
  /** What htmx would find too if our buttons were native ones. */
  due: Field[];
  /** Our elements themselves, and the inputs of button-tos. */
  foreign: Field[];
}

function search({ boxes, takesButtons }: Reading): Found {
  const all = [...new Set(boxes.flatMap((box) => [box, ...safely(box).querySelectorAll('*')]))];
  const buttons = all.filter(isButton);
  const inputs = buttons.flatMap(hiddenInputsOf);
  const named = takesButtons ? buttons.filter((button) => button.hasAttribute('name')) : [];
  const others = all.filter((each) => !isButton(each) && !inputs.includes(each));
  return {
    due: (others as HTMLInputElement[]).filter(isFilledField).map(fieldOf),
    foreign: ([...named, ...inputs] as HTMLInputElement[]).map(fieldOf),
  };
}

/** The pressed button's own name and value, if it has a name. */
function nameAndValueOf(submission: Submission): Field[] {
  const { submitter, button } = submission;
  const control = submitter ?? (button && (controlOf(button) as HTMLButtonElement));
  return control?.name && !writtenOf(submission)?.carriedField ? [fieldOf(control)] : [];
}

/**
 * Gives the data with the fields of the pressed button and of no other. `vals` are the entries
 * with which `hx-vals` has replaced any of those fields.
 */
export function correctData(
  entries: Entry[],
  reading: Reading,
  submission: Submission | undefined,
): { entries: Entry[]; vals: Entry[] } {
  const { formFields = [] } = reading;
  const { due, foreign } = search(reading);
  const pressed = submission ? nameAndValueOf(submission) : [];
  const params = writtenOf(submission)?.source.intent.fields ?? [];

  // A field that is due may have the same name and value as a foreign one.
  const expected = [...formFields, ...due, ...pressed];
  for (const field of foreign) {
    if (countOf(entries, field) > countOf(expected, field)) entries = without(entries, [field]);
  }
  if (!isButton(submission?.button)) return { entries, vals: [] };

  // `hx-vals` leaves a name none of the values that the page's fields gave it.
  const vals = [...new Set([...params, ...pressed].map(([name]) => name))]
    .map((name) => entries.filter((entry) => entry[0] === name))
    .filter((named) => !named.some((entry) => countOf([...expected, ...params], entry)))
    .flat();
  const missing = [
    ...(reading.formFields ? [] : params),
    ...pressed.filter((field) => countOf(entries, field) <= countOf(formFields, field)),
  ];
  return { entries: [...entries, ...missing], vals };
}

/** `entries` with `vals` in place of any of the same names. */
export function withVals(entries: Entry[], vals: Entry[]): Entry[] {
  return [...entries.filter(([name]) => !vals.some((entry) => entry[0] === name)), ...vals];
}
