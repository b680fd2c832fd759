// Some libraries collect fields by searching an element, not by asking a form which are its own.
import { hiddenInputsOf, isButton } from '../../control/button.js';
import { safely } from '../../core/dom.js';
import {
  countOf,
  type Entry,
  type Field,
  fieldOf,
  isFilledField,
  without,
} from '../../request/fields.js';

export interface Search {
  /** The elements that the library searched. */
  boxes: Element[];
  /** What it took from elsewhere: the form's fields, and the pressed button's. */
  others: Field[];
  /** Whether it takes a button element with a `name` for a field. */
  takesButtons?: boolean;
}

/** The data without what a native button would not have given: our elements, and a button-to's inputs. */
export function withoutStrays(entries: Entry[], { boxes, others, takesButtons }: Search): Entry[] {
  const found = new Set(boxes.flatMap((box) => [box, ...safely(box).querySelectorAll('*')]));
  const strays = new Set(
    [...found]
      .filter(isButton)
      .flatMap((button) => [
        ...(takesButtons && button.hasAttribute('name') ? [button] : []),
        ...hiddenInputsOf(button),
      ]),
  ) as Set<HTMLInputElement>;
  if (!strays.size) return entries;

  const isDue = (field: HTMLInputElement): boolean =>
    !strays.has(field) && !isButton(field) && isFilledField(field);
  const due = [...others, ...([...found] as HTMLInputElement[]).filter(isDue).map(fieldOf)];
  // A field that is due may have the same name and value as a stray.
  for (const field of [...strays].map(fieldOf)) {
    if (countOf(entries, field) > countOf(due, field)) entries = without(entries, [field]);
  }
  return entries;
}
