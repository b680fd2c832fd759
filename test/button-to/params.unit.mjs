import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import qs from 'qs';
import { flattenParams, paramsAttribute } from '../../src/button-to/params.ts';
import { asText, params } from '../support/params.js';

const query = (given) =>
  flattenParams(given)
    .map((field) => field.join('='))
    .join('&');
const nested = (depth) => Array.from({ length: depth }).reduce((a) => ({ a }), 1);
const andAsJson = (object) => [object, JSON.stringify(object)];

test('an object and its JSON give the fields that Rack and PHP nest again', () => {
  const object = {
    post: { title: 'a "b" \\', tags: ['x', 1] },
    rows: [{ id: 1 }],
    on: false,
    none: null,
  };
  for (const given of andAsJson(object)) {
    assert.equal(
      query(given),
      'post[title]=a "b" \\&post[tags][]=x&post[tags][]=1&rows[][id]=1&on=false&none=',
    );
  }
});

test('any params come back from an independent parser as they went in', () => {
  const roundTrip = fc.property(params, (object) => {
    for (const given of andAsJson(object)) {
      const parsed = qs.parse(String(new URLSearchParams(flattenParams(given))), { depth: 32 });
      assert.deepEqual(JSON.parse(JSON.stringify(parsed)), asText(object));
    }
  });
  fc.assert(roundTrip, { seed: 20261224, numRuns: 500 });
});

test('JSON keeps its order and its numbers as written', () => {
  assert.equal(
    query('{"b": 9007199254740993, "2": 1.50, "1": -1E3}'),
    'b=9007199254740993&2=1.50&1=-1E3',
  );
});

test('a date and a big integer are sent as text, and an empty member is not sent', () => {
  const object = { at: new Date(0), id: 2n ** 64n, list: [], hash: {}, unset: undefined };
  for (const given of [object, paramsAttribute(object)]) {
    assert.equal(query(given), 'at=1970-01-01T00:00:00.000Z&id=18446744073709551616');
  }
});

test('what cannot be sent is refused with its cure, and so is its attribute', () => {
  for (const text of ['', '[1]', '7', '{id: 1}', '{"id": 01}', '{"id": 1']) {
    assert.match(flattenParams(text), /must be a JSON object/, text);
  }
  const circle = {};
  circle.self = circle;
  for (const [object, cure] of [
    [circle, /must not be circular/],
    [{ a: { b: () => {} } }, /JSON data only; change a\[b]/],
    [{ a: new Map() }, /JSON data only; change a$/],
  ]) {
    assert.match(flattenParams(object), cure);
    assert.equal(typeof flattenParams(paramsAttribute(object)), 'string');
  }
});

test('each limit lets through what is just within it', () => {
  for (const [within, past, cure] of [
    [nested(32), nested(33), /32 levels/],
    [{ a: Array(10_000).fill(1) }, { a: Array(10_001).fill(1) }, /10,000 fields/],
    [{ a: 'x'.repeat(4_999_992) }, { a: 'x'.repeat(5_000_000) }, /5,000,000 characters/],
  ]) {
    for (const given of andAsJson(within))
      assert.ok(Array.isArray(flattenParams(given)), `${cure}`);
    for (const given of andAsJson(past)) assert.match(flattenParams(given), cure);
  }
});
