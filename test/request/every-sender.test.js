// Each sender must give the server what it gives it for a hand-written plain form in the same place.
import { closePages, expect, open, until } from '../support/page.js';
import {
  formAttributes,
  hidden,
  pageOptions,
  requestOf,
  SENDERS,
  show,
  stage,
} from '../support/senders.js';

const TOKEN = hidden('authenticity_token', 'secret');
const TITLE = '<input name="title" value="Zoë & 李">';
const PATCH = hidden('_method', 'patch');
const DELETE = hidden('_method', 'delete');
const GO = '<button id="go">Go</button>';
const NAMED = '<button id="go" name="do" value="it">Go</button>';
const AWKWARD = ['id', 'action', 'method', 'submit', 'name', 'target'];

// A native 204 would otherwise keep a button busy.
const button = (attributes) => `<app-button id="go" busy-timeout="0" ${attributes}>Go</app-button>`;

/** Each row is a title, our markup, the plain form that means the same, and perhaps how to press. */
function scenarios(sender) {
  const form = (action, content, method, more = '') =>
    `<form ${formAttributes(sender, action, method)} ${more}>${content}</form>`;
  const to = (attributes, content = '') =>
    `<app-button-to id="go" busy-timeout="0" ${sender.takes ?? ''} ${attributes}>${content}Go</app-button-to>`;
  const shared = (content = '') =>
    `<app-form-host>${form('rows', content, 'post', 'id="shared"')}</app-form-host>`;
  const elsewhere = button('formaction="photos/9" formmethod="delete"');

  return [
    [
      'a named button',
      form('posts/1', TITLE + button('name="do" value="it"')),
      form('posts/1', TITLE + NAMED),
    ],
    [
      'a delete in a PATCH form',
      form('posts/1', PATCH + TOKEN + TITLE + button('formmethod="delete"')),
      form('posts/1', DELETE + TOKEN + TITLE + GO),
    ],
    [
      'a named delete in a POST form',
      form('posts/1', TOKEN + button('formmethod="delete" name="do" value="it"')),
      form('posts/1', DELETE + TOKEN + NAMED),
    ],
    [
      'a delete that was written to work with no script',
      form(
        'posts/1',
        `${PATCH}${TOKEN}<app-button id="go" busy-timeout="0" formmethod="delete"><button formmethod="post" name="_method" value="delete">Go</button></app-button>`,
      ),
      form('posts/1', DELETE + TOKEN + GO),
    ],
    [
      'a delete at another address',
      form('posts/1', PATCH + hidden('authenticity_token', 'of the form') + elsewhere),
      form('photos/9', DELETE + TOKEN + GO),
    ],
    [
      'the same by requestSubmit',
      form('posts/1', PATCH + elsewhere),
      form('photos/9', DELETE + TOKEN + GO),
      (page) => page.$('main form').requestSubmit(page.$('main button')),
    ],
    [
      'the same after a cancelled press of another button',
      form(
        'posts/1',
        `<app-button name="do" value="other" formaction="rows">A</app-button>${elsewhere}`,
      ),
      form('photos/9', DELETE + TOKEN + GO),
      (page) => {
        const stop = (event) => (event.preventDefault(), event.stopPropagation());
        page.window.addEventListener('submit', stop, true);
        page.$('main [value=other]')?.click();
        page.window.removeEventListener('submit', stop, true);
        page.$('main form').requestSubmit(page.$$('main button').pop());
      },
    ],
    [
      'the same on an authored control',
      form(
        'posts/1',
        '<app-button id="go" busy-timeout="0" formmethod="delete"><button formaction="photos/9">Go</button></app-button>',
      ),
      form('photos/9', DELETE + TOKEN + GO),
    ],
    [
      'Enter in a form that holds a button-to and a delete',
      form(
        'posts/1',
        `${PATCH}${TITLE}<app-button-to action="b">${DELETE}${hidden('title', 'x')}B</app-button-to>
        <app-button formmethod="delete">C</app-button>${button('default')}`,
      ),
      form('posts/1', PATCH + TITLE + GO),
      (page) => page.key('Enter', 'main input:not([type])'),
    ],
    [
      'a button-to in a form',
      form(
        'posts/1',
        PATCH +
          TITLE +
          to(
            `action="cards/7" method="delete" name="do" value="it" params='{"k":"v","a":[1,2]}'`,
            hidden('h', '1'),
          ),
      ),
      form(
        'cards/7',
        DELETE +
          TOKEN +
          hidden('h', '1') +
          hidden('k', 'v') +
          hidden('a[]', '1') +
          hidden('a[]', '2') +
          NAMED,
      ),
    ],
    [
      'a button-to that gets',
      to(`action="rows?t=1" method="get" params='{"k":"v"}'`),
      form('rows', hidden('t', '1') + hidden('k', 'v') + GO, 'get'),
    ],
    [
      'params that are named like members of a form',
      to(
        `action="cards/7" params='${JSON.stringify(Object.fromEntries(AWKWARD.map((name) => [name, 'x'])))}'`,
      ),
      form('cards/7', AWKWARD.map((name) => hidden(name, 'x')).join('') + TOKEN + GO),
    ],
    [
      'a button of a shared form',
      button('form="shared" formaction="cards/7" formmethod="delete"') + shared(),
      form('cards/7', DELETE + TOKEN + GO),
    ],
    [
      'a button-to of a shared form',
      to(`form="shared" action="cards/7" method="post" params='{"k":"v"}'`) +
        shared(DELETE + hidden('k', 'old') + hidden('l', '1')),
      form('cards/7', hidden('k', 'v') + hidden('l', '1') + TOKEN + GO),
    ],
    [
      'a plain button of a shared form',
      button('form="shared"') + shared(),
      form('rows', TOKEN + GO),
    ],
  ];
}

/** Servers care for the order of fields only within one name. */
function summary({ method, path, query, fields, headers }) {
  const sorted = fields.toSorted(([a], [b]) => a.localeCompare(b)).map((field) => field.join('='));
  return [method, path, method === 'GET' ? '' : query, ...sorted, headers['content-type']].join(
    ' ',
  );
}

const writtenByPage = (page) =>
  page.$$('main form:not([data-app-part])').map((form) => {
    const attributes = ['action', 'method'].map((name) => form.getAttribute(name));
    return [
      ...attributes,
      ...[...form.querySelectorAll('input')].map(({ name, value }) => `${name}=${value}`),
    ].join();
  });

for (const [name, sender] of Object.entries(SENDERS)) {
  describe(`sent by ${name}`, () => {
    let page;
    before(async () => {
      const paths = ['posts/1', 'photos/9', 'cards/7', 'rows'];
      const replies = Object.fromEntries(paths.map((path) => [path, { status: 204 }]));
      page = await open(stage(sender), { ...pageOptions(sender), replies });
    });
    after(closePages);

    for (const [title, ours, plain, press] of scenarios(sender)) {
      it(`${title} is as a plain form`, async () => {
        await show(page, plain);
        const expected = await requestOf(
          page,
          press ? () => press(page) : () => page.$('#go').click(),
        );
        await show(page, ours);
        const before = writtenByPage(page);
        const request = await requestOf(page, press && (() => press(page)));
        await until(() => !page.$('#go').busy);

        expect(summary(request)).to.equal(summary(expected));
        expect(request.headers[sender.header] ?? '').to.match(sender.value ?? /./);
        expect(writtenByPage(page)).to.deep.equal(before);
        expect(page.takeErrors().join()).to.equal('');
      });
    }
  });
}
