// Everything that can send a form. To test another, add a row.
//   load     its files under /lib/
//   takes    the attributes that make it take a form or a button-to
//   form     the attributes of a form, where those are not `action`, `method` and `takes`
//   around   attributes of an element around them
//   script   the page's own code
//   header   what its requests have, to show that it sent them
//   isKnown  false where no integration tells us of its requests, so that only `data-app-guard` sees them
const boost = {
  around:
    'hx-boost="true" hx-boost:inherited="true" hx-push-url="false" hx-push-url:inherited="false"',
  header: 'hx-request',
};
const verb = { ...boost, form: (action, method) => `hx-${method}="${action}"` };
const turbo = { header: 'accept', value: /turbo-stream|^text\/html, application\/xhtml\+xml$/ };

const handWritten = (read, send = 'fetch') => ({
  isKnown: false,
  header: 'x-own',
  script: `document.addEventListener('submit', async (event) => {
    const { target: form, submitter } = event;
    const read = (name) => submitter?.getAttribute('form' + name) ?? form.getAttribute(name);
    const [action, method] = [read('action'), read('method')];
    event.preventDefault();
    const body = new URLSearchParams(${read});
    const headers = { 'x-own': '1' };
    const send = ${send};
    if (method === 'get') send(action.split('?')[0] + '?' + body, { method, headers });
    else send(action, { method, body, headers });
  })`,
});

const BY_XHR = `(url, { method, body }) => {
  const xhr = new XMLHttpRequest();
  xhr.open(method, url);
  xhr.setRequestHeader('x-own', '1');
  xhr.send(body);
}`;

export const SENDERS = {
  'the browser': { load: [], header: 'upgrade-insecure-requests' },
  'Turbo 8': { load: ['turbo.js'], ...turbo },
  'turbo-rails 8': { load: ['turbo-rails.js'], ...turbo },
  'turbo-rails 7': { load: ['turbo-rails7.js'], ...turbo },
  'htmx 1.9, boosted': { load: ['htmx1.js'], ...boost },
  'htmx 1.9, by verb': { load: ['htmx1.js'], ...verb },
  'htmx 2, boosted': { load: ['htmx2.js'], ...boost },
  'htmx 2, by verb': { load: ['htmx2.js'], ...verb },
  'htmx 4, boosted': { load: ['htmx4.js'], ...boost },
  'htmx 4, by verb': { load: ['htmx4.js'], ...verb },
  'htmx 4 with htmx-2-compat': { load: ['htmx4.js', 'htmx-2-compat.js'], ...verb },
  Unpoly: {
    load: ['unpoly.js'],
    takes: 'up-submit up-target="#out"',
    header: 'x-up-version',
    script: 'up.network.config.autoCache = false',
  },
  'rails-ujs': { load: ['rails-ujs.js'], takes: 'data-remote="true"', header: 'x-requested-with' },
  'jquery-ujs': {
    load: ['jquery.js', 'jquery-ujs.js'],
    takes: 'data-remote="true"',
    header: 'x-requested-with',
  },
  "jQuery's serialize": {
    load: ['jquery.js'],
    isKnown: false,
    header: 'x-requested-with',
    script: `$(document).on('submit', 'form', function () {
      $.ajax($(this).attr('action').split('?')[0], { method: $(this).attr('method'), data: $(this).serialize() });
      return false;
    })`,
  },
  fetch: handWritten('new FormData(form, submitter)'),
  XMLHttpRequest: handWritten('new FormData(form, submitter)', BY_XHR),
  'fetch after an await': handWritten(
    'await new Promise(requestAnimationFrame).then(() => new FormData(form, submitter))',
  ),
};

export const KNOWN_SENDERS = Object.entries(SENDERS).filter(([, { isKnown }]) => isKnown !== false);

export const TOKEN_METAS =
  '<meta name="csrf-param" content="authenticity_token"><meta name="csrf-token" content="secret">';

export const hidden = (name, value) => `<input type="hidden" name="${name}" value="${value}">`;

/** The attributes of a form that this sender sends. */
export function formAttributes({ form, takes = '' }, action, method = 'post') {
  return form?.(action, method) ?? `action="${action}" method="${method}" ${takes}`;
}

/** The options for `open` or `html`. */
export function pageOptions({ load = [], script = '' }) {
  return { load: ['app-buttons.js', ...load], head: `${TOKEN_METAS}<script>${script}</script>` };
}

export function stage({ around = '' }, markup = '') {
  return `<main ${around}>${markup}</main><p id="out"></p>`;
}

/** Replaces the stage's content, and lets the page's library see it. */
export async function show(page, markup) {
  const main = page.$('main');
  main.innerHTML = markup;
  await Promise.resolve();
  page.window.htmx?.process(main);
  await page.window.up?.hello(main);
}

/** Presses, and gives the request that follows once its sender has had the answer. */
export async function requestOf(page, press = '#go') {
  const { length } = (await page.state()).log;
  await (typeof press === 'function' ? press() : page.click(press));
  const request = await page.request(length + 1);
  await page.settle();
  return request;
}
