// What a question was about, so that an answer never counts for another request.
import { attributesOf } from '../core/attributes.js';
import { safely } from '../core/dom.js';
import { isTokenName } from '../request/csrf.js';
import { type Field, fieldsOf, without } from '../request/fields.js';
import { addedFields } from '../request/form-writer.js';
import { formSubmittedBy, intentOf, type Wrapper } from '../request/wrapper.js';
import { mayNameRecord } from './record.js';

/** The attributes that say what a press does, or to which record, with those of libraries. */
const MEANINGFUL =
  /^(confirm|name|value|form(action|method))$|^(on|@|phx-|.+:)(click|submit)($|\.)|(^|-)(id|href|url|action|method|params?|vals|hx-(get|post|put|patch|delete))$/;

/** Tooltips and focus libraries change such attributes when the dialog takes the pointer and focus. */
const PASSING = /^[^=]+(-state=|-title=|=(true|false|)$)/;

type AttributePair = [name: string, value: string | undefined];

export interface Subject {
  request: string;
  formFields: Field[];
  /** Other attributes on and around the button that may name a record, as `data-card` does. */
  clues: Map<string, string | undefined>;
}

function attributePairs(element: Element): AttributePair[] {
  return Object.entries(attributesOf(safely(element))).sort();
}

function meaningOf(element: Element): unknown {
  return attributePairs(element).filter(([name]) => MEANINGFUL.test(name));
}

/** A morph brings a new token without changing what is asked. */
function withoutTokens(fields: Field[]): Field[] {
  return fields.filter(([name]) => !isTokenName(name));
}

function isClue([name, value]: AttributePair): boolean {
  const written = `${name}=${value}`;
  // A token may stand in a value, as in `hx-headers`.
  return mayNameRecord(name) && !PASSING.test(written) && !isTokenName(written);
}

/** A page's listener may read the record from the row around the button. */
function idsAround(button: Wrapper): AttributePair[] {
  const ids: AttributePair[] = [];
  for (let around = button.parentElement; around; around = safely(around).parentElement) {
    for (const [name, value] of attributePairs(around)) {
      if (/(^|-)id(-value)?$/.test(name)) ids.push([`${ids.length} ${name}`, value]);
    }
  }
  return ids;
}

export function subjectOf(button: Wrapper): Subject {
  const { control } = button;
  const form = formSubmittedBy(control);
  const { fields = [] } = intentOf(button);
  const elements = [button, control, ...(form ? [form] : [])];
  const formFields = form ? (without(fieldsOf(form), addedFields(form)) as Field[]) : [];
  const clues = [button, control].flatMap(attributePairs).filter(isClue);
  return {
    request: JSON.stringify([elements.map(meaningOf), withoutTokens(fields)]),
    formFields: withoutTokens(formFields),
    clues: new Map([...clues, ...idsAround(button)]),
  };
}

/** A field that was empty may be filled in meanwhile, by a captcha or by the page's own dialog. */
function hasSameFields(before: Subject, now: Subject): boolean {
  const filled = new Set(before.formFields.filter(([, value]) => value).map(([name]) => name));
  const [first, second] = [before, now].map(({ formFields }) =>
    JSON.stringify(formFields.filter(([name]) => filled.has(name))),
  );
  return first === second;
}

/** Another row has the same attributes with other values. One that comes or goes is only a note. */
function hasSameClues(before: Subject, now: Subject): boolean {
  return [...before.clues].every(([name, value]) => (now.clues.get(name) ?? value) === value);
}

export function isUnchanged(button: Wrapper, before: Subject): boolean {
  const now = subjectOf(button);
  return (
    button.isConnected &&
    now.request === before.request &&
    hasSameFields(before, now) &&
    hasSameClues(before, now)
  );
}
