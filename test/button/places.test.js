import { expect, line, open, test, until } from '../support/page.js';

const CONTENT = `<form action="a" method="post"><input name="q"><app-button formmethod="put">Save</app-button>
  <app-button-to action="b" method="delete" confirm="Sure?">Delete</app-button-to></form>`;
const PRIMARY = 'rgb(29, 86, 216)';
const replies = { a: { status: 204 }, b: { status: 204 } };

/** The frame covers the page, so a position in one is the same in the other. */
function openWithEmptyFrame(body) {
  return open(
    `<iframe src="inner" style="position:fixed;inset:0;width:100%;height:100%;border:0"></iframe>${body}`,
    {
      replies: { ...replies, inner: { body: '<!doctype html><body></body>', quiet: true } },
    },
  );
}

async function expectWorking(page, root, press = (element) => page.click(element)) {
  const [save, remove] = root.querySelectorAll('app-button, app-button-to');
  const owner = save.ownerDocument;
  await page.settle();
  expect(owner.defaultView.getComputedStyle(save.control).backgroundColor).to.equal(PRIMARY);
  expect(root.querySelectorAll('app-form-host > form')).to.have.length(1);

  await press(save);
  await page.request(1);
  root.querySelector('form').requestSubmit();
  expect(save.busy).to.equal(true);
  await press(remove);
  await press(await until(() => owner.querySelector('dialog[data-app-part] button:last-child')));
  await page.request(2);
  expect(await page.sent()).to.deep.equal(['POST a q=&_method=put', 'POST b _method=delete']);
}

describe('the elements', () => {
  for (const mode of ['open', 'closed']) {
    test(`have styles, a host and the guard in a shadow root that is ${mode}`, async () => {
      const page = await open('<div></div>', {
        replies,
        load: ['app-buttons.css', 'app-buttons.js'],
      });
      const root = page.$('div').attachShadow({ mode });
      root.innerHTML = CONTENT;
      await expectWorking(page, root);
      expect(page.$('app-form-host')).to.equal(null);
    });
  }

  test('in a shadow root use the fields and names of the nearest host around them', async () => {
    const host = (token) =>
      `<app-form-host method-param="verb"><input type="hidden" name="_token" value="${token}"></app-form-host>`;
    const page = await open(`<form name="host"></form>${host('page')}<div></div>`, {
      replies: { b: { status: 204 } },
    });
    const outer = page.$('div').attachShadow({ mode: 'open' });
    outer.innerHTML = '<div></div>';
    const inner = outer.firstChild.attachShadow({ mode: 'open' });
    const press = async (count) => {
      inner.innerHTML = `<app-button-to action="b" method="delete">Go</app-button-to>`;
      await page.click(inner.querySelector('app-button-to'));
      return line(await page.request(count));
    };
    expect(await press(1)).to.equal('POST b verb=delete&_token=page');
    outer.firstChild.insertAdjacentHTML('afterend', host('outer'));
    expect(await press(2)).to.equal('POST b verb=delete&_token=outer');
    outer.lastChild.remove();
    page.$('app-form-host').remove();
    expect(await press(3)).to.equal('POST b _method=delete');
  });

  test('act once when their form is slotted into a shadow root that has buttons too', async () => {
    const page = await open(
      `<div><app-button toggle>Bold</app-button><app-button-to action="b" params='{"n":1}'>Go</app-button-to><app-form-host></app-form-host></div>`,
      { replies },
    );
    page.$('div').attachShadow({ mode: 'open' }).innerHTML =
      '<app-button>Own</app-button><slot></slot>';
    await page.click('app-button');
    expect(page.$('app-button').pressed).to.equal(true);
    await page.click('app-button-to');
    expect(line(await page.request())).to.equal('POST b n=1');
  });

  test('take their form along into a shadow root', async () => {
    const page = await open(`${CONTENT}<div></div>`, { replies });
    const root = page.$('div').attachShadow({ mode: 'open' });
    root.append(page.$('form'));
    await expectWorking(page, root);
    expect(page.$$('form')).to.have.length(0);
  });

  test('work in a modal dialog, though the host is inert', async () => {
    const page = await open(`<dialog>${CONTENT}</dialog>`, { replies });
    page.$('dialog').showModal();
    await expectWorking(page, page.document);
  });

  test('work when moved into an iframe that has no script', async () => {
    const page = await openWithEmptyFrame(CONTENT);
    const inner = page.$('iframe').contentDocument;
    inner.body.append(page.$('form'));
    await expectWorking(page, inner);
    expect(page.$$('form')).to.have.length(0);
  });

  test('work after a move that resets their prototypes, as in older Firefox', async () => {
    const page = await openWithEmptyFrame(
      `<main><prototype-reset></prototype-reset>${CONTENT}<app-form-host></app-form-host></main>`,
    );
    const { contentDocument: inner, contentWindow } = page.$('iframe');
    const elements = page.$$('app-button, app-button-to, app-form-host');
    // It stands first, so its callback runs before any of theirs.
    class PrototypeReset extends page.window.HTMLElement {
      disconnectedCallback() {
        for (const each of elements)
          Object.setPrototypeOf(each, contentWindow.HTMLElement.prototype);
      }
    }
    page.window.customElements.define('prototype-reset', PrototypeReset);
    inner.body.append(page.$('main'));
    await expectWorking(page, inner);
  });

  test("work under default-src 'self' with Trusted Types required", async () => {
    const headers = {
      'content-security-policy':
        "default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'",
    };
    const page = await open(CONTENT.replace('formmethod', 'icon="a" formmethod'), {
      replies,
      page: { headers },
    });
    await expectWorking(page, page.document);

    // The policy is in force, and a breach of it would have failed this test.
    page.document.body.setAttribute('style', 'color: red');
    await until(() => page.takeErrors().some((error) => error.startsWith('CSP')));
  });
});

describe('the script', () => {
  for (const attributes of ['defer', 'async', 'type="module"']) {
    test(`works with ${attributes}`, async () => {
      const page = await open(CONTENT, {
        replies,
        load: [],
        head: `<script ${attributes} src="/lib/app-buttons.js"></script>`,
      });
      expect(Object.keys(page.window.AppButtons)).to.have.members([
        'AppButton',
        'AppButtonTo',
        'AppFormHost',
        'busyUntil',
        'configure',
      ]);
      await expectWorking(page, page.document);
    });
  }

  test('is harmless when loaded twice', async () => {
    const page = await open(CONTENT, {
      replies,
      load: ['app-buttons.js', 'app-buttons.js', 'app-buttons.dev.js'],
    });
    expect(page.$('app-button') instanceof page.window.AppButtons.AppButton).to.equal(true);
    expect(page.document.adoptedStyleSheets).to.have.length(1);
    await expectWorking(page, page.document);
  });

  test('says which tag is taken, and defines the others', async () => {
    const page = await open(
      `<script>customElements.define('app-button', class extends HTMLElement {})</script>
      <script src="/lib/app-buttons.js"></script><app-button-to action="a">Go</app-button-to>`,
      { load: [], replies },
    );
    expect(page.takeErrors()).to.deep.equal([
      'app-buttons: another script has defined <app-button>; rename or remove that one.',
    ]);
    await page.click('app-button-to');
    expect(line(await page.request())).to.equal('POST a');
  });

  test('patches no global prototype', async () => {
    const members = `[EventTarget, Node, Element, HTMLElement, HTMLFormElement, HTMLButtonElement, Document].flatMap(
      ({ prototype }) => Object.values(Object.getOwnPropertyDescriptors(prototype)).flatMap((d) => [d.value, d.get, d.set]))`;
    const page = await open(
      `<script>before = ${members}</script><script src="/lib/app-buttons.js"></script>${CONTENT}`,
      { load: [] },
    );
    expect([...page.window.eval(members)]).to.have.ordered.members([...page.window.before]);
  });
});

describe('markup as people write it', () => {
  const SENT = 'POST a h=é&s=Zoë & 李&_method=delete&authenticity_token=t';
  const head =
    '<META NAME=CSRF-Param CONTENT=authenticity_token><meta name="csrf-token" content=" t ">';
  const PARAMS = `params='{"s":"Zoë & 李"}'`;
  const HIDDEN = '<input type="hidden" name="h" value="é">';

  for (const [how, body] of [
    [
      'upper case',
      `<APP-BUTTON-TO ACTION="a" METHOD="DELETE" PARAMS='{"s":"Zoë & 李"}'><INPUT TYPE=HIDDEN NAME=h VALUE=é>Go</APP-BUTTON-TO>`,
    ],
    [
      'stray spaces',
      `<app-button-to\r\n action = " a " method="\tdelete\n" form-id=" f " params=' {\r\n "s" : "Zoë & 李" } ' >${HIDDEN}Go</app-button-to >`,
    ],
    [
      'no quotes',
      `<app-button-to action=a method=delete params={&quot;s&quot;:&quot;Zoë&#32;&amp;&#32;李&quot;}>${HIDDEN}Go</app-button-to>`,
    ],
    [
      'entities',
      `<app-button-to action="&#97;" method="delete" params="{&#34;s&#34;:&#34;Zo&euml; \\u0026 &#x674e;&#34;}">${HIDDEN}Go</app-button-to>`,
    ],
    [
      'comments around a control',
      `<app-button-to action="a" method="delete" ${PARAMS}>\n<!-- a -->${HIDDEN}\n<button>Go</button><!-- b -->\n</app-button-to>`,
    ],
  ]) {
    test(`gives the same request with ${how}`, async () => {
      const page = await open(body, { head });
      expect(await page.submit('button')).to.equal(SENT);
    });
  }

  test('gives the same request in a legacy encoding', async () => {
    const body = `<app-button-to action="a?q=é" method="delete" params='{"s":"Zoë & &#x674e;"}'>${HIDDEN}Go</app-button-to>`;
    const page = await open(body, { head, page: { encoding: 'windows-1252' } });
    expect(page.document.characterSet).to.equal('windows-1252');
    expect(await page.submit('button')).to.equal(SENT);
    expect((await page.request()).query).to.equal('?q=%C3%A9');
  });

  test('gives the same request in UTF-16, where a script takes the encoding of its page', async () => {
    const page = await open('<iframe></iframe>', { load: [] });
    const markup = `\ufeff<script src="${location.origin}/lib/app-buttons.js?utf-16"></script>
      <app-button-to action="${page.url('a')}" params='{"s":"Zoë"}'>Go</app-button-to>`;
    const units = Uint16Array.from(markup, (character) => character.charCodeAt(0));
    const frame = page.$('iframe');
    frame.src = URL.createObjectURL(new Blob([units], { type: 'text/html' }));
    const control = await until(() => frame.contentDocument.querySelector('button'));
    expect(frame.contentDocument.characterSet).to.equal('UTF-16LE');
    control.click();
    expect(line(await page.request())).to.equal('POST a s=Zoë');
  });

  test('resolves the action against <base>', async () => {
    const page = await open('<app-button-to action="a">Go</app-button-to>', {
      head: `${head}<base href="deep/">`,
    });
    expect(await page.submit('button')).to.equal('POST deep/a authenticity_token=t');
  });

  test('keeps the token from a <base> in another origin', async () => {
    const page = await open('<app-button-to action="a">Go</app-button-to>', { head, replies });
    const href = page.url('').replace('127.0.0.1', 'localhost');
    page.document.head.append(Object.assign(page.document.createElement('base'), { href }));
    await page.click('button');
    expect(line(await page.request())).to.equal('POST a');
  });

  test('names the cause when typographic quotes break params', async () => {
    const page = await open(`<app-button-to action="a" params='{“id”: 1}'>Go</app-button-to>`);
    expect(page.takeErrors()).to.deep.equal([
      '<app-button-to>: "params" must be a JSON object, such as {"id":1}.',
    ]);
  });
});
