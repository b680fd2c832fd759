import { NO_CONTENT, sendByFetch } from './held-press.js';
import { open } from './page.js';

const EVENTS = 'click focus blur focusin focusout invalid';

/**
 * Opens a page, and gives a function that runs a script on a `<button>` and then on an
 * `<app-button>`. In the markup, `<x>` stands for the tag. Each run gives the script's result, the
 * events that listeners on the button and its form heard, and the requests that reached the server.
 */
export async function besideNative(options) {
  const page = await open('<main></main>', { replies: NO_CONTENT, ...options });
  const newRequests = sendByFetch(page);

  async function run(tag, markup, script) {
    page.document.activeElement.blur();
    page.$('main').innerHTML = markup.replace(/(?<=<\/?)x\b/g, tag);
    const button = page.$(tag);
    const events = [];
    const note = (event) => events.push(event.type);
    for (const type of EVENTS.split(' ')) button?.addEventListener(type, note);
    for (const type of ['submit', 'reset']) page.$('form')?.addEventListener(type, note);
    page.$('main').onclick = () => events.push('click above');

    let result;
    try {
      result = await script(button, page);
    } catch (error) {
      result = `throws ${error.name}`;
    }
    const requests = await newRequests();
    return { result, events: [...events], requests };
  }

  return async (markup, script, ownScript = script) => ({
    native: await run('button', markup, script),
    own: await run('app-button', markup, ownScript),
  });
}

export const inForm = (attributes = '', rest = '') =>
  `<form action="a" method="post"><x id="b" name="n" value="1" ${attributes}>Go</x>${rest}</form>`;
