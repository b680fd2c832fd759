import { expect, open, openUpToCut, test, until } from '../support/page.js';

const BUTTONS = `<app-button icon="i" aria-label="Named">Save</app-button><app-button label="Text"></app-button>
  <app-button-to action="a" method="delete"><input type="hidden" name="id" value="7">Delete</app-button-to>`;

function expectSound(page, copies) {
  expect(page.$$('button').map((control) => control.textContent)).to.deep.equal(
    Array(copies).fill(['Save', 'Text', 'Delete']).flat(),
  );
  expect(page.$$('button[aria-label=Named] > svg')).to.have.length(copies);
  const forms = page.$$('app-button-to > button').map((control) => control.form);
  expect(new Set(forms).size).to.equal(copies);
  expect(page.$$('form')).to.have.members(forms);
  expect(new Set(page.$$('[id]').map(({ id }) => id)).size).to.equal(page.$$('[id]').length);
}

describe('a copy', () => {
  for (const host of ['', '<app-form-host></app-form-host>']) {
    for (const [how, copies, copy] of [
      ['cloneNode(true)', 2, (body) => body.append(...body.cloneNode(true).childNodes)],
      ['innerHTML = innerHTML', 1, (body) => (body.innerHTML += '')],
      ['a replaced body', 1, (body) => body.replaceWith(body.cloneNode(true))],
    ]) {
      test(`by ${how} has one control and its own form, with ${host ? "the page's" : 'a made'} host`, async () => {
        const page = await open(BUTTONS + host);
        copy(page.document.body);
        await page.settle();
        expectSound(page, copies);
        expect(await page.submit(page.$$('app-button-to').pop())).to.equal(
          'POST a id=7&_method=delete',
        );
      });
    }
  }

  test('takes a form-id over from the snapshot', async () => {
    const page = await open(
      '<app-button-to action="a" form-id="f">Go</app-button-to><input form="f" name="q" value="1">',
    );
    page.document.body.innerHTML += '';
    expect(await page.submit('app-button-to')).to.equal('POST a q=1');
  });
});

describe('changed children', () => {
  for (const attributes of ['', 'icon="a" icon-end="b"']) {
    for (const [how, change, text] of [
      ['textContent', (element) => (element.textContent = 'New'), 'New'],
      ['innerHTML', (element) => (element.innerHTML = '<i>New</i>'), 'New'],
      ['innerHTML +=', (element) => (element.innerHTML += '!'), 'Old!'],
      [
        'append',
        (element) =>
          element.append(
            '!',
            Object.assign(element.ownerDocument.createElement('i'), { textContent: '?' }),
          ),
        'Old!?',
      ],
      ['prepend', (element) => element.prepend('!'), '!Old'],
      ['replaceChildren', (element) => element.replaceChildren(), ''],
      [
        'replaceChild',
        (element) => element.replaceChild(new Text('New'), element.querySelector('b')),
        'New',
      ],
    ]) {
      test(`by ${how} show in the same control, which keeps focus [${attributes}]`, async () => {
        const page = await open(`<app-button ${attributes}><b>Old</b></app-button>`);
        const [element, control] = [page.$('app-button'), page.$('button')];
        element.focus();
        change(element);
        await page.settle();
        expect([...element.childNodes]).to.deep.equal([control]);
        expect(control.textContent).to.equal(text);
        expect(page.$$('svg')).to.have.length(attributes ? 2 : 0);
        expect(page.document.activeElement).to.equal(control);
      });
    }
  }

  test('do not take focus that the user has moved away', async () => {
    const page = await open('<app-button>Old</app-button><p>Elsewhere</p>');
    page.$('app-button').focus();
    await page.click('p');
    page.$('app-button').textContent = 'New';
    await page.settle();
    expect(page.document.activeElement).to.equal(page.document.body);
  });

  test('still throw for a node that was never a child', async () => {
    const page = await open('<app-button>A</app-button><app-button><b>B</b></app-button>');
    expect(() => page.$('app-button').removeChild(page.$('b'))).to.throw();
  });
});

describe('HTML that pauses', () => {
  for (const [markup, expected] of [
    ['<app-button>Pay CUTnow</app-button>', 'Pay now'],
    ['<app-button icon="a" label="No">CUT<b>Pay</b> now</app-button>', 'Pay now'],
    ['<app-button><b>Pay CUTnow</b>!</app-button>', 'Pay now!'],
    ['<app-button> CUT<button>Pay now</button></app-button>', 'Pay now'],
  ]) {
    test(`gives one control with the whole label: ${markup}`, async () => {
      const page = await openUpToCut(markup);
      await until(() => page.document?.querySelector('app-button > button'));
      await page.release();
      await until(() => page.isLoaded());
      expect(page.$$('button').map((control) => control.textContent)).to.deep.equal([expected]);
      expect(page.$('app-button').textContent.trim()).to.equal(expected);
    });
  }
});
