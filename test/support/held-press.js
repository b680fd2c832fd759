import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import { open, until } from './page.js';

/** Wide enough that the pointer stays over the button, whatever its label becomes. */
export const WIDE = '<style>app-button, app-button-to { width: 300px }</style>';

/** Sends each submission by `fetch`, so that the page stays and no guard can hide a second one. */
export function sendByFetch(page) {
  const requests = [];
  page.document.addEventListener('submit', (event) => {
    event.preventDefault();
    const body = new page.window.URLSearchParams(
      new page.window.FormData(event.target, event.submitter),
    );
    requests.push(page.window.fetch(event.target.action, { method: 'POST', body }));
  });

  let seen = 0;
  /** Gives the requests that have reached the server since the last call. */
  return async () => {
    await page.settle();
    await Promise.all(requests);
    const lines = (await page.sent()).slice(seen);
    seen += lines.length;
    return lines;
  };
}

/** WebKit alone is driven by WebDriver, which needs the command of held-keys-plugin.mjs. */
function holdSpace(isDown) {
  return navigator.vendor.startsWith('Apple')
    ? executeServerCommand('hold-key', { key: ' ', isDown })
    : sendKeys({ [isDown ? 'down' : 'up']: ' ' });
}

/** Ways to press a button, each of which runs `meanwhile` between down and up. */
export const HOLDS = {
  async mouse(page, button, meanwhile) {
    await sendMouse({ type: 'move', position: await page.spotOf(button) });
    await sendMouse({ type: 'down' });
    await page.settle();
    await meanwhile?.();
    await page.settle();
    await sendMouse({ type: 'up' });
  },
  async Space(page, button, meanwhile) {
    page.$(button).focus();
    await holdSpace(true);
    await page.settle();
    await meanwhile?.();
    await page.settle();
    await holdSpace(false);
  },
};

/** Each library's way to morph the children of `<main>`. */
export const MORPHERS = {
  Turbo: [
    'turbo.js',
    (page) => async (markup) => {
      page.window.Turbo.renderStreamMessage(
        `<turbo-stream action="update" method="morph" targets="main"><template>${markup}</template></turbo-stream>`,
      );
      await until(() => !page.$('turbo-stream'));
    },
  ],
  idiomorph: [
    'idiomorph.js',
    (page) => (markup) =>
      page.window.Idiomorph.morph(page.$('main'), markup, { morphStyle: 'innerHTML' }),
  ],
  morphdom: [
    'morphdom.js',
    (page) => (markup) => page.window.morphdom(page.$('main'), `<main>${markup}</main>`),
  ],
  Alpine: [
    'alpine-morph.js',
    (page) => (markup) => page.window.Alpine.morph(page.$('main'), `<main>${markup}</main>`),
  ],
  LiveView: ['live-view.js', (page) => page.window.joinLiveView('')],
};

/** Opens a page with an empty `<main>`. Gives it, its morphing function and `sendByFetch`'s. */
export async function openWithMorpher(name) {
  const [library, start] = MORPHERS[name];
  const live = name === 'LiveView' ? 'id="view" data-phx-main data-phx-session="s"' : '';
  const page = await open(`${WIDE}<main ${live}></main>`, {
    load: ['app-buttons.js', library],
    replies: NO_CONTENT,
  });
  return [page, await start(page), sendByFetch(page)];
}

export const NO_CONTENT = Object.fromEntries(
  ['a', 'cards/1', 'cards/2'].map((path) => [path, { status: 204 }]),
);
