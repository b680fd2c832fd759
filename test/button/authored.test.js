import { attributesOf, expect, open, test } from '../support/page.js';

describe('an authored control', () => {
  for (const [control, sent] of [
    ['<button name="n" value="1"><b>Go</b></button>', 'POST a n=1'],
    ['<input type="SUBMIT" name="n" value="Go">', 'POST a n=Go'],
    ['<a href="next"><b>Go</b></a>', 'GET next'],
  ]) {
    const body = `<form action="a" method="post"><app-button>\n  <!-- before -->\n  ${control}\n</app-button></form>`;

    test(`is used as it stands: ${control}`, async () => {
      const page = await open(body);
      const element = page.$('app-button');
      expect([...element.children]).to.deep.equal([element.control]);
      expect(page.$$('[data-app-part]')).to.have.length(0);
      expect(element.control.className).to.equal('app-button');
      expect(await page.submit(element)).to.equal(sent);
    });

    test(`works with no JavaScript: ${control}`, async () => {
      const page = await open(body, { load: ['app-buttons.css'] });
      expect(await page.submit('app-button')).to.equal(sent);
    });
  }

  test('gets its own attributes back, in a clone too', async () => {
    const own = { class: 'mine', name: 'own', type: 'button', 'aria-label': 'Own' };
    const page =
      await open(`<app-button name="set" type="submit" aria-label="Set" control-class="extra mine" disabled loading>
      <button class="mine" name="own" type="button" aria-label="Own">Go</button></app-button>`);
    const element = page.$('app-button');
    expect(attributesOf(element.control)).to.include({
      name: 'set',
      type: 'submit',
      'aria-label': 'Set',
      disabled: '',
    });

    for (const each of [page.document.body.appendChild(element.cloneNode(true)), element]) {
      for (const name of ['name', 'type', 'aria-label', 'control-class', 'disabled', 'loading'])
        each.removeAttribute(name);
      each.unstyled = true;
      expect(attributesOf(each.control)).to.deep.equal(own);
    }
  });

  test('keeps a change that the page made under an override', async () => {
    const page = await open(
      '<app-button command="--set"><button command="--old">Go</button></app-button>',
    );
    page.$('button').setAttribute('command', '--new');
    await page.settle();
    expect(page.$('button').getAttribute('command')).to.equal('--set');
    page.$('app-button').command = null;
    expect(page.$('app-button').control.getAttribute('command')).to.equal('--new');
  });

  test('gets its href back after being disabled', async () => {
    const page = await open('<app-button disabled><a href="next">Go</a></app-button>');
    expect(page.$('a').hasAttribute('href')).to.equal(false);
    page.$('app-button').disabled = false;
    expect(await page.submit('app-button')).to.equal('GET next');
  });

  test('of a button-to submits the detached form, with the hidden inputs beside it', async () => {
    const page = await open(`<form action="outer"><app-button-to action="a" method="delete">
      <input type="hidden" name="id" value="7"><button>Go</button></app-button-to></form>`);
    expect(page.$$('button')).to.have.length(1);
    expect(await page.submit('button')).to.equal('POST a id=7&_method=delete');
  });
});
