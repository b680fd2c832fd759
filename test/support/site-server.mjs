// A scriptable server. Each test has a site under /site/<id>/, which logs the requests that it
// gets and answers them as the test has said.
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { build } from 'esbuild';

/** Milliseconds added to each request and each response, to expose a test that races the network. */
const LATENCY = Number(process.env.LATENCY ?? 0);

const FILES = {
  'app-buttons.js': 'dist/app-buttons.min.js',
  'app-buttons.min.js': 'dist/app-buttons.min.js',
  'app-buttons.core.min.js': 'dist/app-buttons.core.min.js',
  'app-buttons.guard.min.js': 'dist/app-buttons.guard.min.js',
  'app-buttons.locales.min.js': 'dist/app-buttons.locales.min.js',
  'app-buttons.dev.js': 'dist/app-buttons.dev.js',
  'app-buttons.css': 'dist/app-buttons.css',
  'spy.js': 'test/support/spy.js',
  'turbo.js': 'node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js',
  'unpoly.js': 'node_modules/unpoly/unpoly.js',
  'rails-ujs.js': 'node_modules/@rails/ujs/app/assets/javascripts/rails-ujs.js',
  'activestorage.js': 'node_modules/@rails/activestorage/app/assets/javascripts/activestorage.js',
  'jquery.js': 'node_modules/jquery/dist/jquery.js',
  'jquery-ujs.js': 'node_modules/jquery-ujs/src/rails.js',
  'jquery-validation.js': 'node_modules/jquery-validation/dist/jquery.validate.js',
  'htmx1.js': 'node_modules/htmx1/dist/htmx.js',
  'htmx-2-compat.js': 'node_modules/htmx4/dist/ext/htmx-2-compat.js',
  'htmx2.js': 'node_modules/htmx2/dist/htmx.js',
  'htmx4.js': 'node_modules/htmx4/dist/htmx.js',
  'idiomorph.js': 'node_modules/idiomorph/dist/idiomorph.js',
  'stimulus.js': 'node_modules/@hotwired/stimulus/dist/stimulus.umd.js',
  'vue.js': 'node_modules/vue/dist/vue.global.js',
  'qs.js': 'node_modules/qs/dist/qs.js',
  'axe.js': 'node_modules/axe-core/axe.min.js',
  'reboot.css': 'node_modules/bootstrap/dist/css/bootstrap-reboot.css',
  'preflight.css': 'node_modules/tailwindcss/preflight.css',
};

const bundles = new Map();

/** An application that imports these entries, and sets the global as the scripts do. */
function applicationOf(entries) {
  const contents = `${entries.map((entry) => `import './${entry}.js';`).join('')}
    import * as exported from './${entries.includes('guard') && !entries.includes('core') ? 'guard' : 'core'}.js';
    globalThis.AppButtons ??= { ...exported };`;
  return { stdin: { contents, resolveDir: 'dist' }, minify: true };
}

/** Any other name under /lib/ is from `scriptOf` or a file of libraries/, bundled for a script tag. */
async function bundle(name) {
  const entries = /(.*)\.entries\.js$/.exec(name)?.[1].split('+');
  const source = entries
    ? applicationOf(entries)
    : { entryPoints: [`test/support/libraries/${name}`] };
  return (await build({ ...source, bundle: true, write: false })).outputFiles[0].text;
}

async function serveLibrary(name, response) {
  if (!FILES[name] && !bundles.has(name)) bundles.set(name, bundle(name));
  const body = await (bundles.get(name) ?? readFile(FILES[name]));
  const type = name.endsWith('.css') ? 'text/css' : 'text/javascript';
  response.writeHead(200, { 'content-type': type, 'cache-control': 'max-age=600' }).end(body);
}

async function fieldsOf(request, url) {
  const body = await buffer(request);
  if (!body.length) return request.method === 'GET' ? [...url.searchParams] : [];
  const headers = { 'content-type': request.headers['content-type'] };
  if (/json/.test(headers['content-type'])) return Object.entries(JSON.parse(body));
  if (!/form/.test(headers['content-type'])) return [['body', String(body)]];
  return [...(await new Response(body, { headers }).formData())];
}

function createSite() {
  const site = { log: [], replies: {}, held: [], open: 0, mostOpen: 0 };
  site.hold = () => new Promise((resolve) => site.held.push(resolve));
  return site;
}

/** Chromium silently repeats a request that gets no headers, so it gets some that it must reject. */
function drop({ socket, headers }) {
  if (headers['user-agent'].includes('Chrome')) {
    socket.end('HTTP/1.1 200 OK\r\nContent-Length: 1\r\nContent-Length: 2\r\n\r\n');
  } else {
    socket.write('HTTP/1.1 2', () => setTimeout(() => socket.resetAndDestroy(), 20));
  }
}

async function answer(site, path, request, response, url) {
  const fields = await fieldsOf(request, url);
  if (LATENCY) await delay(LATENCY);
  const isGet = request.method === 'GET';
  const reply =
    site.replies[path] ?? (isGet ? { body: site.replies.page?.body } : { redirect: 'page' });
  const { status = reply.redirect ? 303 : 200, body = '', rest = '' } = reply;

  if (!reply.quiet) {
    site.log.push({
      method: request.method,
      path,
      query: url.search,
      fields,
      headers: request.headers,
    });
    site.mostOpen = Math.max(site.mostOpen, ++site.open);
  }
  if (reply.hold) await site.hold();
  if (reply.delay) await delay(reply.delay);
  if (!reply.quiet) site.open--;
  if (LATENCY) await delay(LATENCY);
  if (reply.drop) return drop(request);

  response.writeHead(status, {
    ...(status !== 204 && { 'content-type': `text/html; charset=${reply.encoding ?? 'utf-8'}` }),
    'cache-control': 'no-cache',
    ...(reply.redirect && { location: url.pathname.slice(0, -path.length) + reply.redirect }),
    ...reply.headers,
  });
  if (status !== 204) response.write(body, reply.encoding ? 'latin1' : 'utf8');
  if (rest) await site.hold();
  if (reply.dropBody) return request.socket.destroy();
  response.end(status === 204 ? undefined : rest);
}

async function control(site, request, response) {
  const { replies, release } = JSON.parse(await buffer(request));
  Object.assign(site.replies, replies);
  if (release) for (const resolve of site.held.splice(0)) resolve();
  const { log, open, mostOpen, held } = site;
  response.end(JSON.stringify({ log, open, mostOpen, held: held.length }));
}

/** Gives a function that answers a request and says whether it was one of its own. */
export function siteHandler() {
  const sites = new Map();
  return async (request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    const [, kind, id, path] = /^\/(lib|site|control)\/([^/]+)\/?(.*)/.exec(url.pathname) ?? [];
    if (!kind) return false;
    if (!sites.has(id)) sites.set(id, createSite());

    response.statusCode = 200;
    if (kind === 'lib') await serveLibrary(id, response);
    else if (kind === 'control') await control(sites.get(id), request, response);
    else await answer(sites.get(id), path, request, response, url);
    return true;
  };
}

export function siteMiddleware() {
  const handle = siteHandler();
  return async (context, next) => {
    if (/^\/(lib|site|control)\//.test(context.path)) {
      context.respond = false;
      await handle(context.req, context.res);
    } else await next();
  };
}
