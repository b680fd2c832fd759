// Makes dist/ and docs/api.md, and knows whether they are up to date.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fingerprintOf } from './fingerprint.mjs';
import { writeIntegrity } from './integrity.mjs';
import { runNode } from './watch.mjs';

/** npm lists the tools that are installed in the last of these. */
const INPUTS = [
  'src',
  'scripts',
  'package.json',
  'rollup.config.mjs',
  'tsconfig.json',
  'node_modules/.package-lock.json',
];
/** These count too, as the watch commands and the coverage run write other bundles there. */
const OUTPUTS = ['dist', 'docs/api.md'];
const RECORD = 'dist/.fingerprint';

async function runAtOnce(...commands) {
  const successes = await Promise.all(commands.map((args) => runNode(args)));
  if (successes.includes(false)) {
    console.error('The build failed.');
    process.exit(1);
  }
}

export async function build() {
  // Taken first, so that a save during the build leaves it stale.
  const inputs = fingerprintOf(INPUTS);
  rmSync('dist', { recursive: true, force: true });
  await runAtOnce(
    ['node_modules/rollup/dist/bin/rollup', '--config', '--silent'],
    ['node_modules/typescript/bin/tsc'],
  );
  await runAtOnce(['scripts/manifest.mjs']);
  writeIntegrity();
  writeFileSync(RECORD, inputs + fingerprintOf(OUTPUTS));
}

export async function buildIfStale() {
  const recorded = existsSync(RECORD) && readFileSync(RECORD, 'utf8');
  if (recorded === fingerprintOf(INPUTS) + fingerprintOf(OUTPUTS)) return;
  // Not on standard output, where `npm pack` names its tarball.
  console.error('Building…');
  await build();
}
