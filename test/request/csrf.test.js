import { expect, line, open, test } from '../support/page.js';

const RAILS =
  '<meta name="csrf-param" content="authenticity_token"><meta name="csrf-token" content="meta">';
const LARAVEL = '<meta name="csrf-token" content="meta">';
const SPRING = '<meta name="_csrf" content="spring">';
const hidden = (name, value) => `<input type="hidden" name="${name}" value="${value}">`;
const host = (content, attributes = '') =>
  `<app-form-host ${attributes}>${content}</app-form-host>`;
const DJANGO_HOST = host(hidden('csrfmiddlewaretoken', 'host') + hidden('locale', 'de'));

async function press({ head, button = '', body = '', cookie, csrf, action = 'a' }) {
  const page = await open(`<app-button-to action="a" ${button}>Go</app-button-to>${body}`, {
    head,
  });
  if (cookie) page.document.cookie = `${cookie}; path=/site/${page.id}`;
  if (csrf !== undefined) page.configure({ csrf });
  // The same server under its other name is another origin.
  const url = page.url('a');
  page.$('app-button-to').action = action === 'a' ? url : url.replace('127.0.0.1', 'localhost');
  await page.reply({ a: { status: 204 } });
  await page.click('app-button-to');
  return line(await page.request()).replace(/^\w+ a ?/, '');
}

describe('the CSRF token', () => {
  for (const [title, setup, fields] of [
    ['is left out when there is none', {}, ''],
    ["comes from Rails' metas", { head: RAILS }, 'authenticity_token=meta'],
    ['is named _token by default', { head: LARAVEL }, '_token=meta'],
    [
      'is named by the host',
      { head: RAILS, body: host('', 'csrf-param="_csrf_token"') },
      '_csrf_token=meta',
    ],
    ["comes from Spring's meta", { head: SPRING }, '_csrf=spring'],
    [
      "takes Spring's field name",
      { head: `${SPRING}<meta name="_csrf_parameter" content="p">` },
      'p=spring',
    ],
    ["comes from Django's cookie", { cookie: 'csrftoken=cookie' }, 'csrfmiddlewaretoken=cookie'],
    ['ignores a cookie with a longer name', { cookie: 'my_csrftoken=cookie' }, ''],
    [
      'is sent under the name of each source, where the page has named none',
      { head: LARAVEL + SPRING, cookie: 'csrftoken=c' },
      '_token=meta&_csrf=spring&csrfmiddlewaretoken=c',
    ],
    [
      "prefers the host's inputs to the meta",
      { head: RAILS, body: DJANGO_HOST },
      'csrfmiddlewaretoken=host&locale=de',
    ],
    [
      "knows ASP.NET's field",
      { head: RAILS, body: host(hidden('__RequestVerificationToken', 'h')) },
      '__RequestVerificationToken=h',
    ],
    [
      'is still found when the host has other inputs',
      { head: LARAVEL, body: host(hidden('locale', 'de')) },
      'locale=de&_token=meta',
    ],
    [
      'prefers configure to the host',
      { body: DJANGO_HOST, csrf: 'set' },
      'locale=de&csrfmiddlewaretoken=set',
    ],
    [
      'can be configured with a name',
      { head: RAILS, csrf: () => ({ name: 'n', value: 'v' }) },
      'n=v',
    ],
    [
      'falls through a function that gives nothing',
      { head: LARAVEL, csrf: () => undefined },
      '_token=meta',
    ],
    ['can be configured off', { head: RAILS, csrf: false }, ''],
    [
      "prefers the button's to all",
      { head: RAILS, csrf: 'set', button: 'csrf="own"' },
      'authenticity_token=own',
    ],
    [
      'is left out by csrf="false"',
      { head: RAILS, body: DJANGO_HOST, button: 'csrf=" False "' },
      'locale=de',
    ],
    [
      'never goes by GET',
      { head: RAILS, body: DJANGO_HOST, button: 'method="get" csrf="own"' },
      '',
    ],
    ['stays in its origin', { head: RAILS, body: DJANGO_HOST, action: 'elsewhere' }, ''],
    ['stays in its origin when configured', { csrf: 'set', action: 'elsewhere' }, ''],
    [
      'leaves its origin when written on the button',
      { button: 'csrf="own"', action: 'elsewhere' },
      '_token=own',
    ],
  ]) {
    test(title, async () => expect(await press(setup)).to.equal(fields));
  }

  test('is read at each press', async () => {
    const page = await open('<app-button-to action="a">Go</app-button-to>', { head: RAILS });
    page.$('[name=csrf-token]').content = 'new';
    expect(await page.submit('app-button-to')).to.equal('POST a authenticity_token=new');
  });

  test('is never borrowed from the form around the button', async () => {
    const page = await open(
      `<form>${hidden('authenticity_token', 'form')}<app-button-to action="a">Go</app-button-to></form>`,
    );
    expect(await page.submit('app-button-to')).to.equal('POST a');
  });

  for (const [override, sent] of [
    ['', 'POST a authenticity_token=form'],
    ['formaction="b"', 'POST b authenticity_token=meta'],
    ['formmethod="delete"', 'POST a _method=delete&authenticity_token=meta'],
    ['formmethod="get"', 'GET a authenticity_token=form'],
  ]) {
    test(`of a Rails form, for a button with [${override}], is ${sent.split('=').pop()}`, async () => {
      const page = await open(
        `<form action="a" method="post">${hidden('authenticity_token', 'form')}<app-button ${override}>Go</app-button></form>`,
        { head: RAILS },
      );
      expect(await page.submit('app-button')).to.equal(sent);
    });
  }

  test('stays in its origin when an authored control has its own formaction', async () => {
    const page = await open(
      `<app-button form="f"><button>Go</button></app-button>${host('<form id="f" action="a" method="post"></form>')}`,
      { head: RAILS, replies: { a: { status: 204 } } },
    );
    page.$('button').formAction = page.url('a').replace('127.0.0.1', 'localhost');
    await page.click('app-button');
    expect(line(await page.request())).to.equal('POST a');
  });

  test('never goes with the GET of a plain button in a shared form', async () => {
    const page = await open(
      `<button form="f" formmethod="get">Go</button>${host('<form id="f" action="a" method="post"></form>')}`,
      { head: RAILS },
    );
    expect(await page.submit('button')).to.equal('GET a');
  });
});
