import { open, until } from './page.js';
import { formAttributes, pageOptions, SENDERS, stage } from './senders.js';

export const DONE = { status: 204, headers: { 'set-cookie': 'app_button_done=1; Path=/' } };
export const HELD = { hold: true, ...DONE };

/** Each writes a submit button with an id, which is also what it sends. */
export const BUTTONS = {
  'a native button': (id) => `<button id="${id}" name="do" value="${id}">${id}</button>`,
  'a native input': (id) => `<input type="submit" id="${id}" name="do" value="${id}">`,
  'an element': (id) => `<app-button id="${id}" name="do" value="${id}">${id}</app-button>`,
};

export function openGuarded(markup, { script = '', ...options } = {}) {
  return open(`<div data-app-guard>${markup}</div><script>${script}</script>`, options);
}

/** The ids of the buttons whose controls match. */
export function marked(page, selector) {
  return page.$$(`body ${selector}`).map((control) => control.closest('[id]').id);
}

export function allIdle(page) {
  return until(() => !page.$('[data-busy],[aria-disabled]'), 'every button to be idle');
}

/** Lets the page's clock pass a moment, for the rules that are about time. */
export function timePasses(page, since, milliseconds) {
  return until(() => page.window.performance.now() > since + milliseconds);
}

const json = (value, headers) => ({
  body: JSON.stringify(value),
  headers: { 'content-type': 'application/json', ...headers },
});

function withMarkup(sender, more = {}) {
  return (content, reply) =>
    openGuarded(stage(sender, `<form ${formAttributes(sender, 'a')}>${content}</form>`), {
      ...pageOptions(sender),
      replies: { a: { ...DONE, ...reply }, ...more },
    });
}

function rendered(library, answer) {
  return async (content, reply) => {
    const page = await openGuarded('<main id="app"></main>', {
      load: ['app-buttons.js', library],
    });
    await page.reply({ a: { ...answer(page), ...reply } });
    page.window.renderForm(page.url('a'), content);
    await until(() => page.$('form'));
    await page.settle();
    return page;
  };
}

export async function openWithUpload(content, reply, uploadReply) {
  const blob = { signed_id: 'signed', direct_upload: { url: 'blob', headers: {} } };
  const page = await withMarkup(
    { load: ['activestorage.js'], script: 'ActiveStorage.start()' },
    { uploads: { quiet: true, ...json(blob), ...uploadReply }, blob: { quiet: true, status: 204 } },
  )(`${content}<input type="file" name="file" data-direct-upload-url="uploads">`, reply);
  const transfer = new page.window.DataTransfer();
  transfer.items.add(new page.window.File(['text'], 'note.txt', { type: 'text/plain' }));
  page.$('[type=file]').files = transfer.files;
  return page;
}

/** For every sender, a function that opens a guarded page with one form, which it sends to `a`. */
export const GUARDED_FORMS = {
  ...Object.fromEntries(Object.entries(SENDERS).map(([name, each]) => [name, withMarkup(each)])),
  Inertia: rendered('inertia.js', ({ window }) =>
    json(
      { component: 'Page', props: { errors: {} }, url: window.location.pathname, version: null },
      { 'x-inertia': 'true' },
    ),
  ),
  'React Router': rendered('react-router-form.js', () => DONE),
  'a direct upload': openWithUpload,
};
