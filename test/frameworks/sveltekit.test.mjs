import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { freePort, startServer } from '../../scripts/browsers.mjs';
import { installedProject } from '../package/project.mjs';
import { run } from '../support/programs.mjs';
import { testApplication } from './application.mjs';
import { example } from '../support/manual.mjs';

const cwd = installedProject('sveltekit', 'frameworks');
writeFileSync(join(cwd, 'src/routes/Payment.svelte'), example('Payment.svelte'));

const port = await freePort();
const origin = `http://127.0.0.1:${port}`;
const env = { ...process.env, HOST: '127.0.0.1', PORT: port, ORIGIN: origin };
run(process.execPath, ['node_modules/vite/bin/vite.js', 'build'], { cwd });
await startServer(process.execPath, ['build'], origin, { cwd, env });

describe('a production build of SvelteKit', () => testApplication(origin));

test('svelte-check takes right attributes, and rejects a wrong size and a wrong method', () => {
  const options = '--workspace types --tsconfig tsconfig.json --output machine'.split(' ');
  const { stdout } = spawnSync(
    process.execPath,
    ['node_modules/svelte-check/bin/svelte-check', ...options],
    { cwd, encoding: 'utf8' },
  );
  const errors = stdout.split('\n').filter((line) => line.includes(' ERROR '));
  assert.equal(errors.length, 2, stdout);
  assert.match(errors[0], /Wrong\.svelte" 3:.*huge.* is not assignable/);
  assert.match(errors[1], /Wrong\.svelte" 4:.*destroy.* is not assignable/);
});
