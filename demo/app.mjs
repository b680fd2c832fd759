import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { text } from 'node:stream/consumers';
import { layout, serverCard } from './layout.mjs';
import { account } from './pages/account.mjs';
import { article } from './pages/article.mjs';
import { busy } from './pages/busy.mjs';
import { guard } from './pages/guard.mjs';
import { htmx, turbo } from './pages/libraries.mjs';
import { payment } from './pages/payment.mjs';
import { table } from './pages/table.mjs';
import { slowly } from './slow.mjs';

const TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
  '.map': 'application/json',
};
const LIBRARIES = {
  '/turbo.js': '/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js',
  '/htmx.js': '/node_modules/htmx2/dist/htmx.js',
};

const SERVED =
  /^\/(dist|demo|node_modules\/(bootstrap|bootstrap-icons|@fortawesome|tailwindcss))\//;

const refusal = (status, title, lead) => ({ status, page: { title, lead, body: '' } });
const NOT_FOUND = refusal(404, 'Not found', 'The demo has no such page. Choose one above.');
const NO_TOKEN = refusal(
  403,
  'Refused',
  'The CSRF token is missing or wrong, as it is after the demo restarts. Choose a page above.',
);

async function staticFile(path) {
  const file = LIBRARIES[path] ?? (SERVED.test(path) && path);
  const type = file && TYPES[extname(file)];
  const body = type && (await readFile(new URL(`..${file}`, import.meta.url)).catch(() => null));
  return body ? { body, headers: { 'content-type': `${type}; charset=utf-8` } } : NOT_FOUND;
}

/** An action's address, opened from the history or the address bar, leads to its page. */
function waysBack(routes) {
  const paths = Object.keys(routes).map((route) => route.split(' ')[1]);
  return Object.fromEntries(paths.map((path) => [`GET ${path}`, () => ({ redirect: paths[0] })]));
}

/**
 * A route is `'VERB /path': ({ id, fields, query, token }) => reply`, where `:id` stands for a
 * number. A reply has a `page` to show, a `redirect`, or a raw `body`. The next page that is shown
 * gets its `notice` or `error`, and puts the focus on the element whose id is `focus`. `work` holds
 * the slow replies back.
 */
export function createDemo({ work = slowly } = {}) {
  const state = { token: randomUUID(), count: 0, last: 'None yet' };
  let flash = {};
  const routes = {
    'GET /': () => ({ redirect: '/payment' }),
    'GET /server': () => ({ body: serverCard(state) }),
  };
  for (const page of [payment, guard, account, table, article, busy, turbo, htmx]) {
    const own = page(work);
    Object.assign(routes, waysBack(own), own);
  }

  async function handle(request) {
    const { pathname, searchParams: query } = new URL(request.url, 'http://127.0.0.1');
    const fields = new URLSearchParams(await text(request));
    const isPost = request.method === 'POST';
    const verb = ((isPost && fields.get('_method')) || request.method).toUpperCase();

    if (request.method !== 'GET') {
      state.count++;
      state.last = [`${verb} ${pathname}`, ...[...fields].map((field) => field.join(' = '))].join(
        '\n',
      );
      if (fields.get('authenticity_token') !== state.token) return NO_TOKEN;
    }
    const route = routes[`${verb} ${pathname.replace(/\d+/, ':id')}`];
    return route
      ? route({ id: Number(/\d+/.exec(pathname)), fields, query, token: state.token })
      : staticFile(pathname);
  }

  return createServer(async (request, response) => {
    const reply = await handle(request).catch((error) => ({
      status: 500,
      body: String(error),
      headers: { 'content-type': 'text/plain' },
    }));
    const { notice, error, focus } = reply;
    if (notice || error || focus) flash = { notice, error, focus };
    if (reply.redirect) return response.writeHead(303, { location: reply.redirect }).end();

    let { body } = reply;
    if (reply === NOT_FOUND) body = layout(reply.page, state, {});
    else if (reply.page) [body, flash] = [layout(reply.page, state, flash), {}];
    response
      .writeHead(reply.status ?? 200, {
        'content-type': 'text/html; charset=utf-8',
        // Back must not show a count or a record that is out of date.
        'cache-control': 'no-store',
        ...reply.headers,
      })
      .end(body);
  });
}
