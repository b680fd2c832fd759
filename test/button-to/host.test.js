import { expect, open, test, until } from '../support/page.js';

const button = (attributes = '') => `<app-button-to action="a" ${attributes}>Go</app-button-to>`;

describe('the form host', () => {
  test('is made when it is needed, and not before', async () => {
    const page = await open('<app-button>Save</app-button>');
    expect(page.$$('app-form-host')).to.have.length(0);
    page.document.body.insertAdjacentHTML('beforeend', button() + button());
    await page.settle();
    expect(page.$$('app-form-host')).to.have.length(1);
    expect(page.$('app-form-host').getClientRects()).to.have.length(0);
    const ids = page.$$('app-form-host > form').map((form) => form.id);
    expect(
      page.$$('app-button-to > button').map((control) => control.getAttribute('form')),
    ).to.deep.equal(ids);
    expect(new Set(ids).size).to.equal(2);
  });

  test('of the page wins, even when it is parsed later', async () => {
    const page = await open(
      `${button('method="put"')}<script>0</script><app-form-host id="mine" method-param="verb"></app-form-host>`,
    );
    expect(page.$$('app-form-host').map((host) => host.id)).to.deep.equal(['mine']);
    expect(page.$('app-button-to').form.parentNode.id).to.equal('mine');
    expect(await page.submit('app-button-to')).to.equal('POST a verb=put');
  });

  for (const written of ['', '<app-form-host></app-form-host>']) {
    for (const operation of ['remove', 'replaceChildren']) {
      test(`${written ? 'of the page' : 'that was made'} survives ${operation}()`, async () => {
        const page = await open(button() + written);
        page.$('app-form-host')[operation]();
        await page.settle();
        expect(page.$$('app-form-host > form')).to.have.length(1);
        const sent = await page.submit(() => {
          page.$('app-form-host')[operation]();
          page.$('app-button-to').click();
        });
        expect(sent).to.equal('POST a');
      });
    }
  }

  test('drops a form with its button, and keeps it through a move', async () => {
    const page = await open(`${button()}<p></p>`);
    const element = page.$('app-button-to');
    const { form } = element;
    page.$('p').append(element);
    await page.settle();
    expect(element.form).to.equal(form);
    element.remove();
    await page.settle();
    expect(page.$$('form')).to.have.length(0);
  });

  test('avoids an id that the page has', async () => {
    const page = await open(`<p id="app-form-1"></p>${button()}`);
    expect(await page.submit('app-button-to')).to.equal('POST a');
  });

  test('makes forms past the first 200 only on demand', async () => {
    const page =
      await open(`<form action="outer" method="post"><input name="q">${button().repeat(200)}
      ${button('id="read"')}${button('id="pressed" name="n" value="1"')}${button('form-id="known"')}
      <app-button>Save</app-button></form>`);
    expect(page.$$('app-form-host > form')).to.have.length(201);
    expect(page.$('#known').localName).to.equal('form');
    expect(page.$('#read').control.form).to.equal(null);
    expect(page.$('#read').form.parentNode.localName).to.equal('app-form-host');
    expect(page.$$('app-form-host > form')).to.have.length(202);
    expect(await page.submit('#pressed')).to.equal('POST a n=1');
    expect(await page.submit(() => page.key('Enter', 'input'))).to.equal('POST outer q=');
  });

  test('hands a form-id over to the button that replaces its owner', async () => {
    const page = await open(button('form-id="f"'));
    const old = page.$('app-button-to');
    old.insertAdjacentHTML('beforebegin', button('form-id="f" name="n" value="new"'));
    old.remove();
    await until(() => page.$('app-button-to > button'));
    expect(page.$$('#f')).to.have.length(1);
    expect(await page.submit('app-button-to')).to.equal('POST a n=new');
  });
});

describe('a shared form', () => {
  const body = `
    <app-button id="one" form="rows" formaction="rows/1">One</app-button>
    <app-button-to id="two" form="rows" action="rows/2" params='{"n":2}'><input type="hidden" name="h" value="2">Two</app-button-to>
    <app-button-to id="three" form="rows" action="rows/3" method="post">Three</app-button-to>
    <app-button-to id="four" form="rows" name="id" value="4">Four</app-button-to>
    <app-form-host><form id="rows" action="rows" method="post"><input type="hidden" name="_method" value="delete"></form></app-form-host>`;

  test('stays in place, and gets the token and the fields of the pressed button alone', async () => {
    const page = await open(body, { head: '<meta name="csrf-token" content="t">' });
    expect(page.$$('form')).to.deep.equal([page.$('app-form-host > #rows')]);
    expect(await page.submit('#one')).to.equal('POST rows/1 _method=delete&_token=t');
    expect(await page.submit('#two')).to.equal('POST rows/2 _method=delete&h=2&n=2&_token=t');
    expect(await page.submit('#three')).to.equal('POST rows/3 _token=t');
    expect(await page.submit('#four')).to.equal('POST rows id=4&_method=delete&_token=t');
  });
});

describe("a button-to's form", () => {
  test('is shared when a script sets its id', async () => {
    const shared = '<form id="shared" method="post"><input name="q" value="1"></form>';
    const page = await open(`<app-form-host>${shared}</app-form-host>${button()}`);
    page.$('app-button-to').form = 'shared';
    expect(page.$('app-button-to').form).to.equal(page.$('#shared'));
    expect(await page.submit('app-button-to')).to.equal('POST a q=1');
  });

  test('takes its id over from a fallback form, with the fields that name it', async () => {
    const page = await open(`<input form="own" name="q" value="1">
      <app-button-to action="a" form-id="own"><button form="own">Go</button></app-button-to>
      <form id="own" action="stale" method="post" hidden data-app-fallback></form>`);
    const { form } = page.$('app-button-to');
    expect(page.$$('[id=own]')).to.deep.equal([form]);
    expect(await page.submit('app-button-to')).to.equal('POST a q=1');
  });
});
