import fc from 'fast-check';
import { closePages, expect, open, test, until } from '../support/page.js';
import { formAttributes, pageOptions, SENDERS, stage } from '../support/senders.js';

const DONE = { status: 204, headers: { 'set-cookie': 'app_button_done=1; Path=/' } };
const RECORDS = [1, 2, 3];

const step = fc.record({
  kind: fc.constantFrom('to', 'own', 'shared', 'get', 'abroad'),
  row: fc.nat(RECORDS.length - 1),
  // The rows have no ids, so a morph turns one record's button into another's.
  morph: fc.option(fc.shuffledSubarray(RECORDS, { minLength: RECORDS.length }), { freq: 2 }),
  accepts: fc.constantFrom(true, true, true, false),
  repeats: fc.nat(2),
});

function rows(sender, abroad, records) {
  const row = (id) => {
    const asks = (kind) => `class="${kind}" confirm="${id}"`;
    const to = (kind, more) =>
      `<app-button-to ${asks(kind)} ${sender.takes ?? ''} ${more}>Go</app-button-to>`;
    return `<div>${to('to', `action="cards/${id}" method="delete"`)}
      ${to('get', `action="cards/${id}" method="get" busy-timeout="0"`)}
      ${to('abroad', `action="${abroad}cards/${id}" download`)}
      <form ${formAttributes(sender, `cards/${id}`)}><app-button ${asks('own')} formmethod="delete">Go</app-button></form>
      <app-button ${asks('shared')} form="shared" formaction="cards/${id}" formmethod="put">Go</app-button></div>`;
  };
  return records.map(row).join('');
}

describe('random presses, with morphs during the question', () => {
  for (const [name, sender] of Object.entries(SENDERS)) {
    test(`send what was confirmed, once, and no token in a URL or abroad: ${name}`, async (context) => {
      context.timeout(120_000);
      const holds = fc.asyncProperty(
        fc.array(step, { minLength: 8, maxLength: 8 }),
        async (steps) => {
          const options = pageOptions(sender);
          const host = `<div id="rows"></div><app-form-host><form id="shared" ${formAttributes(sender, 'rows')}></form></app-form-host>`;
          const page = await open(stage(sender, host), {
            ...options,
            load: [...options.load, 'idiomorph.js'],
            replies: Object.fromEntries(RECORDS.map((id) => [`cards/${id}`, DONE])),
          });
          const abroad = page.url('').replace('127.0.0.1', 'localhost');
          const render = (records) => {
            page.window.Idiomorph.morph(page.$('#rows'), rows(sender, abroad, records), {
              morphStyle: 'innerHTML',
            });
            page.window.htmx?.process(page.$('#rows'), true);
          };
          const confirmed = [];
          let question;
          page.configure({
            confirm: (record) => new Promise((answer) => (question = { record, answer })),
          });
          render(RECORDS);

          for (const { kind, row, morph, accepts, repeats } of steps) {
            // Only the browser itself can send to another origin here, and a hand-written sender never lets it.
            if (kind === 'abroad' && (sender.isKnown === false || sender.load[0]?.includes('htmx')))
              continue;
            const button = page.$$(`.${kind}`)[row];
            question = undefined;
            await page.click(button);
            const { record, answer } = await until(() => question);
            for (let count = 0; count < repeats; count++) button.click();
            if (morph) render(morph);
            const isDue = accepts && button.isConnected && button.confirm === record;
            if (isDue) confirmed.push(`cards/${record}`);
            answer(accepts);
            if (isDue) await page.request(confirmed.length);
            await page.settle();
            await until(() => !page.$('[aria-disabled]'), 'the buttons to come back');
          }

          const { log } = await page.state();
          expect(log.map(({ path }) => path)).to.deep.equal(confirmed);
          for (const { method, query, fields, headers } of log) {
            const isDue = method === 'POST' && !headers.host.startsWith('localhost');
            const tokens = fields.filter(([, value]) => value === 'secret');
            expect(query).not.to.include('secret');
            expect(tokens).to.have.length(Number(isDue));
          }
          expect((await closePages()).join()).to.equal('');
        },
      );
      const { failed, errorInstance, counterexample } = await fc.check(holds, {
        seed: 20261221,
        numRuns: 2,
        endOnFailure: true,
      });
      expect(failed, `${errorInstance?.message} after ${JSON.stringify(counterexample)}`).to.equal(
        false,
      );
    });
  }
});
