// Serves the demo, and rebuilds and reloads it on each save.
import { once } from 'node:events';
import { createServer, request as send } from 'node:http';
import { text } from 'node:stream/consumers';
import { Worker } from 'node:worker_threads';
import { listen } from '../demo/listen.mjs';
import { onSave, rebuild } from './watch.mjs';

const RELOAD_PATH = '/dev/reload';

/** Changes with each save. A page that was still loading then learns that it is stale when it connects. */
let version = Date.now();

const reloadScript = () => `<script>
  new EventSource('${RELOAD_PATH}').onmessage = ({ data }) => data === '${version}' || location.reload();
</script>`;
const tellVersion = (page) => page.write(`data: ${version}\n\n`);

const openPages = new Set();
let demo;

/** Node never loads a module twice, so the demo's server runs in a thread that can be replaced. */
async function startDemo() {
  const worker = new Worker('./demo/server.mjs', { env: { PORT: '0' }, stdout: true });
  const failure = once(worker, 'error').then(([error]) => Promise.reject(error));
  const [greeting] = await Promise.race([once(worker.stdout, 'data'), failure]);
  return { worker, origin: /http:[^\s]+(?=\/)/.exec(greeting)[0] };
}

async function passOn(request, response) {
  const script = reloadScript();
  const { method, headers, url } = request;
  const forwarded = request.pipe(send(demo.origin, { method, headers, path: url }));
  const [reply] = await once(forwarded, 'response');
  if (!reply.headers['content-type']?.startsWith('text/html')) {
    return reply.pipe(response.writeHead(reply.statusCode, reply.headers));
  }
  const page = (await text(reply)).replace('</head>', `${script}</head>`);
  delete reply.headers['content-length'];
  response.writeHead(reply.statusCode, reply.headers).end(page);
}

const server = createServer((request, response) => {
  if (request.url === RELOAD_PATH) {
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    tellVersion(response);
    openPages.add(response.on('close', () => openPages.delete(response)));
  } else {
    passOn(request, response).catch((error) => response.writeHead(502).end(String(error)));
  }
});

// After a mistake, the error is printed and the last good demo stays up.
onSave(['src', 'demo'], async (paths) => {
  if (!(await rebuild(paths))) return;
  if (!demo || paths.some((path) => path.endsWith('.mjs'))) {
    const previous = demo;
    demo = await startDemo();
    await previous?.worker.terminate();
  }
  if (server.listening) console.log('Reloading.');
  else listen(server);
  version = Date.now();
  openPages.forEach(tellVersion);
});
