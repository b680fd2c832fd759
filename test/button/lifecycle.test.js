import { attributesOf, expect, open, openUpToCut, test, until } from '../support/page.js';

/** Puts a subclass on a page. `log` gets the `changedProperties` of each of its updates. */
async function subclass(markup, updated = () => {}) {
  const page = await open('<main></main>');
  const log = [];
  page.window.customElements.define(
    'my-button',
    class extends page.window.AppButtons.AppButton {
      static properties = { count: { type: page.window.Number } };
      updated(changed) {
        log.push(Object.fromEntries(changed));
        // A loop would freeze the tab, and not fail the test.
        if (log.length < 20) updated.call(this);
      }
    },
  );
  page.$('main').innerHTML = markup;
  await page.settle();
  return [page.$('my-button'), log, page];
}

/** Gives a function that counts the changes to the document since the last call. */
function countWrites(page) {
  let count = 0;
  const observer = new page.window.MutationObserver((records) => (count += records.length));
  observer.observe(page.document, { subtree: true, childList: true, attributes: true });
  return () => {
    const total = count + observer.takeRecords().length;
    count = 0;
    return total;
  };
}

describe("Lit's lifecycle", () => {
  test('names what changed, with the old values, in one update', async () => {
    const [element, log] = await subclass('<my-button label="A" count="1"></my-button>');
    element.label = 'B';
    element.setAttribute('icon-end', 'i');
    element.disabled = true;
    element.count = 2;
    expect(await element.updateComplete).to.equal(true);
    expect(log).to.deep.equal([
      { label: undefined, count: undefined },
      { label: 'A', iconEnd: '', disabled: false, count: 1 },
    ]);
    expect(element.querySelector('button:disabled').textContent).to.equal('B');
  });

  test('requests nothing for an unchanged value, or for a read', async () => {
    const [element, log, page] = await subclass('<my-button value="7" disabled>Go</my-button>');
    const newWrites = countWrites(page);
    Object.assign(element, { value: 7, disabled: true, loading: false, href: null });
    void [element.control, element.form, element.updateComplete];
    expect(element.isUpdatePending).to.equal(false);
    await page.settle();
    expect([log.length, newWrites()]).to.deep.equal([1, 0]);
  });

  test('has at most two updates for a click', async () => {
    const [, log, page] = await subclass(
      '<form onsubmit="return false"><my-button>Go</my-button></form>',
    );
    const submits = page.record('submit');
    await page.click('my-button');
    await page.settle();
    expect(submits).to.have.length(1);
    expect(log.length - 1).to.be.at.most(2);
  });

  test('comes to rest when updated() sets a property, reads updateComplete and sets the label', async () => {
    const [element, log, page] = await subclass('<my-button count="1">Go</my-button>', function () {
      this.variant = 'danger';
      this.textContent = `Count ${this.count}`;
      void this.updateComplete.then(() => this.classList.add('ready'));
    });
    const { control } = element;
    element.count = 2;
    await page.settle();
    expect(log).to.have.length(3);
    expect(element.innerHTML).to.equal(control.outerHTML);
    expect(control.textContent).to.equal('Count 2');
  });

  test("calls a controller's hooks", async () => {
    const [element] = await subclass('<my-button>Go</my-button>');
    const calls = [];
    const hooks = ['hostConnected', 'hostUpdate', 'hostUpdated', 'hostDisconnected'];
    element.addController(Object.fromEntries(hooks.map((hook) => [hook, () => calls.push(hook)])));
    element.size = 'small';
    await element.updateComplete;
    element.remove();
    expect(calls).to.deep.equal(hooks);
  });
});

describe('an update', () => {
  test('observes our elements, and nothing else in the page', async () => {
    const spy = `<script>observed = []; const { observe } = MutationObserver.prototype;
      MutationObserver.prototype.observe = function (node, options) { observed.push(node.nodeName); observe.call(this, node, options) }</script>`;
    const page = await open(
      `${spy}<script src="/lib/app-buttons.js"></script><app-button>A</app-button><app-button-to action="a">B</app-button-to>`,
      { load: [] },
    );
    expect([...page.window.observed]).to.have.members([
      'APP-BUTTON',
      'APP-BUTTON-TO',
      'APP-FORM-HOST',
    ]);
  });

  test("reaches an element whose change was noticed while another's control was read", async () => {
    const page = await open('<app-button>A</app-button><app-button>B</app-button>');
    const [first, second] = page.$$('app-button');
    first.append('1');
    second.firstChild.replaceWith('2');
    expect(first.control.textContent).to.equal('A1');
    await page.settle();
    expect(page.$$('button').map((control) => control.textContent)).to.deep.equal(['A1', '2']);
  });

  test('reaches each of more elements than one observer takes', async () => {
    const page = await open('<app-button>Old</app-button>'.repeat(600));
    for (const element of page.$$('app-button')) element.setAttribute('aria-label', 'New');
    await page.settle();
    expect(page.$$('button[aria-label=New]')).to.have.length(600);
  });

  test('writes nothing for markup that is complete without the script, even as it is parsed', async () => {
    const markup = `<form id="f" action="a"><app-button variant="danger" disabled>
      <button class="app-button  mine" type="submit" disabled>Save</button></app-button></form>
      <app-button href="b"><a class="app-button" href="b">Back</a></app-button>`;
    const watch = `<script>writes = []; new MutationObserver((records) => writes.push(
      ...records.filter((record) => record.attributeName || record.removedNodes.length)
    )).observe(document, { subtree: true, childList: true, attributes: true })</script>`;
    const page = await open(watch + markup);
    expect(page.window.writes).to.have.length(0);

    page.$('app-button').disabled = false;
    expect(await page.submit('button')).to.equal('GET a');
  });

  test('leaves a control disabled that was so before its element', async () => {
    const page = await open('<app-button><button disabled>Go</button></app-button>');
    const element = page.$('app-button');
    const states = [true, false].map(
      (disabled) => Object.assign(element, { disabled }).control.disabled,
    );
    expect(states).to.deep.equal([true, true]);
  });

  test('gives an empty element its control once the page is parsed', async () => {
    const page = await openUpToCut('<app-button aria-label="Close"></app-button>CUT');
    await page.release();
    await until(() => page.isLoaded());
    expect(page.$$('button[aria-label=Close]')).to.have.length(1);
  });

  test("keeps a browser's translation until the page changes the words", async () => {
    const page = await open(`<app-button label="Save" aria-label="Save all" icon="i"></app-button>
      <app-button aria-label="Save all"><button>Save</button></app-button>`);
    page.$('[data-app-part=text]').innerHTML = '<font>Guardar</font>';
    for (const control of page.$$('button')) control.ariaLabel = 'Guardar todo';
    const read = () =>
      page.$$('app-button').map(({ control }) => [control.textContent, control.ariaLabel]);

    for (const element of page.$$('app-button')) element.disabled = true;
    expect(read()).to.deep.equal([
      ['Guardar', 'Guardar todo'],
      ['Save', 'Guardar todo'],
    ]);
    for (const element of page.$$('app-button'))
      Object.assign(element, { label: 'Send', ariaLabel: 'All' });
    expect(read()).to.deep.equal([
      ['Send', 'All'],
      ['Save', 'All'],
    ]);
  });

  test('shows the guard on the other buttons of a busy form, but not in a clone', async () => {
    const page = await open(
      `<form action="a" method="post"><app-button id="save">Save</app-button><div><app-button>Made</app-button>
      <app-button><button>Own</button></app-button><app-button soft-disabled>Off</app-button></div></form>`,
      { replies: { a: { hold: true, status: 204 } } },
    );
    const changes = page.record('app-busy-change');
    await page.click('#save');
    await page.held();
    const guarded = page.$$('[data-app-guarded][aria-disabled=true]:not([data-busy])');
    expect(guarded.map((control) => control.textContent)).to.deep.equal(['Made', 'Own']);
    expect(changes).to.have.length(1);

    const clone = page.document.body.appendChild(page.$('div').cloneNode(true));
    for (const { control } of [...clone.children].slice(0, 2)) {
      expect(attributesOf(control)).not.to.have.any.keys('aria-disabled', 'data-app-guarded');
    }
  });

  test('that throws is reported, and the other buttons are still updated', async () => {
    const page = await open('<app-button>A</app-button><app-button>B</app-button>');
    const [broken, sound] = page.$$('app-button > button');
    broken.setAttribute = () => {
      throw new page.window.Error('Broken');
    };
    for (const button of page.$$('app-button')) button.setAttribute('name', 'do');
    await until(() => page.errors.length);
    expect(page.takeErrors().join()).to.contain('Broken');
    expect(sound.name).to.equal('do');
  });

  test('makes one control, though a child asks for it while being moved', async () => {
    const page = await open('<main></main>');
    const seen = [];
    page.window.customElements.define(
      'my-icon',
      class extends page.window.HTMLElement {
        connectedCallback() {
          seen.push(this.closest('app-button').control);
        }
      },
    );
    page.$('main').innerHTML = '<app-button><my-icon></my-icon>Go</app-button>';
    await page.settle();
    expect(page.$$('button')).to.have.length(1);
    expect(seen.at(-1)).to.equal(page.$('button'));
    expect(page.$('button > my-icon')).to.not.equal(null);
  });

  test('leaves aria-labelledby in place when a label names the button too', async () => {
    const page = await open(`<label for="a">Label</label><p id="name">Name</p>
      <app-button id="a" aria-labelledby="name">Go</app-button>`);
    expect(page.$('button').getAttribute('aria-labelledby')).to.equal('name');
  });

  test('in a document with no window leaves a button that works when it comes back', async () => {
    const page = await open('<form action="a" method="post"><app-button>Go</app-button></form>');
    const form = page.$('form');
    page.document.implementation.createHTMLDocument().body.append(form);
    await page.settle();
    page.document.body.append(form);
    expect(await page.submit('app-button')).to.equal('POST a');
  });
});
