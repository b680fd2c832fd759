import { expect, html, line, open, test, until } from '../../support/page.js';

const form = (
  attributes = 'hx-post="a" hx-target="#out"',
  button = '',
) => `<form ${attributes}><input name="q" value="1">
  <app-button name="do" value="save" ${button}>Save</app-button></form><p id="out"></p>`;
const SAVED = 'POST a q=1&do=save';

for (const version of [2, 4]) {
  const inherited = version === 4 ? ':inherited' : '';
  const boost = (body, more = '') =>
    `<div id="area" hx-boost${inherited}="true" ${more}>${body}</div>`;

  for (const load of [
    [`htmx${version}.js`, 'app-buttons.js'],
    ['app-buttons.js', `htmx${version}.js`],
  ]) {
    describe(`htmx ${version}, loaded as ${load.join(' then ')}`, () => {
      for (const [title, body] of [
        ['hx-post on the form', form()],
        ['hx-boost', boost(form('action="a" method="post" hx-target="#out"'))],
        [
          'hx-post on the element',
          form('action="native" method="post"', 'hx-post="a" hx-target="#out"'),
        ],
      ]) {
        test(`sends one request for a double click, with ${title}`, async () => {
          const page = await open(body, { load, replies: { a: { hold: true, body: 'Done' } } });
          await page.click('app-button');
          await page.click('app-button');
          await page.key('Enter', 'input');
          page.$('form').requestSubmit();
          expect(page.$('button').matches('[data-busy]:enabled')).to.equal(true);
          await page.release();
          await page.idle();
          expect(page.$('#out').textContent).to.equal('Done');
          expect(await page.sent()).to.deep.equal([SAVED]);
        });
      }
    });
  }

  const load = ['app-buttons.js', `htmx${version}.js`];
  const visit = (body, replies) => open(body, { load, replies });

  describe(`htmx ${version}: a request`, () => {
    for (const [outcome, reply, attributes] of [
      ['422', { status: 422 }],
      ['500', { status: 500 }],
      ['204', { status: 204 }],
      ['a dropped connection', { drop: true }],
      ['the form swapped away', { body: 'Done' }, 'hx-post="a" hx-swap="outerHTML"'],
    ]) {
      test(`ends with ${outcome}`, async () => {
        const page = await visit(form(attributes), { a: { hold: true, ...reply } });
        const button = page.$('app-button');
        await page.click(button);
        await page.held();
        expect(button.busy).to.equal(true);
        await page.release();
        await page.idle(button);
        expect(await page.sent()).to.deep.equal([SAVED]);
        expect(
          page.takeErrors().filter((error) => !/htmx|Response Status/.test(error)),
        ).to.deep.equal([]);
      });
    }

    for (const [header, value, path] of [
      ['HX-Redirect', 'next', 'next'],
      ['HX-Refresh', 'true', 'page'],
    ]) {
      test(`stays locked after ${header} until the page comes`, async () => {
        const page = await visit(form(), { a: { headers: { [header]: value } } });
        await page.reply({ [path]: { hold: true, quiet: true, body: html('<p id="next"></p>') } });
        await page.click('app-button');
        await page.held();
        await page.settle();
        await page.click('app-button');
        expect(page.$('app-button').busy).to.equal(true);
        await page.release();
        await until(() => page.$('#next'));
        expect(await page.sent()).to.deep.equal([SAVED]);
      });
    }

    test('stays idle when hx-confirm is declined, and works the second time', async () => {
      const page = await visit(form('hx-post="a" hx-confirm="Sure?"'), { a: { hold: true } });
      const answers = [false, true];
      page.window.confirm = () => answers.shift();
      await page.click('app-button');
      expect(await page.sent()).to.deep.equal([]);
      expect(page.$('app-button').busy).to.equal(false);
      await page.click('app-button');
      expect(line(await page.request())).to.equal(SAVED);
      expect(page.$('app-button').busy).to.equal(true);
    });

    test('never turns busy when the page cancels it', async () => {
      const page = await visit(form());
      const changes = page.record('app-busy-change');
      page.document.addEventListener(
        version === 2 ? 'htmx:beforeRequest' : 'htmx:before:request',
        (event) => event.preventDefault(),
      );
      await page.click('app-button');
      expect(await page.sent()).to.deep.equal([]);
      expect(changes).to.deep.equal([]);
    });

    for (const attributes of [
      'hx-post="a"',
      'hx-patch="a"',
      'hx-post="a" hx-trigger="submit delay:20ms"',
    ]) {
      test(`overrides the method and action of a form with ${attributes}`, async () => {
        const page = await visit(form(attributes, 'formmethod="delete" formaction="b"'), {
          b: { status: 204 },
        });
        page
          .$('form')
          .insertAdjacentHTML('afterbegin', '<input type="hidden" name="_method" value="patch">');
        await page.click('app-button');
        expect(line(await page.request())).to.equal('POST b _method=delete&q=1&do=save');
      });
    }

    test('has the pair of a button outside its form', async () => {
      const page = await visit('<form id="f" hx-post="a"></form><div></div>', {
        a: { status: 204 },
      });
      page.$('div').innerHTML = '<app-button form="f" name="n" value="1">Go</app-button>';
      await page.click('app-button');
      expect(line(await page.request())).to.equal('POST a n=1');
    });

    test('replaces the navigation of a link with hx-get', async () => {
      const page = await visit(
        '<app-button href="next" hx-get="a" hx-target="p">Go</app-button><p></p>',
        { a: { body: 'Done' } },
      );
      await page.click('app-button');
      await until(() => page.$('p').textContent === 'Done');
      expect(await page.sent()).to.deep.equal(['GET a']);
    });

    test('can swap a new label into the element', async () => {
      const page = await visit('<app-button hx-post="a">Like</app-button>', {
        a: { body: '<b>Liked</b>' },
      });
      const control = page.$('button');
      await page.key('Enter', control);
      await until(() => control.textContent === 'Liked');
      await page.idle();
      expect(page.document.activeElement).to.equal(control);
    });
  });

  describe(`htmx ${version}: a button-to`, () => {
    const button = `<app-button-to action="a" method="delete" name="n" value="1" params='{"r":[{"a":1,"b":2},{"a":3,"b":4}]}'>Go</app-button-to>`;

    test('under hx-boost sends an htmx request to its current action', async () => {
      const page = await visit(boost(button), { a: { status: 204 }, b: { status: 204 } });
      for (const [index, action] of ['a', 'b'].entries()) {
        page.$('app-button-to').action = action;
        await page.click('button');
        const request = await page.request(index + 1);
        expect(line(request)).to.equal(
          `POST ${action} r[][a]=1&r[][b]=2&r[][a]=3&r[][b]=4&_method=delete&n=1`,
        );
        expect(request.headers['hx-boosted']).to.equal('true');
        await page.idle('app-button-to');
      }
    });

    test('keeps the query of a boosted GET', async () => {
      const page = await visit(
        boost(`<app-button-to method="get" action="a?t=1&t=2" params='{"t":3}'>Go</app-button-to>`),
        { a: { status: 204 } },
      );
      await page.click('button');
      expect((await page.request()).query).to.equal('?t=1&t=2&t=3');
    });

    test('outside hx-boost submits natively, though the host is inside', async () => {
      const page = await visit(button + boost('<app-form-host></app-form-host>'));
      await page.submit('button');
      expect((await page.request()).headers).not.to.have.property('hx-request');
    });

    for (const target of ['#area', 'this', 'closest div']) {
      test(`inherits hx-headers and hx-target="${target}"`, async () => {
        const more = `hx-target${inherited}="${target}" hx-headers${inherited}='{"X-Mine":"1"}'`;
        const page = await visit(`${boost(button, more)}<p>Rest</p>`, { a: { body: 'Done' } });
        await page.click('button');
        await until(() => page.$('#area').textContent === 'Done');
        expect((await page.request()).headers['x-mine']).to.equal('1');
      });
    }

    test('takes no part in an hx-post form around it', async () => {
      const page = await visit(
        `<form hx-post="outer" hx-confirm="No"><input name="q"><app-button-to action="a">Go</app-button-to></form>`,
      );
      expect(await page.submit('button')).to.equal('POST a');
    });
  });
}
