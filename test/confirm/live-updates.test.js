// The two promises of the comparison, over random pages and every morph library.
import fc from 'fast-check';
import { HOLDS, MORPHERS, NO_CONTENT, WIDE } from '../support/held-press.js';
import { expect, open, test, until } from '../support/page.js';
import { confirmAll, NOTICE } from '../support/question.js';
import { hidden } from '../support/senders.js';

const LIBRARIES = {
  ...MORPHERS,
  'htmx 4': [
    'htmx4.js',
    (page) => (text) => {
      const target = page.$('main');
      return page.window.htmx.swap({ target, sourceElement: target, text, swap: 'innerMorph' });
    },
  ],
};

/** Words that a pattern of names would take for state, or for a token. */
const word = fc.oneof(
  fc.constantFrom('annonce', 'token', 'csrf', 'class', 'label', 'state', 'title', 'disabled', 'id'),
  fc.stringMatching(/^[a-z]{1,6}$/),
);
const name = fc.tuple(fc.constantFrom('card', 'row', 'my'), word, word);

/** Where a page keeps the value, under which name, and what kind of button it has. */
const shape = fc.record({
  name,
  place: fc.constantFrom('row', 'form', 'cell', 'button', 'control', 'field', 'loose field'),
  format: fc.constantFrom('ID', '/cards/ID', '{"id":ID}', '{"_token":"t","id":"ID"}'),
  isAuthored: fc.boolean(),
  label: fc.constantFrom('Delete', 'Delete ID'),
  hasNeighbour: fc.boolean(),
});

/** The `<output>` says which record it is. That is text, so the package does not look at it. */
function record({ name, place, format, isAuthored, label, hasNeighbour }, id, own) {
  const value = format.replace('ID', id).replaceAll('"', '&quot;');
  const where = place === 'control' && !isAuthored ? 'button' : place;
  const at = (here) => (here === where ? `data-${name.join('-')}="${value}"` : '');
  const field = (here) => (here === where ? hidden(name.join('_'), value) : '');
  const text = label.replace('ID', id);
  return `<section ${at('row')}>${field('loose field')}<form action="a" method="post" ${at('form')}>
    ${field('field')}<span ${at('cell')}><app-button class="pressed" ${own} ${at('button')}>${
      isAuthored ? `<button class="app-button" ${at('control')}>${text}</button>` : text
    }</app-button>${hasNeighbour ? '<app-button name="copy">Copy</app-button>' : ''}</span>
    <output>${id}</output></form></section>`;
}

const ids = (minLength) => fc.shuffledSubarray([1, 2, 3, 4], { minLength });
/** The rows before and after. At least one of the two is a list. */
const update = fc.oneof(fc.tuple(ids(2), ids(1)), fc.tuple(ids(1), ids(2)));

async function openLive(library) {
  const [script, start] = LIBRARIES[library];
  const live = library === 'LiveView' ? 'id="view" data-phx-main data-phx-session="s"' : '';
  const page = await open(`${WIDE}<main ${live}></main>`, {
    load: ['app-buttons.js', script],
    replies: NO_CONTENT,
  });
  const morph = await start(page);
  const requests = [];
  page.document.addEventListener('submit', (event) => {
    event.preventDefault();
    const body = new URLSearchParams({ record: event.target.querySelector('output').value });
    requests.push(fetch(page.url('a'), { method: 'POST', body }));
  });

  let seen = 0;
  return {
    page,
    morph,
    async show(markup) {
      await morph('<p></p>');
      await morph(markup);
      await page.key('Escape');
      await page.settle();
    },
    /** The records that have reached the server since the last call. */
    async reached() {
      await page.settle();
      await Promise.all(requests);
      const log = (await page.state()).log.slice(seen);
      seen += log.length;
      return log.map(({ fields }) => Number(fields[0][1]));
    },
  };
}

for (const [index, library] of Object.keys(LIBRARIES).entries()) {
  const options = {
    seed: 20261223 + index,
    numRuns: 15,
    includeErrorInReport: true,
    endOnFailure: true,
  };

  describe(`while ${library} morphs a random page`, () => {
    test('no confirmed or held press reaches another row, and none ends in silence', async (context) => {
      context.timeout(240_000);
      const { page, morph, show, reached } = await openLive(library);
      const way = fc.constantFrom('question', 'question', ...Object.keys(HOLDS));

      const property = fc.asyncProperty(
        shape,
        update,
        fc.nat(3),
        way,
        async (shape, [before, after], row, way) => {
          const own = way === 'question' ? 'confirm="Sure?"' : '';
          const rows = (ids) => ids.map((id) => record(shape, id, own)).join('');
          await show(rows(before));
          const id = before[row % before.length];
          const button = page.$$('.pressed')[row % before.length];
          const place = button.getBoundingClientRect().top;

          if (way === 'question') {
            await page.click(button);
            await until(() => page.$('.app-dialog'));
            await morph(rows(after));
            await confirmAll(page);
          } else {
            await HOLDS[way](page, button, () => morph(rows(after)));
          }

          const isSameRecord =
            button.closest('main form')?.querySelector('output').value === `${id}`;
          const records = await reached();
          if (!isSameRecord) expect(records).to.deep.equal([]);
          // As on a native button, a press that does not end on its button is no click.
          const endsOnButton =
            way === 'mouse'
              ? button.getBoundingClientRect().top === place
              : button.matches(':focus-within');
          if (way !== 'question' && !(button.isConnected && endsOnButton)) return;
          expect(records).to.deep.equal(isSameRecord ? [id] : []);
          expect(!!page.$(NOTICE), 'a notice').to.equal(!isSameRecord);
        },
      );
      await fc.assert(property, options);
    });

    test('Confirm in a lone form ends in a request, a second asking or a notice', async (context) => {
      context.timeout(240_000);
      const { page, morph, show, reached } = await openLive(library);

      const property = fc.asyncProperty(shape, fc.boolean(), async (shape, hasKey) => {
        const own = `confirm="Sure?" ${hasKey ? 'confirm-key="k"' : ''}`;
        await show(record(shape, 1, own));
        await page.click('.pressed');
        await until(() => page.$('.app-dialog'));
        await morph(record(shape, 2, own));

        // A field outside the form is no part of a lone form's request.
        const isCounted = !hasKey && shape.place !== 'loose field';
        const isWithdrawn = isCounted && /button|control/.test(shape.place);
        expect([await confirmAll(page), await reached(), !!page.$(NOTICE)]).to.deep.equal(
          isWithdrawn ? [0, [], true] : [isCounted ? 2 : 1, [2], false],
        );
      });
      await fc.assert(property, { ...options, numRuns: 8 });
    });
  });
}
