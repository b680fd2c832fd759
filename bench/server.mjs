import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { bundle } from './bundle.mjs';
import { CONTENDERS } from './contenders.mjs';

/** Serves a page for each contender, and answers each submission with a 204, but never one to /held. */
export async function startServer() {
  const files = { '/measure.js': readFileSync(new URL('measure.js', import.meta.url)) };
  for (const [name, contender] of Object.entries(CONTENDERS)) {
    const { modules = [], theme = [], container = 'div' } = contender;
    const { js, css } = await bundle([...theme, ...modules]);
    const path = `/${encodeURIComponent(name)}`;
    files[`${path}.js`] = js;
    files[path] = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
      <meta name="csrf-param" content="authenticity_token"><meta name="csrf-token" content="token">
      <style>body { font-family: sans-serif } ${contender.css ?? css}</style>
      <script src="${path}.js"></script><script src="/measure.js"></script>
      <${container}><main></main></${container.split(' ')[0]}>`;
  }

  const server = createServer((request, response) => {
    if (request.url === '/held') return request.resume();
    if (request.method === 'POST') {
      server.emit('submission');
      return response.writeHead(204).end();
    }
    response.writeHead(200, {
      'content-type': request.url.endsWith('.js') ? 'text/javascript' : 'text/html',
      // An isolated page has a finer clock.
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(files[request.url]);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const urlOf = (name) => `http://127.0.0.1:${server.address().port}/${encodeURIComponent(name)}`;
  return { server, urlOf };
}
