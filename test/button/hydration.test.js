// The markup of "Working with no script" in docs/servers.md, hydrated after our script has run.
import { expect, open, test, until } from '../support/page.js';

const button = (label, attributes) => [
  'button',
  { type: 'submit', class: 'app-button', ...attributes },
  label,
];
const hidden = (name, value) => ['input', { type: 'hidden', name, value }];

/** Each node is a tag, its attributes and its children. */
const TREE = [
  'div',
  {},
  [
    'form',
    { action: 'posts', method: 'post' },
    hidden('_method', 'patch'),
    [
      'app-button',
      { id: 'save', variant: 'secondary' },
      button('Save', { name: 'do', value: 'save', 'aria-describedby': 'app' }),
    ],
    [
      'app-button',
      { id: 'delete', formmethod: 'delete' },
      button('Delete', { formmethod: 'post', name: '_method', value: 'delete' }),
    ],
    ['app-button', { id: 'back' }, ['a', { class: 'app-button', href: 'list' }, 'Back']],
    [
      'app-button-to',
      { id: 'remove', action: 'cards', method: 'delete', params: '{"id":7}', confirm: 'Sure?' },
      button('Remove', { form: 'fallback' }),
    ],
  ],
  [
    'form',
    { id: 'fallback', action: 'cards', method: 'post', hidden: true, 'data-app-fallback': '' },
    hidden('id', '7'),
    hidden('_method', 'delete'),
    hidden('_token', 'secret'),
  ],
];

/** Builds the tree with a function that has the shape of `createElement`. */
function build(create, node = TREE) {
  if (typeof node === 'string') return node;
  const [tag, attributes, ...children] = node;
  return create(tag, attributes, ...children.map((child) => build(create, child)));
}

const SERVER_HTML = build((tag, attributes, ...children) => {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, value === true ? '' : value);
  }
  element.append(...children);
  return element;
}).outerHTML;

const REACT_NAMES = { class: 'className', formmethod: 'formMethod' };

const FRAMEWORKS = {
  React: {
    file: 'react-hydration.js',
    hydrate({ React }, container) {
      const create = (tag, attributes, ...children) => {
        const props = Object.entries(attributes).map(([name, value]) => [
          (!tag.includes('-') && REACT_NAMES[name]) || name,
          value,
        ]);
        return React.createElement(tag, Object.fromEntries(props), ...children);
      };
      return new Promise((resolve) => {
        React.hydrateRoot(
          container,
          React.createElement(() => (React.useEffect(resolve), build(create))),
        );
      });
    },
  },
  Vue: {
    file: 'vue.js',
    hydrate({ Vue }, container) {
      const create = (tag, attributes, ...children) => Vue.h(tag, attributes, children);
      Vue.createSSRApp({ render: () => build(create) }).mount(container);
    },
  },
};

for (const [name, { file, hydrate }] of Object.entries(FRAMEWORKS)) {
  describe(`hydration by ${name}, after the script`, () => {
    async function openHydrated() {
      const page = await open(`<div id="app">${SERVER_HTML}</div>`, {
        load: ['app-buttons.css', 'app-buttons.js', file],
      });
      expect(page.$('#app').innerHTML).to.equal(SERVER_HTML);
      const nodes = page.$$('#app *');
      await hydrate(page.window, page.$('#app'));
      await page.settle();
      expect(page.warnings).to.deep.equal([]);
      expect(page.$$('#app *')).to.have.ordered.members(nodes);
      return page;
    }

    for (const [id, request] of Object.entries({
      save: 'POST posts _method=patch&do=save',
      delete: 'POST posts _method=delete',
      back: 'GET list',
    })) {
      test(`finds no mismatch, and sends ${request}`, async () => {
        const page = await openHydrated();
        expect(await page.submit(`#${id}`)).to.equal(request);
      });
    }

    test("asks, and sends a button-to with its fallback form's token", async () => {
      const page = await openHydrated();
      await page.click('#remove');
      await until(() => page.$('dialog[open]'));
      expect(await page.sent()).to.deep.equal([]);
      expect(await page.submit('dialog button:last-child')).to.equal(
        'POST cards id=7&_method=delete&_token=secret',
      );
    });
  });
}
