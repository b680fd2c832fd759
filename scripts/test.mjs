// Runs suites, or the test files under a path, and ends with their totals:
//   node scripts/test.mjs source browser
//   node scripts/test.mjs test/request test/guard/scope.test.js
//   node scripts/test.mjs all
import { availableParallelism } from 'node:os';
import { relative, sep } from 'node:path';
import { findBrowsers, settingsFor } from './browsers.mjs';
import { buildIfStale } from './builder.mjs';
import { browserJobs, inLanes, nodeJob, runJob } from './jobs.mjs';
import { findTests, SUITES } from './suites.mjs';
import { progressLine } from './totals.mjs';

/** A test spends much of its time waiting for a browser or a server, so more run than there are cores. */
const LANES = Number(process.env.LANES) || Math.min(availableParallelism() + 1, 6);

function testsNamed(names) {
  const tests = findTests();
  const picked = names.flatMap((name) => {
    const path = `${relative('.', name).replaceAll(sep, '/')}/`;
    const found = tests.filter(
      ({ file, suite }) => name === 'all' || name === suite || `${file}/`.startsWith(path),
    );
    if (found.length) return found;
    console.error(`"${name}" has no tests. Name a path in test/, or: ${SUITES.join(', ')}, all.`);
    process.exit(1);
  });
  return [...new Set(picked)];
}

const tests = testsNamed(process.argv.slice(2));
const filesOf = (...suites) =>
  tests.filter(({ suite }) => suites.includes(suite)).map(({ file }) => file);
const results = [];

function runJobs(lanes, jobs) {
  return inLanes(lanes, jobs, async (job) => {
    const result = await runJob(job);
    results.push(result);
    if (result.failures.length) process.stdout.write(result.output);
    console.log(progressLine(job.name, result));
  });
}

await runJobs(
  LANES,
  filesOf('source').map((file) => nodeJob(file)),
);

if (tests.some(({ suite }) => suite !== 'source')) {
  await buildIfStale();
  const found = Object.entries(await findBrowsers());
  const browsers = Object.fromEntries(process.env.BROWSERS ? found : found.slice(0, 1));
  const env = settingsFor(browsers);
  const others = SUITES.filter((suite) => !['source', 'browser', 'speech'].includes(suite));

  // The long jobs go first, so that short ones fill the lanes at the end.
  await runJobs(LANES, [
    ...browserJobs(filesOf('browser'), Object.keys(browsers), LANES, env),
    ...others.reverse().flatMap((suite) => filesOf(suite).map((file) => nodeJob(file, env))),
  ]);
  // Orca speaks in real time, so nothing else may take the processor from it.
  await runJobs(
    1,
    filesOf('speech').map((file) => nodeJob(file, env)),
  );
}

const sum = (key) => results.reduce((total, result) => total + result[key], 0);
const failures = results.flatMap((result) => result.failures);

// Named again here, as a long log is often read by its end alone.
for (const failure of failures) console.log(`Failed: ${failure}`);
if (sum('skipped')) console.log(`Skipped, where an engine lacks the feature: ${sum('skipped')}`);
console.log(`${sum('passed')} passed, ${failures.length} failed`);
process.exitCode = failures.length || !sum('passed') ? 1 : 0;
