import { attributesOf, expect, line, open, test, until } from '../support/page.js';

const start = (name, body = '<main></main>') =>
  open(body, { load: ['app-buttons.js', `${name}.js`], replies: { a: { status: 204 } } });

/** Each gives a function that renders { text, flag, items, icon, expanded } as a button in a form. */
const FRAMEWORKS = {
  preact({ Preact: { h, render } }, container) {
    return ({ text, flag, items, icon, expanded }) => {
      const list = items.map((item) => h('i', { key: item }, item));
      const props = { name: 'n', value: items.length, icon, 'aria-expanded': expanded };
      const button = h('app-button', props, flag && h('b', null, '!'), text, list, flag && '?');
      render(h('form', { action: 'a' }, button), container);
    };
  },
  svelte({ Svelte: { component, flushSync, mount } }, target) {
    const view = component(`<script>
        let view = $state({ items: [] });
        export const show = (next) => (view = next);
      </script>
      <form action="a"><app-button name="n" value={view.items.length} icon={view.icon} aria-expanded={view.expanded}
        >{#if view.flag}<b>!</b>{/if}{view.text}{#each view.items as item (item)}<i>{item}</i>{/each}{#if view.flag}?{/if}</app-button></form>`);
    const { show } = mount(view, { target });
    return (state) => flushSync(() => show(state));
  },
};

const STATES = [
  { text: 'One', items: [] },
  { text: 'A', items: ['1', '2', '3'], expanded: true },
  { text: 'B', items: ['3', '1', '2'], flag: true, expanded: false },
  { text: 'B', items: ['2', '1', '4', '3'], flag: true, icon: 'i' },
  { text: 'B', items: ['5', '3', '2', '6'], icon: 'i' },
  { text: '', items: [] },
  { text: 'C', items: ['2', '5'], flag: true },
];

for (const [name, mount] of Object.entries(FRAMEWORKS)) {
  describe(`${name} as the parent`, () => {
    test('changes, toggles and reorders the children, sets props, and submits', async () => {
      const page = await start(name);
      const render = mount(page.window, page.$('main'));
      for (const state of STATES) {
        render(state);
        await page.settle();
        const text = state.text + state.items.join('');
        const controls = page.$$('app-button > *');
        expect(controls.map((control) => control.textContent)).to.deep.equal([
          state.flag ? `!${text}?` : text,
        ]);
        expect(controls[0].getAttribute('aria-expanded')).to.equal(
          state.expanded?.toString() ?? null,
        );
        expect(page.$$('svg')).to.have.length(state.icon ? 1 : 0);
      }
      await page.click('button');
      expect(line(await page.request())).to.equal('GET a n=2');
    });
  });
}

describe('React 19', () => {
  async function startReact(body) {
    const page = await start('react', body);
    const { createElement: h, createRoot, flushSync } = page.window.React;
    const root = createRoot(page.$('main'));
    return [page, h, (view) => flushSync(() => root.render(view))];
  }

  test('gives the control the attributes that it gives a native button, at once', async () => {
    const [page, h, render] = await startReact();
    const both = (props) => h('div', null, h('app-button', props, 'Go'), h('button', props, 'Go'));
    const read = (control) =>
      ['aria-expanded', 'aria-haspopup', 'title'].map((name) => control.getAttribute(name));

    render(
      both({ 'aria-expanded': true, 'aria-haspopup': true, title: 'Tip', id: 'b', className: 'c' }),
    );
    const [own, native] = page.$$('button');
    expect(read(own)).to.deep.equal(['true', 'true', 'Tip']);
    for (const props of [{ 'aria-expanded': false }, {}]) {
      render(both(props));
      await page.settle();
      expect(read(own)).to.deep.equal(read(native));
    }
    expect(attributesOf(page.$('app-button'))).to.deep.equal({});
  });

  test('focuses a button that mounts with autoFocus', async () => {
    const [page, h, render] = await startReact('<input><main></main>');
    page.$('input').focus();
    render(h('app-button', { autoFocus: true }, 'Go'));
    await page.settle();
    expect(page.document.activeElement.localName).to.equal('button');
  });

  test('has the camel-case props that its server renderer wrote', async () => {
    const page = await open(`<app-form-host methodParam="verb"></app-form-host>
      <app-button-to action="a" method="put" iconEnd="i" controlClass="c" softDisabled="">Go</app-button-to>`);
    const element = page.$('app-button-to');
    expect(page.$$('button.c[aria-disabled=true] > svg:last-child')).to.have.length(1);
    element.softDisabled = false;
    expect(await page.submit(element)).to.equal('POST a verb=put');
  });

  test('has a function as formAction refused with the cure, and sends nothing', async () => {
    const [page, h, render] = await startReact();
    const refusals = page.record('app-error');
    const password = h('input', { name: 'password', defaultValue: 'secret' });
    render(h('form', null, password, h('app-button', { formAction: () => {} }, 'Go')));
    await page.click('button');
    expect(await page.sent()).to.deep.equal([]);
    expect(refusals.map(({ attribute }) => attribute)).to.deep.equal(['formaction']);
    expect(page.takeErrors()).to.have.length(1);
    expect(refusals[0].message).to.include('<button>');
  });

  test('runs a function as the formAction of an authored control, or the action of the form', async () => {
    const [page, h, render] = await startReact();
    const calls = [];
    const action = (name) => (data) => void calls.push(`${name} ${data.get('q')}`);
    const own = h('app-button', null, h('button', { formAction: action('button') }, 'Own'));
    const field = h('input', { name: 'q', defaultValue: '1' });
    render(h('form', { action: action('form') }, field, own, h('app-button', null, 'Made')));
    for (const [index, control] of page.$$('button').entries()) {
      await page.click(control);
      await until(() => calls[index]);
    }
    expect(calls).to.deep.equal(['button 1', 'form 1']);
    expect(await page.sent()).to.deep.equal([]);
  });
});

describe('Stimulus', () => {
  test('runs an action that names no event once, with its params', async () => {
    const page = await start(
      'stimulus',
      `<p data-controller="clipboard"><app-button data-action="clipboard#copy:prevent focus->clipboard#copy"
        data-clipboard-id-param="7">Copy</app-button></p>`,
    );
    const calls = [];
    const { Application, Controller } = page.window.Stimulus;
    Application.start().register(
      'clipboard',
      class extends Controller {
        copy({ type, params, currentTarget }) {
          calls.push(`${type} ${params.id} ${currentTarget.localName}`);
        }
      },
    );
    await page.settle();
    await page.key('Enter', 'app-button');
    expect(calls).to.deep.equal(['focus 7 app-button', 'click 7 app-button']);
  });
});
