import fc from 'fast-check';

// Brackets in a key, and arrays directly in arrays, have no spelling in this notation.
const key = fc.stringMatching(/^[a-zé李 &=%+"][a-z0-9é李 &=%+"_-]{0,5}$/);
const text = fc.string({ unit: 'grapheme' });
const scalar = fc.oneof(text, fc.integer(), fc.boolean(), fc.constant(null));
export const { params } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 4 }, scalar, fc.array(scalar, { minLength: 1 }), tie('params')),
  params: fc.dictionary(key, tie('value'), { minKeys: 1, maxKeys: 4, noNullPrototype: true }),
}));

/** Rack starts a new row when a key comes again, so the rows of one list have the same keys. */
const rows = fc
  .uniqueArray(key, { minLength: 1, maxLength: 3 })
  .chain((keys) =>
    fc.array(
      fc.record(Object.fromEntries(keys.map((name) => [name, scalar])), { noNullPrototype: true }),
      { minLength: 1, maxLength: 4 },
    ),
  );
export const paramsWithRows = fc.record({ rows, other: params }, { noNullPrototype: true });

/** A form sends every value as text, and null as the empty one. */
export const asText = (value) =>
  JSON.parse(JSON.stringify(value), (_, item) =>
    item && typeof item === 'object' ? item : String(item ?? ''),
  );
