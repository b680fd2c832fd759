import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { text } from 'node:stream/consumers';
import { layout } from './layout.mjs';
import { account } from './pages/account.mjs';
import { article } from './pages/article.mjs';
import { busy } from './pages/busy.mjs';
import { guard } from './pages/guard.mjs';
import { libraries } from './pages/libraries.mjs';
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

async function staticFile(path) {
  const file = LIBRARIES[path] ?? (SERVED.test(path) && path);
  const type = file && TYPES[extname(file)];
  const body = type && (await readFile(new URL(`..${file}`, import.meta.url)).catch(() => null));
  return body
    ? { body, headers: { 'content-type': `${type}; charset=utf-8` } }
    : { status: 404, body: 'Not found' };
}

/**
 * A route is `'VERB /path': ({ id, fields }) => reply`, where `:id` stands for a number. A reply has
 * a `page` to show, a `redirect` with a `notice`, or a raw `body`. `work` decides how long the
 * guard page waits for its replies.
 */
export function createDemo({ work = slowly } = {}) {
  const state = { token: randomUUID(), count: 0, last: 'None yet', notice: '' };
  const routes = {
    'GET /': () => ({ redirect: '/payment' }),
    ...payment(),
    ...guard(work),
    ...account(),
    ...table(),
    ...article(),
    ...busy(),
    ...libraries(),
  };

  async function handle(request) {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const fields = new URLSearchParams(await text(request));
    const isPost = request.method === 'POST';
    const verb = ((isPost && fields.get('_method')) || request.method).toUpperCase();

    if (request.method !== 'GET') {
      state.count++;
      state.last = [`${verb} ${pathname}`, ...[...fields].map((field) => field.join(' = '))].join(
        '\n',
      );
      if (fields.get('authenticity_token') !== state.token) {
        return {
          status: 403,
          page: { title: 'Refused', lead: 'The CSRF token is missing or wrong.', body: '' },
        };
      }
    }
    const route = routes[`${verb} ${pathname.replace(/\d+$/, ':id')}`];
    return route
      ? route({ id: Number(/\d+$/.exec(pathname)), fields, token: state.token })
      : staticFile(pathname);
  }

  return createServer(async (request, response) => {
    const reply = await handle(request).catch((error) => ({ status: 500, body: String(error) }));
    if (reply.notice) state.notice = reply.notice;
    if (reply.redirect) return response.writeHead(303, { location: reply.redirect }).end();

    const body = reply.page ? layout(reply.page, state) : reply.body;
    if (reply.page) state.notice = '';
    response
      .writeHead(reply.status ?? 200, {
        'content-type': 'text/html; charset=utf-8',
        ...reply.headers,
      })
      .end(body);
  });
}
