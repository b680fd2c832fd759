// The page's own script as the sender, under data-app-guard.
import {
  allIdle,
  BUTTONS,
  DONE,
  HELD,
  marked,
  openGuarded,
  openWithUpload,
  timePasses,
} from '../../support/guard.js';
import { expect, line, open, test, until } from '../../support/page.js';

const form = (kind = 'a native button', id = 'go') =>
  `<form action="a" method="post"><input name="q" value="1">${BUTTONS[kind](id)}</form>`;
const onSubmit = (code) =>
  `document.addEventListener('submit', async (event) => { const { target: form, submitter } = event; ${code} })`;
const POST = `fetch(form.action, { method: 'post', body: new FormData(form, submitter) })`;
const SENDS = onSubmit(`event.preventDefault(); ${POST}`);
const SENT = 'POST a q=1&do=go';

const globalsOf = ({ window }) => [
  window.fetch,
  window.XMLHttpRequest.prototype.open,
  window.XMLHttpRequest.prototype.send,
  window.HTMLFormElement.prototype.submit,
];
const hasGlobals = (page, before) => globalsOf(page).every((each, index) => each === before[index]);

describe('a token is fetched, and then the form is sent', () => {
  for (const kind of ['a native button', 'an element']) {
    for (const [way, sent] of [
      ['form.submit()', 'POST a q=1'],
      ['form.requestSubmit()', 'POST a q=1'],
      ['form.requestSubmit(submitter)', SENT],
      ['submitter.click()', SENT],
    ]) {
      test(`by ${way}, once, after a double click on ${kind}`, async () => {
        const page = await openGuarded(form(kind), {
          script: onSubmit(`if (form.token) return; event.preventDefault();
            form.token = await fetch('token', { method: 'post' }); ${way}`),
          replies: { token: HELD, a: HELD },
        });
        const changes = page.record('app-busy-change');
        await page.click('#go');
        await page.held();
        await page.click('#go');
        await page.reply({ token: { status: 204 } });
        await page.release();
        await page.request(2);
        await page.click('#go');
        expect(await page.sent()).to.deep.equal(['POST token', sent]);
        expect(marked(page, '[data-busy]')).to.deep.equal(['go']);
        await page.release();
        await allIdle(page);
        expect(changes).to.deep.equal([{ busy: true }, { busy: false }]);
      });
    }
  }

  test('by a second fetch, which continues the press', async () => {
    const page = await openGuarded(form(), {
      script: onSubmit(`event.preventDefault(); await fetch('token'); ${POST}`),
      replies: { token: { status: 204 }, a: HELD },
    });
    await page.click('#go');
    await page.held();
    await page.click('#go');
    expect(await page.sent()).to.deep.equal(['GET token', SENT]);
  });

  test('by an XHR that the load event of the first begins', async () => {
    const page = await openGuarded(form(), {
      script: onSubmit(`event.preventDefault();
        const send = (path, onload) => { const xhr = Object.assign(new XMLHttpRequest(), { onload }); xhr.open('POST', path); xhr.send(); };
        send('token', () => send('a'))`),
      replies: { token: { hold: true, status: 204 }, a: HELD },
    });
    await page.click('#go');
    await page.held();
    await timePasses(page, page.window.performance.now(), 200);
    await page.release();
    await page.request(2);
    await timePasses(page, page.window.performance.now(), 200);
    await page.click('#go');
    expect(await page.sent()).to.deep.equal(['POST token', 'POST a']);
  });

  test("when the user has answered the page's own dialog, however soon", async () => {
    const page = await openGuarded(`${form()}<button id="ok">OK</button>`, {
      script: onSubmit(`if (form.agreed) return; event.preventDefault();
        ok.onclick = () => { form.agreed = true; form.requestSubmit(submitter); }`),
      replies: { a: DONE },
    });
    await page.click('#go');
    await page.click('#ok');
    expect(line(await page.request())).to.equal(SENT);
  });
});

describe('a direct upload', () => {
  test('is busy while the file is hashed, and the form is then sent once', async () => {
    const page = await openWithUpload(BUTTONS['a native input']('go'), { hold: true });
    // As for a large file, which is read for a long time before any request.
    const { prototype } = page.window.FileReader;
    const { readAsArrayBuffer } = prototype;
    let read;
    prototype.readAsArrayBuffer = function (blob) {
      read = () => readAsArrayBuffer.call(this, blob);
    };
    await page.click('#go');
    await timePasses(page, page.window.performance.now(), 200);
    expect(marked(page, '[data-busy]')).to.deep.equal(['go']);
    await page.click('#go');
    read();
    await page.held();
    expect(await page.sent()).to.deep.equal(['POST a do=go&file=signed']);
  });

  test('that fails frees the button', async () => {
    const page = await openWithUpload(BUTTONS['an element']('go'), {}, { status: 500 });
    page.document.addEventListener('direct-upload:error', (event) => event.preventDefault());
    await page.click('#go');
    await page.idle();
    expect(await page.sent()).to.deep.equal([]);
  });
});

describe('a cancelled submit with no request that we can see', () => {
  /** Dates the submit event ahead, as a busy machine may take over a second between two clicks. */
  async function pressWithTimeStopped(page) {
    page.window.addEventListener(
      'submit',
      (event) => Object.defineProperty(event, 'timeStamp', { value: Infinity }),
      { once: true },
    );
    await page.click('#go');
  }

  test('drops the same press for a second, so that a late form.submit() comes once', async () => {
    const page = await openGuarded(form(), {
      script: onSubmit('event.preventDefault(); (window.due ??= []).push(() => form.submit())'),
      replies: { a: HELD },
    });
    await pressWithTimeStopped(page);
    await page.click('#go');
    expect(page.window.due).to.have.length(1);
    page.window.due[0]();
    await page.held();
    await until(() => page.$('#go[data-busy]'));
  });

  for (const get of [
    `fetch('token')`,
    `fetch(new URL('token', location))`,
    `fetch(new Request('token'))`,
    `new Promise((onload) => { const xhr = Object.assign(new XMLHttpRequest(), { onload }); xhr.open('GET', 'token'); xhr.send(); })`,
  ]) {
    test(`drops it too while a POST form gets its token by ${get.slice(0, 20)}`, async () => {
      const page = await openGuarded(form(), {
        script: onSubmit(`event.preventDefault(); await ${get}; ${POST}`),
        replies: { token: { hold: true, status: 204 }, a: DONE },
      });
      const submits = page.record('submit');
      await pressWithTimeStopped(page);
      await page.click('#go');
      expect(submits).to.have.length(1);
      await page.release();
      await page.request(2);
      await allIdle(page);
      expect(await page.sent()).to.deep.equal(['GET token', SENT]);
    });
  }

  test('takes a corrected field at once, and never looks busy', async () => {
    const page = await openGuarded(form(), {
      script: onSubmit(`if (form.q.value === '1') event.preventDefault()`),
      replies: { a: DONE },
    });
    await pressWithTimeStopped(page);
    expect(marked(page, '[aria-disabled]')).to.deep.equal([]);
    page.$('[name=q]').value = '2';
    await page.click('#go');
    expect(line(await page.request())).to.equal('POST a q=2&do=go');
  });

  test('takes the same press again after that second', async () => {
    const page = await openGuarded(form(), { script: onSubmit('event.preventDefault()') });
    const submits = page.record('submit');
    await page.click('#go');
    await timePasses(page, page.window.performance.now(), 1000);
    await page.click('#go');
    expect(submits).to.have.length(2);
  });
});

describe('a native submit button whose click the page cancels', () => {
  const AJAX = `$.post('a', $('form').serialize())`;
  for (const kind of ['a native button', 'a native input']) {
    for (const code of [
      `event.preventDefault(); ${AJAX}`,
      `${AJAX}; return false`,
      `event.preventDefault(); event.stopImmediatePropagation(); ${AJAX}`,
      `event.preventDefault(); setTimeout(() => ${AJAX})`,
    ]) {
      test(`sends once from ${kind}, and comes back: ${code}`, async () => {
        const page = await openGuarded(form(kind), {
          load: ['app-buttons.js', 'jquery.js'],
          script: `$('#go').on('click', (event) => { ${code} })`,
          replies: { a: HELD },
        });
        const globals = globalsOf(page);
        await page.click('#go');
        await page.held();
        await page.click('#go');
        await page.key('Enter', '[name=q]');
        expect(marked(page, '[data-busy]')).to.deep.equal(['go']);
        expect(await page.sent()).to.deep.equal(['POST a q=1']);
        await page.release();
        await allIdle(page);
        await until(() => hasGlobals(page, globals));
        await page.click('#go');
        await page.request(2);
      });
    }
  }

  test('may be submitted after a token, once', async () => {
    const page = await openGuarded(form(), {
      script: `go.onclick = async (event) => { event.preventDefault();
        await fetch('token', { method: 'post' }); go.form.requestSubmit(go); }`,
      replies: { token: { hold: true, status: 204 }, a: DONE },
    });
    await page.click('#go');
    await page.held();
    await page.click('#go');
    await page.release();
    await page.request(2);
    await allIdle(page);
    expect(await page.sent()).to.deep.equal(['POST token', SENT]);
  });

  test('is the only kind whose click counts, so analytics leave an invalid form idle', async () => {
    const page = await openGuarded(form().replace('value="1"', 'required'), {
      script: `go.onclick = () => void fetch('track', { method: 'post' })`,
      replies: { track: HELD },
    });
    const changes = page.record('app-busy-change');
    await page.click('#go');
    await page.held();
    expect([changes, marked(page, '[aria-disabled]')]).to.deep.equal([[], []]);
  });
});

describe('a press that the page finishes with no submitter spins its button', () => {
  const LATER = 'await new Promise((resolve) => (window.proceed = resolve))';
  for (const kind of ['a native button', 'an element']) {
    for (const [how, script] of Object.entries({
      'from its click': `go.onclick = () => { go.form.requestSubmit(); return false; }`,
      'by an event of its own': `${SENDS}; go.onclick = () => {
        go.form.dispatchEvent(new Event('submit', { bubbles: true, cancelable: true })); return false; }`,
      'after a wait': onSubmit(
        `if (window.proceed) return; event.preventDefault(); ${LATER}; form.requestSubmit()`,
      ),
    })) {
      test(`${kind}, ${how}`, async () => {
        const page = await openGuarded(form(kind), { script, replies: { a: HELD } });
        await page.click('#go');
        await timePasses(page, page.window.performance.now(), 200);
        page.window.proceed?.();
        await page.held();
        expect(marked(page, '[data-busy]')).to.deep.equal(['go']);
        await page.release();
        await allIdle(page);
        expect(await page.sent()).to.deep.equal(['POST a q=1']);
      });
    }
  }
});

describe('form.submit() from a key handler', () => {
  for (const call of ['form.submit()', 'HTMLFormElement.prototype.submit.call(form)']) {
    test(`sends once for two keys: ${call}`, async () => {
      const page = await openGuarded(form(), {
        script: `const [form] = document.forms; onkeydown = () => ${call}`,
        replies: { a: HELD },
      });
      const before = globalsOf(page);
      await page.key('s', '[name=q]');
      await page.held();
      await page.key('s');
      expect(await page.sent()).to.have.length(1);
      await page.release();
      await until(() => hasGlobals(page, before));
    });
  }
});

describe("the user's repeat is dropped", () => {
  for (const [how, markup, script, press] of [
    [
      'by Enter in a form with no button',
      '<form action="a"><input name="q"></form>',
      '',
      (page) => page.key('Enter', 'input'),
    ],
    [
      'by a shortcut that calls requestSubmit',
      form(),
      `onkeydown = () => document.forms[0].requestSubmit()`,
      (page) => page.key('F2', 'input'),
    ],
    [
      'by a plain button that clicks the submit button',
      `${form()}<button id="tool" onclick="go.click()">Save</button>`,
      '',
      (page) => page.click('#tool'),
    ],
    [
      'on an element that submits nothing',
      `<app-button type="button" onclick="fetch('a', { method: 'DELETE' })">Go</app-button>`,
      '',
      (page) => page.click('app-button'),
    ],
  ]) {
    test(how, async () => {
      const page = await openGuarded(markup, {
        script: `${SENDS};${script}`,
        replies: { a: HELD },
      });
      await press(page);
      await page.held();
      await press(page);
      expect(await page.sent()).to.have.length(1);
      await page.release();
      await until(async () => (await press(page), (await page.sent()).length > 1));
    });
  }
});

describe('the button comes back', () => {
  const post = (options = '') => `fetch('a', { method: 'post', ${options} })`;
  const xhr = `const xhr = new XMLHttpRequest(); xhr.open('POST', 'a'); xhr.send()`;
  for (const [when, code, reply, finish = (page) => page.release()] of [
    ['a fetch fails', `${post()}.catch(() => {})`, { drop: true }],
    ['an XHR fails', xhr, { drop: true }],
    [
      'a fetch is aborted',
      `const aborting = new AbortController(); window.quit = () => aborting.abort(); ${post('signal: aborting.signal')}.catch(() => {})`,
      {},
      (page) => page.window.quit(),
    ],
    [
      'an XHR is aborted',
      `${xhr}; window.quit = () => xhr.abort()`,
      {},
      (page) => page.window.quit(),
    ],
    [
      'an XHR is opened anew',
      `${xhr}; window.quit = () => xhr.open('GET', 'b')`,
      {},
      (page) => page.window.quit(),
    ],
    ['a response begins that streams on', post(), { body: '.'.repeat(2048), rest: '.' }],
  ]) {
    test(`when ${when}`, async () => {
      const page = await openGuarded(form(), {
        script: onSubmit(`event.preventDefault(); ${code}`),
        replies: { a: { hold: true, ...reply } },
      });
      const before = globalsOf(page);
      await page.click('#go');
      await page.held();
      expect(marked(page, '[data-busy]')).to.deep.equal(['go']);
      await finish(page);
      await allIdle(page);
      expect(hasGlobals(page, before)).to.equal(true);
    });
  }

  test('at busy-timeout, on a page that polls without a pause', async () => {
    const page = await openGuarded(form(), {
      script: onSubmit(
        `event.preventDefault(); await ${POST}; for (;;) await fetch('poll').catch(() => new Promise(() => {}))`,
      ),
      replies: { a: DONE, poll: { quiet: true, status: 204, delay: 20 } },
    });
    page.configure({ busyTimeout: 400 });
    const changes = page.record('app-busy-change');
    await page.click('#go');
    await until(() => changes.length === 2);
    await page.click('#go');
    expect(line(await page.request(2))).to.equal(SENT);
  });
});

describe('other requests beside a press', () => {
  for (const [what, code] of [
    ['a keepalive request', `fetch('other', { method: 'post', keepalive: true })`],
    ['a keepalive Request', `fetch(new Request('other', { method: 'post', keepalive: true }))`],
    ['a beacon', `navigator.sendBeacon('other')`],
  ]) {
    test(`${what} is no part of it`, async () => {
      const page = await openGuarded(form(), {
        script: onSubmit(`event.preventDefault(); ${code}`),
        replies: { other: HELD },
      });
      await page.click('#go');
      await page.held();
      expect(marked(page, '[aria-disabled]')).to.deep.equal([]);
    });
  }

  for (const event of ['click', 'submit']) {
    test(`analytics in a ${event} listener neither hold the form back nor keep it busy`, async () => {
      const page = await openGuarded(
        `<form action="a" method="post"><app-button id="go" formmethod="put">Go</app-button></form>`,
        {
          script: `addEventListener('${event}', () => fetch('track', { method: 'post' }).catch(() => {}))`,
          replies: { track: { hold: true, quiet: true }, a: DONE },
        },
      );
      await page.click('#go');
      expect(line(await page.request())).to.equal('POST a _method=put');
      await page.idle();
    });
  }

  test('a GET shows the spinner and drops nothing', async () => {
    const page = await openGuarded(form(), {
      script: onSubmit(`event.preventDefault(); fetch('a', { cache: 'no-store' })`),
      replies: { a: HELD },
    });
    await page.click('#go');
    await page.held();
    expect(marked(page, '[data-busy]')).to.deep.equal(['go']);
    await page.click('#go');
    await page.request(2);
  });

  test('a long poll that follows the answer drops only the very same press', async () => {
    const page = await openGuarded(form(), {
      script: onSubmit(`event.preventDefault(); await ${POST}; fetch('poll')`),
      replies: { a: DONE, poll: { hold: true, quiet: true } },
    });
    await page.click('#go');
    await page.held();
    await timePasses(page, page.window.performance.now(), 200);
    await page.click('#go');
    page.$('[name=q]').value = '2';
    await page.click('#go');
    await page.request(2);
    expect(await page.sent()).to.deep.equal([SENT, 'POST a q=2&do=go']);
  });

  test('two forms that are pressed in turn each follow their own request', async () => {
    const page = await openGuarded(form() + form('an element', 'second').replace('"a"', '"b"'), {
      script: SENDS,
      replies: { a: HELD, b: DONE },
    });
    await page.click('#go');
    await page.click('#second');
    await page.idle('#second');
    expect(marked(page, '[data-busy]')).to.deep.equal(['go']);
    expect(await page.sent()).to.deep.equal([SENT, 'POST b q=1&do=second']);
  });
});

describe("the page's globals", () => {
  test('are never touched without the attribute', async () => {
    const page = await open(`${form('an element')}<script>${SENDS}</script>`, {
      replies: { a: HELD },
    });
    const before = globalsOf(page);
    let wereUntouched;
    page.$('form').onsubmit = () => void (wereUntouched = hasGlobals(page, before));
    await page.click('#go');
    await page.click('#go');
    await page.request(2);
    expect([wereUntouched, hasGlobals(page, before)]).to.deep.equal([true, true]);
  });

  test('get every argument and give every result, and a rejection is still reported', async () => {
    const page = await openGuarded(form(), {
      script: `window.calls = []; window.answer = {};
        fetch = function (...values) { calls.push([this, ...values]); return values[0] ? Promise.resolve(answer) : Promise.reject(new Error('Failed')); };
        ${onSubmit(`event.preventDefault(); fetch(''); window.result = await fetch.call(form, 'a', answer, 3)`)}`,
    });
    await page.click('#go');
    await until(() => page.errors.length);
    const { calls, answer, result } = page.window;
    expect([...calls[1]]).to.have.ordered.members([page.$('form'), 'a', answer, 3]);
    expect(result).to.equal(answer);
    expect(page.takeErrors()).to.deep.equal(['Failed']);
  });

  test('keep a wrapper that the page adds during a press, and later presses are still followed', async () => {
    const page = await openGuarded(form(), { script: SENDS, replies: { a: HELD } });
    await page.click('#go');
    await page.held();
    const inner = page.window.fetch;
    const own = (page.window.fetch = (...values) => inner.apply(page.window, values));
    await page.release();
    await allIdle(page);
    expect(page.window.fetch).to.equal(own);

    await page.click('#go');
    await page.held();
    await page.click('#go');
    expect(await page.sent()).to.deep.equal([SENT, SENT]);
    await page.release();
    await allIdle(page);
    expect(page.window.fetch).to.equal(own);
  });
});
