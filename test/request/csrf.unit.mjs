import assert from 'node:assert/strict';
import { afterEach, test } from 'node:test';
import { configure } from '../../src/dom/settings.ts';
import { csrfFields, isTokenName, railsToken } from '../../src/request/csrf.ts';
import { simulatedPage } from '../support/simulated-page.mjs';

const meta = (name, content) => `<meta name="${name}" content="${content}">`;
const LARAVEL = meta('csrf-token', 'page');
const RAILS = meta('csrf-param', 'authenticity_token') + LARAVEL;

/** What goes with a POST, as a query. `host` and `fallback` are queries too. */
function sent({ head, cookie, host, fallback, csrf, ...sources }) {
  const page = simulatedPage(head);
  if (cookie) page.cookie = cookie;
  configure({ csrf });
  const [hostFields, fallbackFields] = [host, fallback].map((query) => [
    ...new URLSearchParams(query),
  ]);
  const { fields } = csrfFields({ page, hostFields, fallbackFields, sameOrigin: true, ...sources });
  return String(new URLSearchParams(fields));
}

afterEach(() => configure({ csrf: null }));

for (const [title, sources, expected] of [
  ['a page with no token sends none', {}, ''],
  ["Rails' metas", { head: RAILS }, 'authenticity_token=page'],
  ["Laravel's meta", { head: LARAVEL }, '_token=page'],
  ["Spring's meta", { head: meta('_csrf', 'page') }, '_csrf=page'],
  ["Django's cookie", { cookie: 'csrftoken=jar' }, 'csrfmiddlewaretoken=jar'],
  ['the host names the field', { head: RAILS, param: 'guard' }, 'guard=page'],
  ["the host's token beats the page's", { head: RAILS, host: '_csrf=host' }, '_csrf=host'],
  ["the host's other fields go too", { head: LARAVEL, host: 'tenant=7' }, 'tenant=7&_token=page'],
  [
    'a field that only sounds like a token does not hide the real one',
    { head: LARAVEL, host: 'invite_token=1' },
    'invite_token=1&_token=page',
  ],
  ['the fallback form is the last resort', { fallback: 'id=1&_token=old' }, '_token=old'],
  [
    "the page's value beats the fallback's",
    { head: LARAVEL, fallback: '_token=old' },
    '_token=page',
  ],
  ["the button's own beats all", { host: '_csrf=host', csrf: 'set', own: 'own' }, '_csrf=own'],
  [
    'csrf="false" keeps the other fields',
    { host: 'tenant=7&_csrf=host', own: 'False' },
    'tenant=7',
  ],
  ['a configured string', { head: RAILS, csrf: 'set' }, 'authenticity_token=set'],
  ['a configured function', { head: RAILS, csrf: () => ({ name: 'n', value: 'v' }) }, 'n=v'],
  ['a function that gives nothing', { head: LARAVEL, csrf: () => null }, '_token=page'],
  ['configured as false', { head: RAILS, csrf: false }, ''],
  [
    'nothing leaves the origin',
    { head: RAILS, host: 'tenant=7', csrf: 'set', sameOrigin: false },
    '',
  ],
  [
    "but for the button's own token",
    { host: 'tenant=7', own: 'own', sameOrigin: false },
    '_token=own',
  ],
]) {
  test(title, () => assert.equal(sent(sources), expected));
}

test("Rails' session-wide token needs both of its metas", () => {
  assert.deepEqual(railsToken(simulatedPage(RAILS)), [['authenticity_token', 'page']]);
  assert.deepEqual(railsToken(simulatedPage(LARAVEL)), []);
});

test('only a whole name is that of a token', () => {
  const tokens = ['authenticity_token', '_token', 'csrf_token', 'X-XSRF-TOKEN', 'post[_token]'];
  assert.deepEqual(
    [...tokens, 'invite_token', 'token', 'csrf_rule_id'].filter(isTokenName),
    tokens,
  );
});
