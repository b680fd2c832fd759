import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { createInstrumenter } from 'istanbul-lib-instrument';
import { reportOf } from '../../scripts/coverage-report.mjs';

const SOURCE = `function sign(number) {
  if (number < 0) {
    return 'minus';
  }
  return number ? 'plus' : 'zero';
}
if (sign(1)) sign(2);`;

test('the coverage report names the lines that a run did not reach', () => {
  const scope = {};
  runInNewContext(createInstrumenter().instrumentSync(SOURCE, 'src/sign.js'), scope);
  assert.deepEqual(reportOf(scope.__coverage__).split('\n'), [
    'src/sign.js: statements 4/5, branches 3/6',
    '    unreached lines: 3',
    '    other lines with a branch not taken: 2, 5, 7',
    'In all: statements 4/5, branches 3/6',
  ]);
});
