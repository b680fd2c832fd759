// Libraries with no integration, which only need to find their attributes.
import { attributesOf, expect, html, line, open, test, until } from '../support/page.js';

describe("a router's attribute", () => {
  test('is on the link if the router reads it there, and else stands once', async () => {
    const read = `data-astro-reload data-astro-history data-astro-prefetch data-swup-preload f-partial
      data-barba-prevent data-taxi-ignore data-vike data-no-instant router-ignore data-router-ignore`;
    const others = 'data-astro-transition-persist data-swup-persist phx-click wire:navigate';
    const page = await open(`<app-button href="a" ${read} ${others}>Go</app-button>`);
    expect(Object.keys(attributesOf(page.$('a')))).to.have.members([
      ...read.split(/\s+/),
      ...['href', 'class', 'data-app-part'],
    ]);
  });

  test("is on a button-to's form while the router has its submit event", async () => {
    const page = await open(`<div data-sveltekit-reload data-sveltekit-noscroll data-astro-reload>
      <app-button-to id="a" action="a" data-sveltekit-noscroll="false">A</app-button-to></div>
      <app-button-to id="b" action="a" data-astro-reload>B</app-button-to>`);
    const seen = [];
    page.document.addEventListener('submit', (event) => {
      const data = Object.entries(event.target.dataset);
      seen.push(Object.fromEntries(data.filter(([name]) => /^(astro|svelte)/.test(name))));
      event.preventDefault();
    });
    for (const id of ['#a', '#b']) await page.click(id);
    page.$('#b').removeAttribute('data-astro-reload');
    await page.click('#b');
    expect(seen).to.deep.equal([
      { sveltekitReload: '', sveltekitNoscroll: 'false' },
      { astroReload: '' },
      {},
    ]);
  });
});

describe('under swup, a button-to with data-swup-form', () => {
  for (const [around, sender] of [
    ['', 'swup'],
    ['data-no-swup', undefined],
  ]) {
    test(`is sent as a form in its place [${around}]`, async () => {
      const page = await open(
        `<main id="swup" ${around}><app-button-to action="a" method="delete" data-swup-form>Go</app-button-to></main>`,
        {
          load: ['app-buttons.js', 'swup-links.js'],
          replies: { a: { body: html('<main id="swup">Done</main>') } },
        },
      );
      await page.click('app-button-to');
      await until(() => page.$('main')?.textContent === 'Done');
      const { log } = await page.state();
      expect(log.map(line)).to.deep.equal(['POST a _method=delete']);
      expect(log[0].headers['x-requested-with']).to.equal(sender);
    });
  }
});

describe('under LiveView', () => {
  /** What a click pushes to the server, and how the button looks until the answer and after it. */
  async function outcome(markup, tag) {
    const body = markup.replace(/(?<=<\/?)x\b/g, tag);
    const page = await open(
      `<div id="view" data-phx-main data-phx-session="s" data-phx-static="s">${body}</div>`,
      { load: ['app-buttons.js', 'live-view.js'] },
    );
    const pushes = [];
    let answer;
    const answered = new Promise((resolve) => (answer = resolve));
    await page.window.joinLiveView(body, (event, payload) => {
      pushes.push([event, payload.event, payload.url?.replace(page.id, '') ?? payload.value]);
      return answered;
    });
    const look = () => {
      const control = page.$('#go').control ?? page.$('#go');
      return [control.textContent, control.matches(':disabled')];
    };

    await page.click('#go');
    await until(() => pushes.length);
    await page.settle();
    const meanwhile = look();
    answer({ diff: { 0: `${body}<p id="done"></p>` } });
    await until(() => page.$('#done'));
    await page.settle();
    const result = JSON.stringify({ pushes, meanwhile, after: look(), sent: await page.sent() });
    page.frame.remove();
    return JSON.parse(result);
  }

  for (const [tag, markup, label] of [
    [
      'button',
      '<form id="f" phx-submit="save"><input name="q" value="1"><x id="go" name="do" value="it" phx-disable-with="Wait">Go</x></form>',
      'Wait',
    ],
    [
      'button',
      '<x id="go" type="button" value="it" phx-click="like" phx-value-id="7" phx-disable-with="Wait">Go</x>',
      'Wait',
    ],
    [
      'a',
      '<x id="go" href="?page=2" data-phx-link="patch" data-phx-link-state="push">Go</x>',
      'Go',
    ],
    [
      'a',
      `<x id="go" href="/cards" data-phx-link="patch" data-phx-link-state="push" phx-click='[["push",{"event":"seen"}]]' phx-value-id="7">Go</x>`,
      'Go',
    ],
  ]) {
    test(`${markup} is as a native one`, async () => {
      const expected = await outcome(markup, tag);
      expect(expected.meanwhile[0]).to.equal(label);
      expect(await outcome(markup, 'app-button')).to.deep.equal(expected);
    });
  }
});
