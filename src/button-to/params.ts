import type { Field } from '../request/fields.js';

const MAX_DEPTH = 32;
const MAX_FIELDS = 10_000;
/** Of the JSON, and of all the names and values together. */
const MAX_CHARACTERS = 5_000_000;

const NOT_AN_OBJECT = 'must be a JSON object, such as {"id":1}';
const TOO_DEEP = 'must not be circular or deeper than 32 levels';
const TOO_MANY = 'must have at most 10,000 fields';
const TOO_LONG = 'must have at most 5,000,000 characters';

/** A string with no escaped quote, with its colon if it is a key; a number; or a literal. */
const JSON_TOKEN = /"([^"]*)"(\s*:)?|(-?\d[\d.eE+-]*)|true|false|null/g;

/** The fields, or else what the params must be. */
export type Flattened = Field[] | string;

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

export function parseJson(text: string): unknown {
  try {
    return text.length > MAX_CHARACTERS ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * `JSON.parse` alone moves integer keys to the front and rounds long ids. So each key gets a
 * leading space, and each number becomes a string.
 */
function parseAsWritten(text: string): unknown {
  if (text.length > MAX_CHARACTERS) throw Error(TOO_LONG);
  // A pattern that steps over escapes overflows the stack in a long string.
  const plain = text.replaceAll('\\\\', '\\u005c').replaceAll('\\"', '\\u0022');
  let rewritten = '';
  let position = 0;
  let values = 0;
  for (const { 0: token, 1: key, 2: colon, 3: number, index } of plain.matchAll(JSON_TOKEN)) {
    if (!colon && ++values > MAX_FIELDS) throw Error(TOO_MANY);
    rewritten +=
      plain.slice(position, index) + (colon ? `" ${key}":` : number ? `"${number}"` : token);
    position = index + token.length;
  }
  if (!isPlainObject(parseJson(text))) throw Error(NOT_AN_OBJECT);
  return JSON.parse(rewritten + plain.slice(position));
}

/** Stops at the first limit, as an object that shares its members can stand for billions of fields. */
function fieldsIn(params: unknown, nameOf: (key: string) => string): Field[] {
  if (!isPlainObject(params)) throw Error(NOT_AN_OBJECT);
  const fields: Field[] = [];
  let characters = 0;

  const add = (name: string, given: unknown, depth: number): void => {
    const value = (given as Partial<Date> | null)?.toJSON?.call?.(given) ?? given;
    if (depth > MAX_DEPTH) throw Error(TOO_DEEP);
    const before = characters;

    if (Array.isArray(value)) {
      for (const item of value) add(`${name}[]`, item, depth + 1);
    } else if (isPlainObject(value)) {
      for (const key of Object.keys(value)) {
        add(depth ? `${name}[${nameOf(key)}]` : nameOf(key), value[key], depth + 1);
      }
    } else if (Object(value) === value) {
      throw Error(`must hold JSON data only; change ${name}`);
    } else if (value !== undefined) {
      const text = String((value as string | number | boolean | null) ?? '');
      if (fields.push([name, text]) > MAX_FIELDS) throw Error(TOO_MANY);
      characters += name.length + text.length;
    }
    // An empty member sends nothing, yet there must be an end to those too.
    if (characters === before) characters += name.length;
    if (characters > MAX_CHARACTERS) throw Error(TOO_LONG);
  };
  add('', params, 0);
  return fields;
}

function flatten(params: object | string): Flattened {
  try {
    return typeof params === 'string'
      ? fieldsIn(parseAsWritten(params), (key) => key.slice(1))
      : fieldsIn(params, (key) => key);
  } catch (error) {
    return (error as Error).message;
  }
}

/** One press reads its button's params many times. */
let lastText: [text: string, flattened: Flattened] | undefined;

/** Merely listing the keys of these is slow, so they stay refused until they are assigned again. */
const oversized = new WeakMap<object, string>();

/** Flattens an object, or its JSON, to the fields that Rack and PHP nest again. */
export function flattenParams(params: object | string): Flattened {
  if (typeof params === 'string') {
    if (lastText?.[0] !== params) lastText = [params, flatten(params)];
    return lastText[1];
  }
  const flattened = oversized.get(params) ?? flatten(params);
  if (flattened === TOO_MANY || flattened === TOO_LONG) oversized.set(params, flattened);
  return flattened;
}

/** The attribute for a `params` object. One that cannot be sent gives text that is refused too. */
export function paramsAttribute(params: object): string {
  oversized.delete(params);
  if (typeof flattenParams(params) === 'string') return 'invalid';
  return JSON.stringify(params, (_key, value: unknown) =>
    typeof value === 'bigint' ? String(value) : value,
  );
}
