import { expect, open, test } from '../support/page.js';

/** Each gives a function that renders { text, flag, items, props } as one <app-button>, or nothing. */
const FRAMEWORKS = {
  react({ React: { createElement: h, createRoot, flushSync } }, container) {
    const root = createRoot(container);
    const view = ({ text, flag, items, props }) =>
      items
        ? h(
            'app-button',
            props,
            flag && h('b', null, '!'),
            text,
            items.map((item) => h('i', { key: item }, item)),
            flag && '?',
          )
        : h('app-button', props, text);
    return (state) => flushSync(() => root.render(state && view(state)));
  },
  vue({ Vue: { h, render } }, container) {
    const component = {
      props: ['text', 'flag', 'items', 'props'],
      compilerOptions: { isCustomElement: (tag) => tag.startsWith('app-') },
      template: `<app-button v-if="items" v-bind="props"><b v-if="flag">!</b>{{ text }}<i v-for="item in items" :key="item">{{ item }}</i><template v-if="flag">?</template></app-button>
        <app-button v-else v-bind="props">{{ text }}</app-button>`,
    };
    return (state) => render(state && h(component, state), container);
  },
  lit({ Lit: { html, nothing, render, repeat } }, container) {
    // prettier-ignore
    const view = ({ text, flag, items, props = {} }) => items
      ? html`<app-button .iconEnd=${props.iconEnd} .href=${props.href}>${flag ? html`<b>!</b>` : nothing}${text}${repeat(items, (item) => item, (item) => html`<i>${item}</i>`)}${flag ? '?' : nothing}</app-button>`
      : html`<app-button .iconEnd=${props.iconEnd} .href=${props.href} ?disabled=${props.disabled} aria-label=${props['aria-label'] ?? nothing} role=${props.role ?? nothing}>${text}</app-button>`;
    return (state) => render(state ? view(state) : nothing, container);
  },
};

const STATES = [
  { text: 'One' },
  { text: 'Two' },
  { text: '' },
  { text: 'Three' },
  { text: 'A', items: ['1', '2', '3'] },
  { text: 'B', items: ['3', '1', '2'], flag: true },
  { text: 'B', items: ['4', '2'], flag: true },
  { text: '', items: [] },
  { text: 'C', items: ['2', '5'], flag: true },
  { text: 'Last' },
];
const textOf = ({ text, flag, items = [] }) =>
  flag ? `!${text}${items.join('')}?` : text + items.join('');

for (const [name, mount] of Object.entries(FRAMEWORKS)) {
  describe(`${name} as the parent`, () => {
    async function start() {
      const page = await open('<main></main>', { load: ['app-buttons.js', `${name}.js`] });
      return [page, mount(page.window, page.$('main'))];
    }

    for (const [title, propsAt] of [
      ['a plain button', () => ({})],
      ['a button with an icon', () => ({ iconEnd: 'a' })],
      [
        'a control that keeps changing',
        (step) => ({ href: step % 2 ? 'a' : undefined, iconEnd: step % 3 ? 'a' : undefined }),
      ],
    ]) {
      test(`changes, toggles, reorders and unmounts the children of ${title}`, async () => {
        const [page, render] = await start();
        for (const [step, state] of STATES.entries()) {
          render({ ...state, props: propsAt(step) });
          await page.settle();
          const controls = page.$$('button, a');
          expect(controls.map((control) => control.textContent)).to.deep.equal([textOf(state)]);
          expect(page.$('main').textContent).to.equal(textOf(state));
          expect(controls[0].localName).to.equal(propsAt(step).href ? 'a' : 'button');
        }
        render(null);
        expect(page.$('main').children).to.have.length(0);
      });
    }

    test('sets and removes ARIA and state', async () => {
      const [page, render] = await start();
      const read = () =>
        ['aria-label', 'role', 'disabled'].map((attribute) =>
          page.$('button').getAttribute(attribute),
        );
      render({ text: 'Go', props: { 'aria-label': 'Name', role: 'tab', disabled: true } });
      await page.settle();
      expect(read()).to.deep.equal(['Name', 'tab', '']);
      render({ text: 'Go', props: { disabled: false } });
      await page.settle();
      expect(read()).to.deep.equal([null, null, null]);
    });
  });
}

describe('server-rendered markup with an authored control', () => {
  const MARKUP =
    '<main><app-button variant="danger"><button class="app-button" type="button">Count 0</button></app-button></main>';

  const HYDRATIONS = {
    react({ React: { createElement: h, hydrateRoot, useEffect, useState } }, container, ready) {
      function Counter() {
        const [count, setCount] = useState(0);
        useEffect(ready, []);
        const props = {
          className: 'app-button',
          type: 'button',
          onClick: () => setCount(count + 1),
        };
        return h('app-button', { variant: 'danger' }, h('button', props, `Count ${count}`));
      }
      hydrateRoot(container, h(Counter));
    },
    vue({ Vue: { createSSRApp, h, ref } }, container, ready) {
      const count = ref(0);
      const props = { class: 'app-button', type: 'button', onClick: () => count.value++ };
      const render = () =>
        h('app-button', { variant: 'danger' }, [h('button', props, `Count ${count.value}`)]);
      createSSRApp({ render, mounted: ready }).mount(container);
    },
  };

  for (const [name, hydrate] of Object.entries(HYDRATIONS)) {
    test(`is hydrated by ${name} with no mismatch`, async () => {
      const page = await open(MARKUP, { load: ['app-buttons.js', `${name}.js`] });
      const control = page.$('button');
      await new Promise((resolve) => hydrate(page.window, page.$('main'), () => resolve()));
      await page.click(control);
      await page.settle();
      expect(control.textContent).to.equal('Count 1');
      expect(page.$$('button')).to.deep.equal([control]);
      expect(page.warnings).to.deep.equal([]);
    });
  }
});

describe('Stimulus', () => {
  test('has one controller, one call a press, and none while disabled or busy', async () => {
    const page = await open(
      '<app-button data-controller="clipboard" data-action="click->clipboard#copy">Copy</app-button>',
      {
        load: ['app-buttons.js', 'stimulus.js'],
      },
    );
    const calls = [];
    const { Application, Controller } = page.window.Stimulus;
    Application.start().register(
      'clipboard',
      class extends Controller {
        connect() {
          calls.push('connect');
        }
        copy() {
          calls.push('copy');
        }
      },
    );
    await page.settle();
    for (const state of ['disabled', 'loading', 'block']) {
      page.$('app-button')[state] = true;
      await page.click('app-button');
      page.$('app-button')[state] = false;
    }
    expect(calls).to.deep.equal(['connect', 'copy']);
  });
});
