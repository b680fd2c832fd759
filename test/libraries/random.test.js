import fc from 'fast-check';
import { closePages, expect, html, open, test, until } from '../support/page.js';

const TRANSPORTS = {
  native: { load: [], form: 'action="a" method="post"' },
  Turbo: { load: ['turbo.js'], form: 'action="a" method="post"' },
  'turbo-rails 7': { load: ['turbo-rails7.js'], form: 'action="a" method="post"' },
  'htmx 1.9': { load: ['htmx1.js'], form: 'hx-post="a" hx-target="#out"' },
  Unpoly: {
    load: ['unpoly.js'],
    form: 'action="a" method="post" up-target="#out" up-fail-target="#out" up-history="false"',
  },
  'rails-ujs': { load: ['rails-ujs.js'], form: 'action="a" method="post" data-remote="true"' },
  'htmx 2': { load: ['htmx2.js'], form: 'hx-post="a" hx-target="#out"' },
  'htmx 4': { load: ['htmx4.js'], form: 'hx-post="a" hx-target="#out"' },
};

/**
 * A replaced page has nothing to press for a moment, which is part of the test. Its parser may also
 * pause inside the form, which is not guarded until it has a button.
 */
const PRESSES = {
  click: (page) => page.$('#one') && page.click('#one'),
  other: (page) => page.$('#two') && page.click('#two'),
  enter: (page) => page.$('#one') && page.key('Enter', 'input'),
  script: (page) => page.$('#two')?.click(),
  requestSubmit: (page) => page.$('#one') && page.$('form').requestSubmit(),
};

const step = fc.record({
  presses: fc.array(fc.constantFrom(...Object.keys(PRESSES)), { minLength: 2, maxLength: 4 }),
  outcome: fc.constantFrom('redirect', 'invalid', 'error', 'empty', 'drop'),
  delay: fc.integer({ min: 0, max: 60 }),
});

describe('random presses, outcomes and delays', () => {
  for (const [name, { load, form }] of Object.entries(TRANSPORTS)) {
    test(`never give two requests at once, nor a stuck button: ${name}`, async (context) => {
      context.timeout(120_000);
      const options = { load: ['app-buttons.js', ...load] };
      const body = `<form ${form}><input name="q"><app-button id="one">A</app-button>
        <app-button id="two" formmethod="delete">B</app-button></form><p id="out"></p>`;
      const again = name.startsWith('htmx') ? 'Done' : html(body, options);
      const outcomes = {
        redirect: { redirect: 'result' },
        invalid: { status: 422, body: again },
        error: { status: 500, body: again },
        // Natively, a 204 ends only by the timeout, and a dropped connection in an error page.
        empty: name === 'native' ? { body: again } : { status: 204 },
        drop: name === 'native' ? { body: again } : { drop: true },
      };

      const holds = fc.asyncProperty(
        fc.array(step, { minLength: 2, maxLength: 4 }),
        async (steps) => {
          const page = await open(body, {
            ...options,
            replies: { result: { body: again, quiet: true } },
          });
          const isAtRest = async () =>
            !(await page.state()).open &&
            page.isLoaded() &&
            page.$('#two > button') &&
            !page.$('[data-busy]');
          for (const { presses, outcome, delay } of steps) {
            await page.reply({ a: { ...outcomes[outcome], delay } });
            for (const press of presses) await PRESSES[press](page);
          }
          await page.request();
          await until(isAtRest);
          expect((await page.state()).mostOpen).to.equal(1);

          // The form has come back too, not only its buttons.
          const { length } = (await page.state()).log;
          await until(
            async () => (await PRESSES.script(page), (await page.state()).log.length > length),
          );
          const isExpected = (error) =>
            /htmx|fetch|Cannot load request|Load failed|Response Status|NetworkError/i.test(error);
          expect((await closePages()).filter((error) => !isExpected(error)).join()).to.equal('');
        },
      );
      const { failed, errorInstance, counterexample } = await fc.check(holds, {
        seed: 20261220,
        numRuns: 8,
        endOnFailure: true,
      });
      expect(failed, `${errorInstance?.message} after ${JSON.stringify(counterexample)}`).to.equal(
        false,
      );
    });
  }
});
