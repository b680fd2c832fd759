// Turns test files into processes, and runs those.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import { freePort } from './browsers.mjs';
import { nodeArguments } from './suites.mjs';
import { isProgressLine } from './totals.mjs';

const TOTALS_REPORTER = [
  '--test-reporter=./scripts/totals.mjs',
  '--test-reporter-destination=stdout',
];

export function nodeJob(file, env) {
  return { name: file, env, args: () => [...nodeArguments(file), ...TOTALS_REPORTER, file] };
}

/** Real input goes to the page that has focus, so files that run at once need a browser each. */
export function browserJobs(files, engines, parts, env) {
  return Array.from({ length: Math.min(parts, files.length) }, (_, part) =>
    engines.map((engine) => ({
      name: `${engine}, part ${part + 1}`,
      env: { ...env, BROWSERS: engine },
      showsProgress: true,
      args: async () => [
        'node_modules/@web/test-runner/dist/bin.js',
        `--port=${await freePort()}`,
        '--files',
        ...files.filter((_, index) => index % parts === part),
      ],
    })),
  ).flat();
}

/** Gives the job's results, and what it printed unseen. One that breaks down has a failure. */
export async function runJob({ name, args, env, showsProgress }) {
  const scratch = mkdtempSync(join(tmpdir(), 'app-buttons-'));
  const totalsFile = join(scratch, 'totals');
  const start = Date.now();
  const child = spawn(process.execPath, await args(), {
    env: { ...process.env, ...env, TEST_TOTALS: totalsFile },
    stdio: ['ignore', 'pipe', 'pipe'],
  });

  let output = '';
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on('line', (printed) => {
      const line = stripVTControlCharacters(printed);
      if (showsProgress && isProgressLine(line)) console.log(line);
      else output += `${line}\n`;
    });
  }
  const [status, signal] = await once(child, 'close');

  const results = existsSync(totalsFile)
    ? JSON.parse(readFileSync(totalsFile, 'utf8'))
    : { passed: 0, skipped: 0, failures: [`${name}: ended with no results`] };
  rmSync(scratch, { recursive: true });
  // Web Test Runner counts the tests that GREP leaves out against its status.
  const isClean = status === 0 || (status === 1 && !!process.env.GREP);
  if (!isClean && !results.failures.length) {
    results.failures.push(`${name}: ended with ${signal ?? `status ${status}`}`);
  }

  return { ...results, output, milliseconds: Date.now() - start };
}

/** Calls `action` for each item in order, with up to `count` calls under way. */
export async function inLanes(count, items, action) {
  const waiting = [...items];
  const lane = async () => {
    while (waiting.length) await action(waiting.shift());
  };
  await Promise.all(Array.from({ length: count }, lane));
}
