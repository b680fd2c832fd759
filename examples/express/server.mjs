// Start with: npm ci --prefix examples/express && node examples/express/server.mjs
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import csurf from 'csurf';
import express from 'express';
import session from 'express-session';
import methodOverride from 'method-override';

const app = express();
app.set('view engine', 'ejs');
app.set('views', join(import.meta.dirname, 'views'));

app.use('/dist', express.static(join(import.meta.dirname, '../../dist')));
app.use(express.urlencoded({ extended: true }));
app.use(session({ secret: randomUUID(), resave: false, saveUninitialized: false }));
app.use(csurf());
// With no script, a form can send `_method` twice. The last is the pressed button's.
app.use(methodOverride((request) => [request.body?._method].flat().at(-1)));

/** Answers with what Express made of the request. */
function report(request, response) {
  const fields = { ...request.body, _csrf: undefined, _method: undefined };
  response.type('text').send(`${request.method} ${request.path} ${JSON.stringify(fields)}`);
}

app.get('/', (request, response) => response.render('post', { csrfToken: request.csrfToken() }));
app.route('/posts/:id').patch(report).delete(report);
app.delete('/tags/:id', report);

app.listen(process.env.PORT ?? 3005, '127.0.0.1');
