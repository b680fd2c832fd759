import type { Field } from '../request/fields.js';

const MAX_DEPTH = 32;
const MAX_FIELDS = 10_000;

/** A JSON string, with its colon if it is a key, or a JSON number. */
const JSON_TOKEN = /"([^"\\]*(?:\\.[^"\\]*)*)"(\s*:)?|-?\d[\d.e+-]*/gi;

function isPlainObject(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]';
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * `JSON.parse` alone moves integer keys to the front and rounds long ids. So each key gets a
 * leading space, and each number becomes a string.
 */
function parseAsWritten(text: string): unknown {
  return JSON.parse(
    text.replace(JSON_TOKEN, (token, key: string, colon?: string) =>
      colon ? `" ${key}":` : token.startsWith('"') ? token : `"${token}"`,
    ),
  );
}

/** Flattens an object, or its JSON, to the fields that Rack and PHP nest again. Throws the cure. */
export function paramFields(params: unknown): Field[] {
  const isText = typeof params === 'string';
  if (!isPlainObject(isText ? parseJson(params) : params)) {
    throw Error('must be a JSON object, such as {"id":1}');
  }

  const fields: Field[] = [];
  const add = (name: string, given: unknown, depth: number): void => {
    const value = (given as Partial<Date> | null)?.toJSON?.call?.(given) ?? given;
    if (depth > MAX_DEPTH) throw Error('must not be circular or deeper than 32 levels');

    if (Array.isArray(value)) {
      for (const item of value) add(`${name}[]`, item, depth + 1);
    } else if (isPlainObject(value)) {
      for (const [written, item] of Object.entries(value)) {
        const key = isText ? written.slice(1) : written;
        add(depth ? `${name}[${key}]` : key, item, depth + 1);
      }
    } else if (Object(value) === value) {
      throw Error(`must hold JSON data only; change ${name}`);
    } else if (value !== undefined) {
      fields.push([name, String((value as string | number | boolean | null) ?? '')]);
      if (fields.length > MAX_FIELDS) throw Error('must have at most 10,000 fields');
    }
  };
  add('', isText ? parseAsWritten(params) : params, 0);
  return fields;
}

/** The attribute for a `params` object. One that cannot be sent gives text that is refused too. */
export function paramsAttribute(params: object): string {
  try {
    paramFields(params);
    return JSON.stringify(params, (_key, value: unknown) =>
      typeof value === 'bigint' ? String(value) : value,
    );
  } catch {
    return 'invalid';
  }
}
