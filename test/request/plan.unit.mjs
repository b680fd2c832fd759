import assert from 'node:assert/strict';
import { test } from 'node:test';
import { storeOf } from '../../src/request/form-store.ts';
import { fieldsOf } from '../../src/request/fields.ts';
import { addedBy, applyRequest, planRequest } from '../../src/request/plan.ts';
import { simulatedPage } from '../support/simulated-page.mjs';

const fields = (query) => [...new URLSearchParams(query)];
const query = (entries) => entries.map((entry) => entry.join('=')).join('&');
const hidden = (text) =>
  fields(text)
    .map(([name, value]) => `<input type="hidden" name="${name}" value="${value}">`)
    .join('');

/** A page with a token, a form and a host. Fields are written as queries. */
function sourceOf({ form = '', host = '', hostAttributes = '', button = '', own, ...intent }) {
  const page = simulatedPage(`<meta name="csrf-token" content="page">
    <form action="/form" method="POST">${hidden(form)}<button ${button}></button></form>
    <app-form-host ${hostAttributes}>${hidden(host)}</app-form-host>`);
  storeOf(page).hosts.add(page.querySelector('app-form-host'));
  if (own !== undefined) intent.fields = fields(own);
  return { form: page.forms[0], submitter: page.querySelector('button'), intent };
}

function requestOf({ route, ...page }) {
  const source = sourceOf(page);
  const plan = planRequest(source, [], route);
  const data = query(applyRequest(fieldsOf(source.form), plan, []));
  return `${plan.method} ${plan.action} ${data}`.trim();
}

const ACTION = { action: '/a', method: 'post', own: '' };
const PUT = { action: '/library', method: 'put', isInUrl: false };

for (const [title, page, expected] of [
  ['a plain press adds nothing', { form: 'a=1', host: 'b=2' }, 'post /form a=1'],
  [
    "the submitter's attributes beat the form's",
    { button: 'formaction="/b" formmethod="GET"' },
    'get /b',
  ],
  [
    'a verb goes as a POST with a field',
    { form: 'a=1', method: 'delete' },
    'post /form a=1&_method=delete',
  ],
  [
    "the verb takes the place of the form's",
    { form: '_method=patch&a=1', method: 'delete' },
    'post /form _method=delete&a=1',
  ],
  [
    'the host names that field',
    { hostAttributes: 'method-param="verb"', method: 'put' },
    'post /form verb=put',
  ],
  [
    'an action button adds its fields and the token',
    { ...ACTION, own: 'id=7' },
    'post /a id=7&_token=page',
  ],
  [
    'its verb beats one among its params',
    { ...ACTION, method: 'delete', own: '_method=put' },
    'post /a _method=delete&_token=page',
  ],
  [
    "it leaves out a shared form's verb",
    { ...ACTION, form: '_method=patch' },
    'post /a _token=page',
  ],
  [
    'the nearest field wins',
    { ...ACTION, own: 'a=button', form: 'a=form&b=form', host: 'a=host&b=host&c=host' },
    'post /a b=form&a=button&c=host&_token=page',
  ],
  [
    'no item of a list hides another',
    { ...ACTION, own: 'ids[]=2', form: 'ids[]=1', host: 'ids[]=3' },
    'post /a ids[]=1&ids[]=2&ids[]=3&_token=page',
  ],
  [
    "the page's token replaces the form's",
    { ...ACTION, form: '_token=form' },
    'post /a _token=page',
  ],
  [
    'a GET has its query first, and no token',
    { action: '/a?q=1', method: 'get', own: 'page=2', host: 'b=2' },
    'get /a?q=1 q=1&page=2',
  ],
  [
    'another origin gets only what the button says',
    { ...ACTION, action: 'https://other.example/', own: 'id=7', host: 'b=2' },
    'post https://other.example/ id=7',
  ],
  ["a library's route beats the form's", { form: 'a=1', route: PUT }, 'put /library a=1'],
  ["an action button beats a library's route", { ...ACTION, route: PUT }, 'post /a _token=page'],
  [
    'unless that route was given for this very button',
    { ...ACTION, route: { ...PUT, isFixed: true } },
    'put /library _token=page',
  ],
]) {
  test(title, () => assert.equal(requestOf(page), expected));
}

test('a DELETE with no body is due a token, which stays out of its URL', () => {
  const route = { action: '/a', method: 'delete', isInUrl: true, isFixed: true };
  const plan = planRequest(sourceOf({ ...ACTION, own: 'id=7' }), [], route);
  assert.deepEqual([plan.fields, plan.tokens].map(query), ['id=7', '_token=page']);
});

test('planning changes nothing, and planning again adds nothing twice', () => {
  const source = sourceOf({ ...ACTION, method: 'put', own: 'ids[]=1', form: 'a=1', host: 'b=2' });
  const { form } = source;
  const before = form.ownerDocument.body.innerHTML;
  const added = addedBy(planRequest(source));
  assert.equal(form.ownerDocument.body.innerHTML, before);

  form.insertAdjacentHTML('beforeend', hidden(query(added)));
  assert.equal(
    query(applyRequest(fieldsOf(form), planRequest(source, added), added)),
    'a=1&ids[]=1&_method=put&b=2&_token=page',
  );
});
