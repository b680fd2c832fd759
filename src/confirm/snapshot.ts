// The values that may say which record a button stands for. No name is taken to mean anything.
import { elementsOf, lineageBelowBody, safely } from '../dom/nodes.js';
import { partOf } from '../dom/parts.js';
import { isWrapper, type Wrapper } from '../guard/wrapper.js';
import { isTokenName } from '../request/csrf.js';
import { type Field, fieldOf, isFilledField, without } from '../request/fields.js';
import { addedFields } from '../request/form-writer.js';
import { intentOf } from '../request/intent.js';
import { Place } from './list.js';
import { countedValue } from './uncounted.js';

/** Values by name. The values of a field that comes several times are joined. */
export type Values = Map<string, string>;

export interface Snapshot {
  /** The button's own request, under the names of its attributes. */
  request: Values;
  control: Values;
  /** The attributes of the button, and then of each ancestor. */
  attributes: Values[];
  /** For each of those, the hidden fields in it. In a list, this ends with the row. */
  hiddenFields: Values[];
  form: { attributes: Values; fields: Values };
  list?: {
    row: Element;
    /** How many elements reach from the button to its row, both included. */
    rowDepth: number;
    /** Whether the form belongs to this row alone. */
    hasOwnForm: boolean;
    /** Whether another row has the same values. It may be a second button for the same record. */
    hasTwin: boolean;
  };
}

const OF_THE_BUTTON = ['confirm-key', 'confirm', 'confirm-title'];
const OF_EITHER = ['href', 'formaction', 'formmethod', 'name', 'value'];
/** The fields of these forms only repeat a button-to. */
const REPEATING_FORM = 'form[data-app-part],[data-app-fallback]';

function attributeValues(element: Element | undefined): Values {
  const values: Values = new Map();
  for (const { name, value } of element ? safely(element).attributes : []) {
    const counted = countedValue(name, value);
    if (counted !== undefined) values.set(name, counted);
  }
  return values;
}

function fieldValues(fields: Field[]): Values {
  const values: Values = new Map();
  for (const [name, value] of fields) {
    if (!isTokenName(name)) values.set(name, (values.get(name) ?? '') + (value && `${value}\n`));
  }
  return values;
}

function requestValues(button: Wrapper, form: HTMLFormElement | undefined): Values {
  const { control } = button;
  const { action, method, fields } = intentOf(button);
  // A made control only repeats its element, and that of a button-to is rewritten at the press.
  const authored = partOf(control) ? undefined : control;
  const read = (name: string): string | null | undefined =>
    button.getAttribute(name) ?? authored?.getAttribute(name);

  const values: Record<string, unknown> = {};
  for (const name of OF_THE_BUTTON) values[name] = button.getAttribute(name);
  for (const name of fields ? ['name', 'value'] : OF_EITHER) values[name] = read(name);
  // Without a name the value is not sent, and that of an `<input>` is its label.
  if (!values.name) values.value = null;
  values.action = [fields && action, form && safely(form).getAttribute('action')];
  values.method = fields && method;
  values.params = [...fieldValues(fields ?? [])];
  return new Map(Object.entries(values).map(([name, value]) => [name, JSON.stringify([value])]));
}

/** The hidden fields in each of the nested elements, less those in the one before it. */
function hiddenFieldsIn(nested: Element[], place: Place): Field[][] {
  return nested.map((element, depth) => {
    const inner = nested[depth - 1];
    // What stands beside the inner element is in the shadow root, if that one is.
    const holder = (inner ? safely(inner).parentNode : element) as Element;
    const inputs = [...safely(holder).querySelectorAll<HTMLInputElement>('input[type=hidden]')];
    return inputs
      .filter((input) => !(inner && safely(inner).contains(input)))
      .filter((input) => !input.closest(REPEATING_FORM) && !place.isInOtherRow(input))
      .map(fieldOf);
  });
}

function formFields(form: HTMLFormElement, place: Place): Field[] {
  const inputs = elementsOf(form).filter(isFilledField);
  const own = inputs.filter((input) => !place.isInOtherRow(input)).map(fieldOf);
  return without(own, addedFields(form)) as Field[];
}

/** A form that we made only repeats the button. */
function pageFormOf(button: Wrapper): HTMLFormElement | undefined {
  if (intentOf(button).fields && !button.hasAttribute('form')) return;
  return (button.control as HTMLButtonElement).form ?? undefined;
}

/** What a row holds that could tell it from another. */
function contentOf(row: Element[]): string {
  const inputs = safely(row.at(-1)!).querySelectorAll<HTMLInputElement>('input[type=hidden]');
  const values = [...row.map(attributeValues), fieldValues([...inputs].map(fieldOf))];
  return JSON.stringify(values.map((each) => [...each]));
}

function describeList(button: Wrapper, { row, lookAlike }: Place): Snapshot['list'] {
  if (!lookAlike) return;
  return {
    row: row.at(-1)!,
    rowDepth: row.length,
    hasOwnForm: !isWrapper(lookAlike) || pageFormOf(lookAlike) !== pageFormOf(button),
    hasTwin: contentOf(row) === contentOf(lineageBelowBody(lookAlike).slice(0, row.length)),
  };
}

export function snapshotOf(button: Wrapper): Snapshot {
  const control = attributeValues(button.control);
  // We tie the control of a button-to to one form or another.
  if (intentOf(button).fields) control.delete('form');
  const form = pageFormOf(button);
  const place = new Place(button);
  // Whatever uploads a file ahead of its form puts a hidden field of the same name in its place.
  const files = (form ? elementsOf(form) : []).filter(({ type }) => type === 'file');
  const counted = (fields: Field[]): Values =>
    fieldValues(fields.filter(([name]) => !files.some((file) => file.name === name)));

  return {
    request: requestValues(button, form),
    control,
    attributes: place.lineage.map(attributeValues),
    hiddenFields: hiddenFieldsIn(place.lookAlike ? place.row : place.lineage, place).map(counted),
    form: {
      attributes: attributeValues(form),
      fields: counted(form ? formFields(form, place) : []),
    },
    list: describeList(button, place),
  };
}
