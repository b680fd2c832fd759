import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { fingerprintOf } from '../../scripts/fingerprint.mjs';
import { nodeJob, runJob } from '../../scripts/jobs.mjs';
import { findTests } from '../../scripts/suites.mjs';

function folderWith(context, paths, text = '') {
  const folder = mkdtempSync(join(tmpdir(), 'app-buttons-suites-'));
  context.after(() => rmSync(folder, { recursive: true }));
  for (const path of paths) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

test('a test file in any folder has a suite', (context) => {
  const suites = {
    'a.test.mjs': 'journeys',
    'new/deep/a.test.js': 'browser',
    'new/deep/a.test.mjs': 'journeys',
    'new/deep/a.unit.mjs': 'source',
    'servers/deep/a.test.mjs': 'servers',
  };
  const others = [
    'support/a.mjs',
    'app/package.json',
    'app/a.spec.js',
    'app/node_modules/a.test.js',
  ];
  const root = folderWith(context, [...Object.keys(suites), ...others]);
  assert.deepEqual(
    findTests(root).map(({ file, suite }) => [file.slice(root.length + 1), suite]),
    Object.entries(suites),
  );
});

test('a misnamed test file is an error', (context) => {
  for (const name of ['a.test.ts', 'a.spec.mjs', 'a.unit.js', 'a-test.mjs']) {
    assert.throws(() => findTests(folderWith(context, [`new/${name}`])), /No suite runs/, name);
  }
});

test('the totals count what passed, what was skipped, and a failure outside any test', async (context) => {
  const code = `import { after, describe, test } from 'node:test';
    describe('suite', () => {
      test('passes', () => {});
      test.skip('is skipped', () => {});
      after(() => { throw Error('on purpose'); });
    });`;
  const file = join(folderWith(context, ['a.test.mjs'], code), 'a.test.mjs');
  // With `NODE_TEST_CONTEXT`, the job's runner would take itself for part of this one.
  const job = nodeJob(file, { NODE_TEST_CONTEXT: undefined });
  const { passed, skipped, failures } = await runJob(job);
  assert.deepEqual([passed, skipped, failures.length], [1, 1, 1]);
});

test("a build's fingerprint changes with each edit, new file, new name and removal", (context) => {
  const root = folderWith(context, ['deep/a.ts', 'b.ts']);
  const fingerprints = [
    () => {},
    () => writeFileSync(join(root, 'deep/a.ts'), 'edited'),
    () => writeFileSync(join(root, 'deep/c.ts'), ''),
    () => renameSync(join(root, 'b.ts'), join(root, 'a.ts')),
    () => rmSync(join(root, 'a.ts')),
  ].map((change) => (change(), fingerprintOf([root])));
  assert.equal(new Set(fingerprints).size, fingerprints.length);
  assert.equal(fingerprintOf([root]), fingerprints.at(-1));
});
