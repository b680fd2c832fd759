// Reports what the browser tests leave unreached in src/: npm run coverage [-- TEST_FILE...]
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { createInstrumenter } from 'istanbul-lib-instrument';
import { rollup } from 'rollup';
import bundles from '../rollup.config.mjs';
import { reportOf } from './coverage-report.mjs';
import { rebuild, runNode } from './watch.mjs';

const RUNNER_CONFIG = 'scripts/coverage-runner.config.mjs';
const RESULTS = 'coverage/coverage-final.json';

/** The script runs in iframes that come and go, so it counts in the test runner's own window. */
const RUNNER_WINDOW = `(() => {
  try {
    return top.document.defaultView;
  } catch {
    return globalThis;
  }
})()`;

const counters = {
  name: 'counters',
  transform(code, id) {
    if (!id.startsWith(resolve('src')) || !id.endsWith('.ts')) return null;
    const instrumenter = createInstrumenter({
      esModules: true,
      compact: false,
      parserPlugins: ['typescript', 'decorators-legacy'],
      coverageGlobalScope: RUNNER_WINDOW,
      coverageGlobalScopeFunc: false,
    });
    return { code: instrumenter.instrumentSync(code, id), map: null };
  },
};

async function buildWithCounters() {
  for (const { output, plugins, ...options } of bundles) {
    const bundle = await rollup({ ...options, plugins: [counters, plugins], logLevel: 'silent' });
    for (const each of [output].flat()) await bundle.write(each);
    await bundle.close();
  }
}

const files = process.argv.slice(2);
rmSync('coverage', { recursive: true, force: true });
try {
  await buildWithCounters();
  const runner = ['node_modules/@web/test-runner/dist/bin.js', '--config', RUNNER_CONFIG];
  const env = { BROWSERS: 'chromium', ...process.env };
  if (!(await runNode([...runner, ...files], env))) process.exitCode = 1;
} finally {
  await rebuild(['src']);
}

if (existsSync(RESULTS)) {
  console.log(`\n${reportOf(JSON.parse(readFileSync(RESULTS, 'utf8')))}`);
  console.log('\nThe source is marked up in coverage/index.html.');
}
