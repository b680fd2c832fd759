import { expect, open, test } from '../support/page.js';
import { hidden, TOKEN_METAS } from '../support/senders.js';

const META = '<meta name="csrf-token" content="meta">';
const host = (content) => `<app-form-host>${content}</app-form-host>`;
const to = (attributes = '', content = '') =>
  `<app-button-to action="a" ${attributes}>${content}Go</app-button-to>`;
const LOCALE = host(hidden('locale', 'de'));
const INVITE = host(hidden('invite_token', 'i'));

describe('the nearest field wins', () => {
  for (const [title, body, head, sent] of [
    ["a param beats the host's input", to(`params='{"locale":"fr"}'`) + LOCALE, '', 'locale=fr'],
    ["a name beats the host's input", to('name="locale" value="fr"') + LOCALE, '', 'locale=fr'],
    [
      "a joined field beats the host's input",
      `<input form="f" name="locale" value="fr">${to('form-id="f"')}${LOCALE}`,
      '',
      'locale=fr',
    ],
    [
      'a param beats a joined field',
      `<input form="f" name="k" value="1">${to(`form-id="f" params='{"k":2}'`)}`,
      '',
      'k=2',
    ],
    [
      'the items of a list add up',
      to(`params='{"a":[1]}'`) + host(hidden('a[]', '2')),
      '',
      'a[]=1&a[]=2',
    ],
    ["the button's token beats the meta", to('', hidden('_token', 'own')), META, '_token=own'],
    [
      'the method beats a method field of the button',
      to('method="put"', hidden('_method', 'delete')),
      '',
      '_method=put',
    ],
    [
      'an input that only looks like a token leaves the token in',
      to() + INVITE,
      TOKEN_METAS,
      'invite_token=i&authenticity_token=secret',
    ],
    [
      'and is not replaced by one',
      to('csrf="own"') + INVITE,
      TOKEN_METAS,
      'invite_token=i&authenticity_token=own',
    ],
    [
      'but is the token where there is no other',
      to('csrf="own"') + host(hidden('_wpnonce', 'n')),
      '',
      '_wpnonce=own',
    ],
  ]) {
    test(title, async () => {
      const page = await open(body, { head });
      expect(await page.submit('app-button-to')).to.equal(`POST a ${sent}`);
    });
  }
});

describe('a param named like any member of a form', () => {
  test('breaks nothing of ours', async () => {
    const names = [];
    for (const name in HTMLFormElement.prototype) names.push(name);
    const page = await open(to('busy-timeout="0" confirm="Sure?"'), {
      replies: { a: { status: 204 } },
    });
    page.configure({ confirm: () => true });
    const button = page.$('app-button-to');
    button.params = Object.fromEntries(names.map((name) => [name, 'x']));
    for (const count of [1, 2]) {
      await page.click(button);
      expect((await page.request(count)).fields.map(([name]) => name)).to.deep.equal(names);
      await page.idle(button);
    }
    button.remove();
    await page.settle();
    expect(page.$$('form')).to.have.length(0);
  });
});
