// Runs one test file, and again on each save: npm run test:watch -- test/request/csrf.test.js
import { resolve } from 'node:path';
import { findTests, nodeArguments } from './suites.mjs';
import { onSave, rebuild, runNode } from './watch.mjs';

const [file = '', ...others] = process.argv.slice(2);
if (others.length || !findTests().some((test) => resolve(test.file) === resolve(file))) {
  const given = process.argv.slice(2).join(' ');
  console.error(`${given ? `"${given}" is not one test file.` : 'Name a test file.'} For example:`);
  console.error('npm run test:watch -- test/request/csrf.test.js');
  process.exit(1);
}

const runner = file.endsWith('.mjs')
  ? nodeArguments(file)
  : ['node_modules/@web/test-runner/dist/bin.js', '--files'];

onSave(['src', 'test', 'demo'], async (paths) => {
  const env = { BROWSERS: 'chromium', ...process.env };
  const isReady = file.endsWith('.unit.mjs') || (await rebuild(paths));
  const passed = isReady && (await runNode([...runner, file], env));
  console.log(`${passed ? 'Passed' : 'Failed'}. Waiting for a save; Ctrl+C stops.`);
});
