import { withLeastScript } from './add-ons.js';
import { line, open, until } from './page.js';
import { formAttributes, pageOptions, SENDERS, stage } from './senders.js';

export const DONE = { status: 204, headers: { 'set-cookie': 'app_button_done=1; Path=/' } };
export const HELD = { hold: true, ...DONE };

/** Each writes a submit button with an id, which is also what it sends. */
export const BUTTONS = {
  'a native button': (id) => `<button id="${id}" name="do" value="${id}">${id}</button>`,
  'a native input': (id) => `<input type="submit" id="${id}" name="do" value="${id}">`,
  'an element': (id) => `<app-button id="${id}" name="do" value="${id}">${id}</app-button>`,
};

/** A `load` list with the guard on its own in place of the core. */
export function withGuardAlone(load = ['app-buttons.js']) {
  return withLeastScript(load).map((name) => name.replace(/\bcore\b/, 'guard'));
}

/** Native buttons get the guard's own script, and elements the core. */
export const KINDS = {
  'a native button': { button: BUTTONS['a native button'], narrow: withGuardAlone },
  'an element': { button: BUTTONS['an element'], narrow: (load = ['app-buttons.js']) => load },
};

/** Opens a guarded page on which this sender sends the forms. */
export function openWith(sender, kind, markup, replies) {
  const options = pageOptions(sender);
  return openGuarded(stage(sender, markup), {
    ...options,
    load: kind.narrow(options.load),
    replies,
  });
}

/** Stops the page's clock. The returned function moves it on. */
export function stopClock(page) {
  let now = 0;
  page.window.performance.now = () => now;
  return (milliseconds) => (now += milliseconds);
}

/** Answers the package's questions in place of its dialog, and gives the list of those asked. */
export function answerWith(page, answer) {
  const questions = [];
  page.configure({ confirm: (message) => (questions.push(message), answer) });
  return questions;
}

/** Lets the server answer until it has had a request that passes the test. */
export function releaseUntil(page, isIt) {
  return until(
    async () => (await page.state({ release: true })).log.map(line).find(isIt),
    `${isIt}`,
  );
}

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
