// Runs the named suites and ends with their totals: node scripts/test.mjs browser journeys
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Orca speaks in real time, so nothing else may take the processor from it. */
const ALONE = ['speech'];

/** Each file spends much of its time waiting for a browser or a server, so several run at once. */
function nodeCommand(suites, concurrency) {
  const files = suites.flatMap((suite) =>
    readdirSync(`test/${suite}`)
      .filter((file) => file.endsWith('.test.mjs'))
      .map((file) => `test/${suite}/${file}`),
  );
  return [
    '--test',
    `--test-concurrency=${concurrency}`,
    ...['spec', './scripts/totals.mjs'].flatMap((reporter) => [
      `--test-reporter=${reporter}`,
      '--test-reporter-destination=stdout',
    ]),
    ...files,
  ];
}

function commandsFor(suites) {
  const together = suites.filter((suite) => suite !== 'browser' && !ALONE.includes(suite));
  return [
    ...(suites.includes('browser') ? [['node_modules/@web/test-runner/dist/bin.js']] : []),
    ...(together.length ? [nodeCommand(together, 3)] : []),
    ...suites.filter((suite) => ALONE.includes(suite)).map((suite) => nodeCommand([suite], 1)),
  ];
}

// `.ci/run` names the file itself, to sum over several npm scripts.
const scratch = mkdtempSync(join(tmpdir(), 'app-buttons-'));
const totalsFile = process.env.TEST_TOTALS ?? join(scratch, 'totals');
const env = { ...process.env, TEST_TOTALS: totalsFile };

const statuses = commandsFor(process.argv.slice(2)).map(
  (command) => spawnSync(process.execPath, command, { env, stdio: 'inherit' }).status,
);

const lines = existsSync(totalsFile) ? readFileSync(totalsFile, 'utf8').trim().split('\n') : [];
const results = lines.map((line) => JSON.parse(line));
const sum = (key) => results.reduce((total, result) => total + result[key], 0);
const crashed = statuses.some((status) => status !== 0);
const failures = results.flatMap((result) => result.failures);
const failed = failures.length || Number(crashed);
rmSync(scratch, { recursive: true });

// Named again here, as a long log is often read by its end alone.
for (const failure of failures) console.log(`Failed: ${failure}`);
if (sum('skipped')) console.log(`Skipped, where an engine lacks the feature: ${sum('skipped')}`);
console.log(`${sum('passed')} passed, ${failed} failed`);
process.exitCode = failed || !sum('passed') ? 1 : 0;
