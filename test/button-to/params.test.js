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

describe('the limits of params', () => {
  const SIZE = '5,000,000 characters';
  const shared = (leaf) => Array.from({ length: 30 }).reduce((a) => ({ a, b: a }), leaf);
  const manyKeys = () => Object.fromEntries(Array.from({ length: 1e6 }, (_, n) => [`k${n}`, 1]));
  const openButton = () =>
    open('<app-button-to action="a" busy-timeout="0">Go</app-button-to>', {
      replies: { a: { status: 204 } },
    });

  test('refuse what is past them, and name the limit', async () => {
    const page = await openButton();
    const button = page.$('app-button-to');
    const refusals = page.record('app-error');
    const bothWays = (value, limit) => [
      [value, limit],
      [JSON.stringify(value), limit],
    ];
    for (const [params, limit] of [
      ...bothWays({ ['k'.repeat(100_000)]: Array(9999).fill(1) }, SIZE),
      ...bothWays({ a: Array(1e6).fill(1) }, '10,000 fields'),
      ...bothWays({ a: '"\n'.repeat(5e6) }, SIZE),
      [manyKeys(), '10,000 fields'],
      [shared({ id: 1 }), '10,000 fields'],
      [shared({}), SIZE],
      [{ a: Array(1e9) }, SIZE],
      [`{"a":${'['.repeat(1e5)}${']'.repeat(1e5)}}`, '32 levels'],
    ]) {
      button.params = params;
      button.click();
      expect(refusals.pop().message).to.include(limit);
    }
    expect(await page.sent()).to.deep.equal([]);
    page.takeErrors();
  });

  test('stop reading at the limit', async () => {
    const page = await openButton();
    let reads = 0;
    const list = new Proxy(Array(1e6).fill(1), { get: (items, key) => (reads++, items[key]) });
    page.$('app-button-to').params = { list };
    await page.click('app-button-to');
    expect(reads).to.be.below(30_000);
    expect(page.takeErrors()).to.have.length(1);
  });

  test('let through what is within them', async () => {
    const page = await openButton();
    const button = page.$('app-button-to');
    const [key, escaped, row] = ['k'.repeat(100_000), '\\"'.repeat(500_000), { id: 1 }];
    const params = { [key]: [1, 2], escaped, a: row, b: row };
    const sent = [`${key}[],1`, `${key}[],2`, `escaped,${escaped}`, 'a[id],1', 'b[id],1'].join();
    for (const [index, given] of [params, JSON.stringify(params)].entries()) {
      button.params = given;
      button.click();
      expect((await page.request(index + 1)).fields.join() === sent).to.equal(true);
      await page.idle(button);
    }
  });
});
