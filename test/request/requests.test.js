import { expect, line, open, test, until } from '../support/page.js';

describe('a button-to inside another form', () => {
  const body = (title) => `
    <form action="posts/1" method="post">
      <input type="hidden" name="_method" value="patch">
      <input name="title" value="${title}" required>
      <app-button-to action="tags/7" method="delete" params='{"why":"old"}'>
        <input type="hidden" name="tag" value="7">Delete
      </app-button-to>
      <app-button>Save</app-button>
    </form>`;

  test('sends its own fields alone, though the form around it is invalid', async () => {
    const page = await open(body(''));
    expect(await page.submit('app-button-to')).to.equal('POST tags/7 tag=7&why=old&_method=delete');
  });

  test('takes no part in Save or Enter', async () => {
    const page = await open(body('Hi'));
    const outer = 'POST posts/1 _method=patch&title=Hi';
    expect(await page.submit('app-button')).to.equal(outer);
    expect(await page.submit(() => page.key('Enter', '[name=title]'))).to.equal(outer);
  });

  test('keeps a hidden input that is nested deeper to itself too', async () => {
    const page = await open(
      `<form action="a" method="post"><app-button-to action="b"><span><input type="hidden" name="h" value="1"></span>Go</app-button-to><app-button>Save</app-button></form>`,
    );
    expect(await page.submit('app-button')).to.equal('POST a');
    expect(await page.submit('app-button-to')).to.equal('POST b h=1');
  });

  test('fires no submit event on the form around it', async () => {
    const page = await open(body('Hi'));
    const submits = page.record('submit', 'form');
    await page.submit('app-button-to');
    expect(submits).to.have.length(0);
  });
});

describe('a button-to', () => {
  for (const [method, fields] of [
    ['DELETE', ' _method=delete'],
    [' delete ', ' _method=delete'],
    ['Put', ' _method=put'],
    ['patch', ' _method=patch'],
    ['post', ''],
    ['', ''],
  ]) {
    test(`sends method="${method}" as a POST`, async () => {
      const page = await open(`<app-button-to action="a" method="${method}">Go</app-button-to>`);
      expect(await page.submit('app-button-to')).to.equal(`POST a${fields}`);
    });
  }

  test('sends nested params in the order written', async () => {
    const params =
      '{"rows":[{"a":1,"b":2},{"a":3,"b":4}],"on":false,"n":0,"x":null,"s":"Zoë & 李"}';
    const page = await open(`<app-button-to action="a" params='${params}'>Go</app-button-to>`);
    await page.submit('app-button-to');
    expect((await page.request()).fields).to.deep.equal([
      ['rows[][a]', '1'],
      ['rows[][b]', '2'],
      ['rows[][a]', '3'],
      ['rows[][b]', '4'],
      ['on', 'false'],
      ['n', '0'],
      ['x', ''],
      ['s', 'Zoë & 李'],
    ]);
  });

  test('keeps integer keys in order and long ids whole', async () => {
    const params = '{"b":1.50,"2":9007199254740993,"1":"4\\": 5","__proto__":{"x":-1e3}}';
    const page = await open(`<app-button-to action="a" params='${params}'>Go</app-button-to>`);
    expect(await page.submit('app-button-to')).to.equal(
      'POST a b=1.50&2=9007199254740993&1=4": 5&__proto__[x]=-1e3',
    );
  });

  test('sends fields that are named like properties of a form', async () => {
    const names = ['action', 'id', 'method', 'submit', 'remove', 'elements', 'getAttribute'];
    const params = JSON.stringify(Object.fromEntries(names.map((name) => [name, 'x'])));
    const page = await open(`<app-button-to action="a" method="put" params='${params}'>
      <input type="hidden" name="target" value="y">Go</app-button-to>`);
    expect(await page.submit('app-button-to')).to.equal(
      `POST a target=y&${names.map((name) => `${name}=x`).join('&')}&_method=put`,
    );
  });

  test('works with joined fields that hide properties of its form', async () => {
    const inputs = ['action', 'id', 'method', 'remove', 'elements'].map(
      (name) => `<input form="f" name="${name}" value="x">`,
    );
    const page = await open(
      `${inputs.join('')}<app-button-to action="a" form-id="f">Go</app-button-to>`,
    );
    expect(await page.submit('app-button-to')).to.equal(
      'POST a action=x&id=x&method=x&remove=x&elements=x',
    );
    page.$('app-button-to').remove();
    await until(() => !page.$('form'));
  });

  test('keeps the query of a GET, and adds no token or method', async () => {
    const page = await open(
      `<app-button-to method="get" action="find?tag=a&tag=b" params='{"tag":"c","n":1}'>Go</app-button-to>`,
      { head: '<meta name="csrf-token" content="secret">' },
    );
    await page.submit('app-button-to');
    expect((await page.request()).query).to.equal('?tag=a&tag=b&tag=c&n=1');
  });

  test('keeps the query of a POST in its URL', async () => {
    const page = await open('<app-button-to action="a?x=1" name="n" value="v">Go</app-button-to>');
    expect(await page.submit('app-button-to')).to.equal('POST a n=v');
    expect((await page.request()).query).to.equal('?x=1');
  });

  test('reads an assigned params object at the press', async () => {
    const page = await open('<app-button-to action="a">Go</app-button-to>');
    const params = { ids: [1], when: new Date(0), big: 2n ** 64n, skipped: undefined };
    page.$('app-button-to').params = params;
    params.ids.push(2);
    expect(page.$('app-button-to').params).to.equal(params);
    expect(await page.submit('app-button-to')).to.equal(
      'POST a ids[]=1&ids[]=2&when=1970-01-01T00:00:00.000Z&big=18446744073709551616',
    );
  });

  test('sends changes that were made in the same task as the press', async () => {
    const page = await open(
      '<app-button-to action="a"><input type="hidden" name="h" value="1">Go</app-button-to>',
    );
    const sent = await page.submit(() => {
      const button = page.$('app-button-to');
      button.setAttribute('action', 'b');
      button.method = 'patch';
      page.$('[name=h]').value = '2';
      button.insertAdjacentHTML('beforeend', '<input type="hidden" name="off" disabled>');
      button.click();
    });
    expect(sent).to.equal('POST b h=2&_method=patch');
  });

  test('sends changes that a click listener makes', async () => {
    const page = await open('<app-button-to action="a">Go</app-button-to>');
    const button = page.$('app-button-to');
    button.onclick = () => Object.assign(button, { action: 'b', params: { n: 1 } });
    expect(await page.submit(() => button.click())).to.equal('POST b n=1');
  });

  test('validates and sends the fields that join its form-id', async () => {
    const page = await open(
      '<input form="f" name="q" required><app-button-to action="a" form-id="f">Go</app-button-to>',
    );
    await page.click('app-button-to');
    expect(await page.sent()).to.deep.equal([]);
    page.$('input').value = 'x';
    expect(await page.submit(() => page.key('Enter', 'input'))).to.equal('POST a q=x');
  });

  test('uses its enctype and target', async () => {
    const page = await open(
      `<app-button-to action="a" enctype="multipart/form-data" target="side"
      params='{"n":1}'>Go</app-button-to><iframe name="side"></iframe>`,
      { replies: { a: { body: 'Result' } } },
    );
    await page.click('app-button-to');
    const request = await page.request();
    expect(line(request)).to.equal('POST a n=1');
    expect(request.headers['content-type']).to.match(/^multipart\/form-data/);
    await until(() => page.$('iframe').contentDocument.body?.textContent === 'Result');
  });

  test('gives its fields to a script that reads or submits its form', async () => {
    const page = await open(
      `<app-button-to action="a" method="put" params='{"n":1}'>Go</app-button-to>`,
    );
    const { form } = page.$('app-button-to');
    expect([...new page.window.FormData(form)].join(' ')).to.equal('n,1 _method,put');
    expect(await page.submit(() => form.requestSubmit())).to.equal('POST a n=1&_method=put');
  });
});

describe('a submit button', () => {
  test('overrides _method once, and leaves the form as it was', async () => {
    const page = await open(
      `<form action="posts/1" method="post"><input type="hidden" name="_method" value="patch">
        <app-button id="delete" formmethod=" DELETE " name="why" value="old" busy-timeout="0">Delete</app-button>
        <app-button id="save">Save</app-button></form>`,
      { replies: { 'posts/1': { status: 204 } } },
    );
    const before = page.$('form').innerHTML;
    await page.click('#delete');
    await page.request(1);
    await page.idle('#delete');
    expect(page.$('form').innerHTML).to.equal(before);
    expect(new page.window.FormData(page.$('form')).get('_method')).to.equal('patch');
    await page.click('#save');
    await page.request(2);
    expect(await page.sent()).to.deep.equal([
      'POST posts/1 _method=delete&why=old',
      'POST posts/1 _method=patch',
    ]);
  });

  test('leaves no override behind after a cancelled submission', async () => {
    const page = await open(
      '<form action="a" method="post"><app-button formmethod="delete">Go</app-button></form>',
    );
    page.$('form').onsubmit = () => false;
    const sent = await page.submit(() => {
      page.$('app-button').click();
      page.$('form').submit();
    });
    expect(sent).to.equal('POST a');
  });

  test('sends only its own name and value', async () => {
    const page =
      await open(`<form action="a" method="post"><app-button name="do" value="save">A</app-button>
      <app-button id="b" name="do" value=" send ">B</app-button><app-button id="c">C</app-button></form>`);
    await page.submit('#b');
    expect((await page.request()).fields).to.deep.equal([['do', ' send ']]);
    expect(await page.submit('#c')).to.equal('POST a');
  });

  test('follows a disabled fieldset both ways', async () => {
    const page = await open(`<form action="a" method="post"><fieldset disabled>
      <app-button>Save</app-button><app-button-to action="b">Go</app-button-to></fieldset></form>`);
    const clickBoth = async () => {
      await page.click('app-button');
      await page.click('app-button-to');
    };
    await clickBoth();
    expect(await page.sent()).to.deep.equal([]);
    page.$('fieldset').disabled = false;
    page.$('fieldset').disabled = true;
    await clickBoth();
    expect(await page.sent()).to.deep.equal([]);
    page.$('fieldset').disabled = false;
    expect(await page.submit('app-button')).to.equal('POST a');
    page.$('fieldset').disabled = false;
    expect(await page.submit('app-button-to')).to.equal('POST b');
  });

  for (const tag of ['app-button', 'app-button-to']) {
    for (const listener of [tag, 'body']) {
      test(`<${tag}> sends nothing when its click is cancelled at ${listener}`, async () => {
        const page = await open(
          `<form action="a" method="post"><${tag} action="b">Go</${tag}></form>`,
        );
        const changes = page.record('app-busy-change');
        page.$(listener).addEventListener('click', (event) => event.preventDefault());
        await page.click(tag);
        expect(await page.sent()).to.deep.equal([]);
        expect(changes).to.deep.equal([]);
      });
    }
  }

  test('submits the form that it names, with its native overrides', async () => {
    const page = await open(`<form id="f" action="a" method="post"><input name="q" required></form>
      <app-button form="f" formaction="b" formmethod="get" formnovalidate>Go</app-button>`);
    expect(page.$('app-button').form).to.equal(page.$('form'));
    expect(await page.submit('app-button')).to.equal('GET b q=');
  });

  test('is the submitter of the event', async () => {
    const page = await open('<form><app-button type="nonsense">Go</app-button></form>');
    let submitter;
    page.$('form').onsubmit = (event) => !(submitter = event.submitter);
    await page.click('app-button');
    expect(submitter).to.equal(page.$('app-button').control);
  });

  test('sends nothing as type button or reset', async () => {
    const page = await open(`<form action="a"><input name="q" value="1">
      <app-button type="button">A</app-button><app-button id="reset" type=" RESET ">B</app-button></form>`);
    page.$('input').value = '2';
    await page.click('app-button');
    await page.click('#reset');
    expect(page.$('input').value).to.equal('1');
    expect(await page.sent()).to.deep.equal([]);
  });
});

describe('the default button', () => {
  const form = (
    first = '',
    second = '',
  ) => `<form action="a" method="post"><input name="q" value="1">
    <input type="hidden" name="elements" disabled><textarea></textarea>
    <app-button id="back" name="do" value="back" ${first}>Back</app-button>
    <app-button id="next" name="do" value="next" default ${second}>Next</app-button></form>`;

  for (const first of ['', 'disabled', 'loading', 'confirm="Sure?"']) {
    test(`is pressed by Enter, after a button with [${first}]`, async () => {
      const page = await open(form(first));
      const clicks = page.record('click', '#back');
      expect(await page.submit(() => page.key('Enter', 'input'))).to.equal('POST a q=1&do=next');
      expect(clicks).to.have.length(0);
    });
  }

  test('leaves Enter on another button, or in a textarea, alone', async () => {
    const page = await open(form());
    await page.key('Enter', 'textarea');
    expect(await page.sent()).to.deep.equal([]);
    expect(await page.submit(() => page.key('Enter', '#back'))).to.equal('POST a q=1&do=back');
  });

  for (const state of ['disabled', 'soft-disabled', 'loading']) {
    test(`lets Enter do nothing while it is ${state}`, async () => {
      const page = await open(form('', state));
      await page.key('Enter', 'input');
      expect(await page.sent()).to.deep.equal([]);
    });
  }

  for (const type of ['keydown', 'keypress']) {
    test(`honours a cancelled ${type}`, async () => {
      const page = await open(form());
      page.$('input').addEventListener(type, (event) => event.preventDefault());
      await page.key('Enter', 'input');
      expect(await page.sent()).to.deep.equal([]);
    });
  }
});
