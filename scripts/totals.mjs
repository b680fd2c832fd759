import { appendFileSync } from 'node:fs';
import { relative } from 'node:path';

const LONGEST_CAUSE = 600;

/** Each runner adds its results to the file that `scripts/jobs.mjs` names. */
function record(results) {
  if (process.env.TEST_TOTALS)
    appendFileSync(process.env.TEST_TOTALS, `${JSON.stringify(results)}\n`);
}

export function progressLine(name, { passed, failures, milliseconds }) {
  const [mark, failed] = failures.length ? ['✖', `, failed ${failures.length}`] : ['✔', ''];
  return `${mark} ${name}: passed ${passed}${failed} (${Math.round(milliseconds / 1000)} s)`;
}

export const isProgressLine = (line) => /^[✔✖] .*: passed \d/.test(line);

/** One line, to stand above the totals. */
function causeOf(error) {
  return (error?.message ?? 'no result').replace(/\s+/g, ' ').slice(0, LONGEST_CAUSE);
}

function testsOf(suite) {
  if (!suite) return [];
  const own = suite.tests.map((test) => ({ ...test, name: `${suite.name} > ${test.name}` }));
  return [...own, ...suite.suites.flatMap(testsOf)];
}

const nameOf = ({ testFile, browser }) => `${relative('.', testFile)} (${browser.name})`;

/** A file that ran no test counts as a failure. */
function resultsOf(sessions) {
  const results = { passed: 0, failures: [], skipped: 0 };
  for (const session of sessions) {
    const tests = testsOf(session.testResults);
    const fail = (what) => results.failures.push(`${nameOf(session)}: ${what}`);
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
  return results;
}

/** A Web Test Runner reporter. Outside a terminal it prints a line for each file. */
export function browserTotalsReporter() {
  return {
    reportTestFileResults({ logger, sessionsForTestFile }) {
      if (process.stdout.isTTY) return;
      for (const session of sessionsForTestFile) {
        const tests = testsOf(session.testResults);
        const milliseconds = tests.reduce((total, { duration = 0 }) => total + duration, 0);
        logger.log(progressLine(nameOf(session), { ...resultsOf([session]), milliseconds }));
      }
    },
    stop: ({ sessions }) => record(resultsOf(sessions)),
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
  record(results);
  yield `passed ${results.passed}, failed ${results.failures.length}\n`;
}
