import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { CONTENDERS } from './contenders.mjs';

async function bundle(contents) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    write: false,
    outdir: 'out',
  });
  const output = (extension) =>
    outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  return { js: output('.js'), css: output('.css') };
}

async function assetsOf({ file, script, theme = '', css = '' }) {
  if (!script) {
    const js = file ? readFileSync(file, 'utf8') : '';
    return { js, css, measured: js };
  }
  return { ...(await bundle(`${theme};${script}`)), measured: (await bundle(script)).js };
}

/** Serves a page for each contender, and answers each submission with a 204. */
export async function startServer() {
  const files = { '/measure.js': readFileSync(new URL('measure.js', import.meta.url)) };
  const sizes = {};
  for (const [name, contender] of Object.entries(CONTENDERS)) {
    const { js, css, measured } = await assetsOf(contender);
    const path = `/${encodeURIComponent(name)}`;
    const container = contender.container ?? 'div';
    if (measured) sizes[name] = gzipSync(measured, { level: 9 }).length;
    files[`${path}.js`] = js;
    files[path] = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
      <meta name="csrf-param" content="authenticity_token"><meta name="csrf-token" content="token">
      <style>body { font-family: sans-serif } ${css}</style>
      <script src="${path}.js"></script><script src="/measure.js"></script>
      <${container}><main></main></${container.split(' ')[0]}>`;
  }

  const server = createServer((request, response) => {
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
  return { server, sizes, urlOf };
}
