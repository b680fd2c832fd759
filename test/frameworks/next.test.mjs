import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from 'node:test';
import { freePort, startServer } from '../../scripts/browsers.mjs';
import { installedProject } from '../package/project.mjs';
import { run } from '../support/programs.mjs';
import { testApplication } from './application.mjs';
import { example } from '../support/manual.mjs';

const cwd = installedProject('next', 'frameworks');
writeFileSync(join(cwd, 'app/Payment.jsx'), example('Payment.jsx'));

const next = 'node_modules/next/dist/bin/next';
const port = await freePort();
const origin = `http://127.0.0.1:${port}`;
const options = { cwd, env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1', PORT: port } };
run(process.execPath, [next, 'build'], options);
await startServer(process.execPath, [next, 'start', '--hostname', '127.0.0.1'], origin, options);

describe('a production build of Next', () => testApplication(origin));
