import fc from 'fast-check';
import { expect, open, test } from '../support/page.js';
import { asText, params } from '../support/params.js';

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
