import fc from 'fast-check';
import { expect, open, test } from '../support/page.js';

// Brackets in a key, and arrays directly in arrays, have no spelling in this notation.
const key = fc.stringMatching(/^[a-zé李 &=%+"][a-z0-9é李 &=%+"_-]{0,5}$/);
const text = fc.string({ unit: 'grapheme' });
const scalar = fc.oneof(text, fc.integer(), fc.boolean(), fc.constant(null));
const { params } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 4 }, scalar, fc.array(scalar, { minLength: 1 }), tie('params')),
  params: fc.dictionary(key, tie('value'), { minKeys: 1, maxKeys: 4, noNullPrototype: true }),
}));

/** A form sends every value as text, and null as the empty one. */
const asText = (value) =>
  JSON.parse(JSON.stringify(value), (_, item) =>
    item && typeof item === 'object' ? item : String(item ?? ''),
  );

describe('params', () => {
  test('come back from an independent parser as they went in', async () => {
    const page = await open('<app-button-to action="a" busy-timeout="0">Go</app-button-to>', {
      load: ['app-buttons.js', 'qs.js'],
      replies: { a: { status: 204 } },
    });
    const button = page.$('app-button-to');
    let count = 0;

    const roundTrip = fc.asyncProperty(params, fc.boolean(), async (value, asAttribute) => {
      if (asAttribute) button.setAttribute('params', JSON.stringify(value, null, 1));
      else button.params = value;
      button.click();
      const { fields } = await page.request(++count);
      const parsed = page.window.Qs.parse(String(new URLSearchParams(fields)), { depth: 32 });
      expect(JSON.parse(JSON.stringify(parsed))).to.deep.equal(asText(value));
      await page.idle(button);
    });
    await fc.assert(roundTrip, { seed: 20261220, numRuns: 100 });
  });
});
