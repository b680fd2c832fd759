import { appendFileSync } from 'node:fs';

/** Each runner adds its counts to the file that `scripts/test.mjs` names, which sums them. */
function record(name, counts) {
  if (process.env.TEST_TOTALS)
    appendFileSync(process.env.TEST_TOTALS, `${JSON.stringify(counts)}\n`);
  return `${name}: passed ${counts.passed}, failed ${counts.failed}, skipped ${counts.skipped}\n`;
}

function testsOf(suite) {
  return suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : [];
}

/** A Web Test Runner reporter. A file or a browser that ran no test counts as a failure. */
export function browserTotalsReporter() {
  return {
    stop({ sessions }) {
      for (const browser of new Set(sessions.map((session) => session.browser))) {
        const counts = { passed: 0, failed: 0, skipped: 0 };
        for (const session of sessions.filter((each) => each.browser === browser)) {
          const tests = testsOf(session.testResults);
          for (const { passed, skipped, error } of tests) {
            // A test that GREP left out has no result.
            if (process.env.GREP && !passed && !error) continue;
            counts[skipped ? 'skipped' : passed ? 'passed' : 'failed']++;
          }
          if (session.errors.length || (!tests.length && !process.env.GREP)) counts.failed++;
        }
        process.stdout.write(record(browser.name, counts));
      }
    },
  };
}

/** A reporter for Node's test runner. */
export default async function* nodeTotalsReporter(events) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for await (const { type, data } of events) {
    if (data?.details?.type === 'suite') continue;
    if (type === 'test:pass') counts[data.skip ? 'skipped' : 'passed']++;
    if (type === 'test:fail') counts.failed++;
  }
  yield record('Node', counts);
}
