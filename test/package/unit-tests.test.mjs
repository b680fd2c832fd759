// An application's own unit tests, in each runner and simulated DOM with no configuration.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { transformSync } from 'esbuild';
import { example } from '../support/manual.mjs';
import { run } from '../support/programs.mjs';
import { installedProject } from './project.mjs';

const project = installedProject('unit-tested');
writeFileSync(join(project, 'manual.spec.js'), example('remove.test.js'));

const specs = ['buttons', 'guard', 'add-ons', 'manual'].map((name) => {
  const spec = readFileSync(join(project, `${name}.spec.js`), 'utf8');
  // Jest gets a spec as CommonJS, as Babel would hand it over. Packages stay as they are installed.
  const { code } = transformSync(spec, { format: 'cjs' });
  writeFileSync(join(project, `${name}-jest.spec.js`), code);
  return spec;
});

const vitest = (dom) => [
  'vitest',
  'run',
  '--exclude=*jest.spec.js',
  '--globals',
  '--environment',
  dom,
];
const jest = (dom) => ['jest', 'jest.spec', '--env', dom];

for (const [title, [runner, ...args]] of Object.entries({
  'Vitest with jsdom 29': vitest('jsdom'),
  'Vitest with happy-dom': vitest('happy-dom'),
  'Jest with jsdom 26': jest('jsdom'),
  'Jest with happy-dom': jest('@happy-dom/jest-environment'),
})) {
  test(`an application's tests pass in ${title}`, () => {
    const report = join(project, `${title}.json`);
    const output = runner === 'jest' ? ['--json'] : ['--reporter=default', '--reporter=json'];
    const options = [...output, `--outputFile=${report}`, '--testTimeout=60000'];
    run(join(project, 'node_modules/.bin', runner), [...args, ...options], { cwd: project });
    const { numPassedTests } = JSON.parse(readFileSync(report, 'utf8'));
    assert.equal(numPassedTests, specs.join('\n').match(/^test\(/gm).length);
  });
}

for (const dom of ['jsdom', 'happy-dom']) {
  for (const [left, markup] of Object.entries({
    'an action button': '<app-button-to action="/7">Remove</app-button-to>',
    'an open question': '<app-button-to action="/7" confirm="Sure?">Remove</app-button-to>',
    'a guarded form': '<form method="post" data-app-guard><app-button>Pay</app-button></form>',
  })) {
    test(`throws nothing when Vitest closes ${dom} on ${left}`, () => {
      const args = ['--conditions=development', 'closed-page.mjs', dom, markup];
      assert.equal(run(process.execPath, args, { cwd: project }), 'closed\n');
    });
  }
}

test('loads with require() where there is no DOM, as one set of classes', () => {
  const script = `const all = require('app-buttons'), elements = require('app-buttons/elements');
    console.log(Object.keys(all).sort().join(), all.AppButton === elements.AppButton)`;
  assert.equal(
    run(process.execPath, ['--no-experimental-require-module', '-e', script], { cwd: project }),
    'AppButton,AppButtonTo,AppFormHost,busyUntil,configure true\n',
  );
});
