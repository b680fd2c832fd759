// Debian's phpMyAdmin on a database of its own, behind a proxy that can add the guard.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer, request as send } from 'node:http';
import { tmpdir, userInfo } from 'node:os';
import { join, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { freePort, startServer } from '../../scripts/browsers.mjs';
import { listen } from '../support/drivers.mjs';
import { eventually } from '../support/eventually.mjs';
import { run } from '../support/programs.mjs';

const APPLICATION = '/usr/share/phpmyadmin';
const SCRIPT = 'app-buttons.guard.min.js';

/** It listens only on a socket in the scratch folder. */
async function startDatabase(scratch) {
  const socket = `--socket=${scratch}/socket`;
  const options = [
    '--no-defaults',
    `--datadir=${scratch}/data`,
    `--user=${userInfo().username}`,
    '--skip-name-resolve',
    '--innodb-log-file-size=4M',
  ];
  run('mariadb-install-db', [...options, '--auth-root-authentication-method=normal']);
  const server = spawn('/usr/sbin/mariadbd', [...options, socket, '--skip-networking'], {
    stdio: 'ignore',
  });
  const ended = once(server, 'exit');
  process.on('exit', () => server.kill());
  await eventually(
    () => existsSync(`${scratch}/socket`),
    () => 'MariaDB to start',
  );
  return {
    query: (sql) =>
      run('mariadb', ['--no-defaults', socket, '--user=root', '-N', '-e', sql]).trim(),
    stop: () => (server.kill(), ended),
  };
}

async function startPhp(scratch) {
  const host = `127.0.0.1:${await freePort()}`;
  const paths = resolve('test/servers/fixtures/phpmyadmin/paths.php');
  const args = ['-d', `auto_prepend_file=${paths}`, '-S', host, '-t', APPLICATION];
  const env = { ...process.env, SCRATCH: scratch, PHP_CLI_SERVER_WORKERS: '4' };
  const origin = `http://${host}`;
  return { origin, stop: await startServer('php', args, `${origin}/robots.txt`, { env }) };
}

/** All that the application is given: the script, and the attribute. */
const withGuard = (page) =>
  page
    .replace('</head>', `<script src="/${SCRIPT}" defer></script></head>`)
    .replace('<body', '<body data-app-guard="all"');

async function noteOf(request, body) {
  const { searchParams } = new URL(request.url, 'http://127.0.0.1');
  const headers = { 'content-type': request.headers['content-type'] };
  const data = body.length ? await new Response(body, { headers }).formData() : [];
  const fields = [...searchParams, ...data];
  return {
    route: fields.find(([name]) => name === 'route')?.[1],
    sender: request.headers['sec-fetch-mode'] === 'navigate' ? 'browser' : 'script',
    fields,
  };
}

/** Notes each POST in `state.posts`, and passes it on once `state.mayAnswer` has settled. */
function proxyTo(origin, state) {
  async function passOn(request, response) {
    if (request.url === `/${SCRIPT}`) {
      response.writeHead(200, { 'content-type': 'text/javascript' });
      return response.end(readFileSync(`dist/${SCRIPT}`));
    }
    const { method, url: path } = request;
    // Its links to other sites go through this page, and a stray second click must not follow one.
    if (path.startsWith('/url.php')) return response.writeHead(204).end();
    const body = await buffer(request);
    if (method === 'POST') {
      state.posts.push(await noteOf(request, body));
      await state.mayAnswer;
    }
    const headers = { ...request.headers, 'accept-encoding': 'identity' };
    const [reply] = await once(send(origin, { method, path, headers }).end(body), 'response');
    const content = await buffer(reply);
    const isChanged = state.isGuarded && reply.headers['content-type']?.startsWith('text/html');
    delete reply.headers['content-length'];
    response.writeHead(reply.statusCode, reply.headers);
    response.end(isChanged ? withGuard(String(content)) : content);
  }
  return createServer((request, response) =>
    passOn(request, response).catch((error) => response.writeHead(502).end(String(error))),
  );
}

export async function startPhpMyAdmin() {
  assert.ok(existsSync(APPLICATION), 'phpMyAdmin was not found. .ci/run names the packages.');
  const scratch = mkdtempSync(join(tmpdir(), 'app-buttons-phpmyadmin-'));
  const [database, php] = await Promise.all([startDatabase(scratch), startPhp(scratch)]);
  const proxy = { isGuarded: false, posts: [], mayAnswer: undefined };
  return {
    origin: await listen(proxyTo(php.origin, proxy)),
    proxy,
    query: database.query,
    async stop() {
      php.stop();
      await database.stop();
      rmSync(scratch, { recursive: true });
    },
  };
}
