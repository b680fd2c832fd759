import { appendFileSync } from 'node:fs';
import { relative } from 'node:path';

const LONGEST_CAUSE = 600;

/** Each runner adds its results to the file that `scripts/test.mjs` names, which sums them. */
function record(name, results) {
  const { passed, failures, skipped } = results;
  if (process.env.TEST_TOTALS)
    appendFileSync(process.env.TEST_TOTALS, `${JSON.stringify(results)}\n`);
  return `${name}: passed ${passed}, failed ${failures.length}, skipped ${skipped}\n`;
}

/** One line, to stand above the totals. */
function causeOf(error) {
  return (error?.message ?? 'no result').replace(/\s+/g, ' ').slice(0, LONGEST_CAUSE);
}

function testsOf(suite) {
  if (!suite) return [];
  const own = suite.tests.map((test) => ({ ...test, name: `${suite.name} > ${test.name}` }));
  return [...own, ...suite.suites.flatMap(testsOf)];
}

/** A Web Test Runner reporter. A file or a browser that ran no test counts as a failure. */
export function browserTotalsReporter() {
  return {
    stop({ sessions }) {
      for (const browser of new Set(sessions.map((session) => session.browser))) {
        const results = { passed: 0, failures: [], skipped: 0 };
        for (const session of sessions.filter((each) => each.browser === browser)) {
          const tests = testsOf(session.testResults);
          const fail = (what) =>
            results.failures.push(`${relative('.', session.testFile)} (${browser.name}): ${what}`);
          for (const { name, passed, skipped, error } of tests) {
            // A test that GREP left out has no result.
            if (process.env.GREP && !passed && !error) continue;
            if (skipped) results.skipped++;
            else if (passed) results.passed++;
            else fail(`${name}: ${causeOf(error)}`);
          }
          if (session.errors.length || (!tests.length && !process.env.GREP)) {
            fail(`did not run: ${causeOf(session.errors[0])}`);
          }
        }
        process.stdout.write(record(browser.name, results));
      }
    },
  };
}

/** A reporter for Node's test runner. */
export default async function* nodeTotalsReporter(events) {
  const results = { passed: 0, failures: [], skipped: 0 };
  for await (const { type, data } of events) {
    if (data?.details?.type === 'suite') continue;
    if (type === 'test:pass') results[data.skip ? 'skipped' : 'passed']++;
    if (type === 'test:fail') {
      const file = relative('.', data.file ?? '');
      results.failures.push(`${file}: ${data.name}: ${causeOf(data.details?.error)}`);
    }
  }
  yield record('Node', results);
}
