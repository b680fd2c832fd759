import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));

// A package that the build also brings keeps the build's version, so the two locks must agree.
test('each package of tools/ is in node_modules, in the version that is locked for it', () => {
  const { packages } = read('tools/package-lock.json');
  for (const name of Object.keys(read('tools/package.json').dependencies)) {
    const path = `node_modules/${name}`;
    assert.equal(read(`${path}/package.json`).version, packages[path].version, name);
  }
});
