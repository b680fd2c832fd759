import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { fillIn, PAGE } from '../../bench/page.mjs';
import { PARTS } from '../../bench/parts.mjs';
import { ratio, tablesOf } from '../../bench/tables.mjs';

const mounts = (...times) => times.map((mount) => ({ mount }));

describe("the benchmark's tables", () => {
  test('divide round by round, and give the spread', () => {
    assert.equal(ratio([20, 30, 400], [10, 30, 100]), '2.00 (1.00 to 4.00)');
    assert.equal(ratio([10, 20], [10, 10]), '1.50 (1.00 to 2.00)');
  });

  test('compare with the fastest peer, and leave out what was not measured', () => {
    const chromium = {
      1000: { 'app-button': mounts(10, 20), Shoelace: mounts(90, 90), Spectrum: mounts(40, 60) },
      10000: { 'app-button': mounts(150, 180) },
    };
    assert.deepEqual(tablesOf({}, { chromium }, []).ratios.split('\n').slice(2), [
      '| Mount 1,000: the fastest peer, against ours | 3.50 (3.00 to 4.00) |',
      '| Mount 10,000, against 1,000 | 11.0 (10.0 to 12.0) |',
    ]);
  });

  test('each have a place in the page, and replace what was there', () => {
    const names = ['machine', 'size', 'peers', 'folders', 'ratios', ...Object.keys(PARTS)];
    const blocks = (word) => Object.fromEntries(names.map((name) => [name, `${word} $& ${name}.`]));
    const page = fillIn(fillIn(readFileSync(PAGE, 'utf8'), blocks('STALE')), blocks('FRESH'));
    for (const block of Object.values(blocks('FRESH'))) assert.ok(page.includes(block), block);
    assert.ok(!page.includes('STALE'));
    assert.throws(() => fillIn(page, { other: '' }), /no <!-- bench: other -->/);
  });
});
