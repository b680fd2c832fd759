// `data-app-guard` changes no request: the judge is the same page without our script.
import { expect, line, open, test, until } from '../support/page.js';
import { formAttributes, hidden, KNOWN_SENDERS, pageOptions, stage } from '../support/senders.js';

const DONE = { status: 204, headers: { 'set-cookie': 'app_button_done=1; Path=/' } };

/** Opens the page with our script and this value of the attribute, or with no value, without it. */
function visit(sender, body, guard, reply) {
  const options = pageOptions(sender);
  return open(`<div data-app-guard="${guard}">${stage(sender, body)}</div>`, {
    ...options,
    load: guard ? options.load : sender.load,
    replies: { a: reply, b: reply },
  });
}

const click = (page, form) => page.click(form.querySelector('.go'));
const NAMED = '<button class="go" name="do" value="it">Go</button>';

/** Rows of a form's content, how it is sent, and its method. */
const FORMS = [
  [NAMED, click],
  [NAMED, click, 'get'],
  ['<input class="go" type="submit" name="do" value="Go">', click],
  [
    `${hidden('_method', 'patch')}<button class="go" formaction="b" formmethod="post">Go</button>`,
    click,
  ],
  [NAMED, (page, form) => page.key('Enter', form.q)],
  [NAMED, (_, form) => form.requestSubmit()],
  [NAMED, (_, form) => form.requestSubmit(form.querySelector('.go'))],
  ['<button class="go" name="do" value="it" hx-delete="b" hx-params="not q">Go</button>', click],
];

for (const [name, sender] of KNOWN_SENDERS) {
  const form = (content, method) =>
    `<form ${formAttributes(sender, 'a', method)}><input name="q" value="1">${content}</form>`;

  describe(`under ${name}`, () => {
    test('guarded native buttons send what they send without the script', async () => {
      async function requests(guard) {
        const body = FORMS.map(([content, , method]) => form(content, method)).join('');
        const page = await visit(sender, body, guard, DONE);
        for (const [index, each] of page.$$('form').entries()) {
          await FORMS[index][1](page, each);
          await page.request(index + 1);
          await page.settle();
        }
        const { log } = await page.state();
        page.frame.remove();
        return log.map((request) => [
          line(request) + request.query,
          Object.keys(request.headers).filter((header) => /^(hx-|x-|content-type)/.test(header)),
        ]);
      }
      expect(await requests('true')).to.deep.equal(await requests());
    });

    test('a guarded native button is busy, and sends once', async () => {
      const page = await visit(sender, form(NAMED), 'true', { hold: true, ...DONE });
      await page.click('.go');
      await page.held();
      await page.click('.go');
      await page.key('Enter', '[name=q]');
      expect(page.$('.go').matches('[data-busy]:enabled')).to.equal(true);
      await page.release();
      await until(() => !page.$('[data-busy]'));
      expect(await page.sent()).to.deep.equal(['POST a q=1&do=it']);
    });

    test('data-app-guard="false" drops nothing that is sent without the script', async () => {
      for (const [guard, tag] of [
        [undefined, 'button'],
        ['false', 'button'],
        ['false', 'app-button'],
      ]) {
        // Two buttons, as Turbo disables the one that was pressed.
        const buttons = ['one', 'two'].map(
          (id) => `<${tag} id="${id}" name="do" value="${id}">Go</${tag}>`,
        );
        const page = await visit(sender, form(buttons.join('')), guard, { hold: true, ...DONE });
        await page.click('#one');
        await page.held();
        await page.click('#two');
        // htmx keeps the second request until the first has its answer.
        await page.release();
        await page.request(2);
        expect(await page.sent(), `${guard} ${tag}`).to.have.length(2);
      }
    });
  });
}
