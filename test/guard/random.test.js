import fc from 'fast-check';
import { allIdle, BUTTONS, DONE, openGuarded } from '../support/guard.js';
import { closePages, expect, test, until } from '../support/page.js';

/** The ways in which a page takes a submit event. Each ends in one POST to `a`, or says so. */
const HANDLERS = {
  browser: '',
  fetch: 'stop(); post()',
  xhr: `stop(); const xhr = new XMLHttpRequest(); xhr.open('POST', 'a'); xhr.send(data)`,
  'token, then fetch': 'stop(); await token(); post()',
  'token, then submit': 'stop(); await token(); form.submit()',
  'token, then requestSubmit': 'stop(); await token(); again(() => form.requestSubmit(submitter))',
  'token, then click': 'stop(); await token(); again(() => submitter.click())',
  analytics: `fetch('track', { method: 'post' }).catch(() => {})`,
  polling: `stop(); post(); fetch('track')`,
  streamed: 'stop(); (await post()).text()',
  failing: 'stop(); post().catch(() => {})',
  aborted:
    'stop(); const aborting = new AbortController(); window.quit = () => aborting.abort(); post(aborting.signal).catch(() => {})',
  'its own wrapper':
    'stop(); const inner = fetch; window.fetch = (...values) => inner(...values); post()',
  refused: 'stop()',
};
const REPLIES = { failing: { status: 500 }, streamed: { body: '.'.repeat(2048) } };

const SCRIPT = `
  const handlers = { ${Object.entries(HANDLERS).map(([name, code]) => `'${name}': async ({ form, submitter, data, stop, post }) => { ${code} }`)} };
  const token = () => fetch('token', { method: 'post' });
  const again = (submit) => { window.way = 'browser'; submit(); };
  document.addEventListener('submit', (event) => {
    const { target: form, submitter } = event;
    const data = new URLSearchParams(new FormData(form, submitter));
    const post = (signal) => fetch('a', { method: 'post', body: data, signal });
    handlers[way]({ form, submitter, data, post, stop: () => event.preventDefault() });
  });`;

const KINDS = Object.keys(BUTTONS);
const FORMS = KINDS.map(
  (kind, index) =>
    `<form action="a" method="post"><input name="n">${BUTTONS[kind](`go${index}`)}${BUTTONS[kind](`other${index}`)}</form>`,
).join('');

const step = fc.record({
  way: fc.constantFrom(...Object.keys(HANDLERS)),
  form: fc.nat(KINDS.length - 1),
  repeats: fc.array(fc.constantFrom('go', 'other', 'Enter'), { maxLength: 2 }),
});

test('random presses under data-app-guard: each accepted one is sent once, and every button comes back', async (context) => {
  context.timeout(180_000);
  const holds = fc.asyncProperty(
    fc.array(step, { minLength: 10, maxLength: 10 }),
    async (steps) => {
      const page = await openGuarded(FORMS, {
        script: SCRIPT,
        replies: {
          token: { hold: true, quiet: true, status: 204 },
          track: { quiet: true, status: 204 },
        },
      });
      // A repeat that comes late enough to be asked about is declined.
      page.configure({ confirm: () => false });
      const accepted = [];

      for (const [number, { way, form, repeats }] of steps.entries()) {
        const field = page.$$('[name=n]')[form];
        const repeat = async () => {
          for (const how of repeats) {
            await (how === 'Enter' ? page.key(how, field) : page.click(`#${how}${form}`));
          }
        };
        await page.reply({ a: { hold: true, ...(REPLIES[way] ?? DONE) } });
        page.window.way = way;
        field.value = number;
        await page.click(`#go${form}`);
        if (way === 'refused') continue;

        accepted.push(String(number));
        if (way.startsWith('token')) {
          await page.held();
          await repeat();
          await page.release();
        }
        await page.request(accepted.length);
        await until(() => page.$(`#go${form}[data-busy], #go${form} > [data-busy]`));
        await repeat();
        if (way === 'aborted') page.window.quit();
        await page.release();
        await allIdle(page);
      }

      await page.settle();
      const { log } = await page.state();
      expect(log.map(({ fields }) => fields[0][1])).to.deep.equal(accepted);
      expect(await closePages()).to.deep.equal([]);
    },
  );
  await fc.assert(holds, {
    seed: 20261223,
    numRuns: 5,
    endOnFailure: true,
    includeErrorInReport: true,
  });
});
