import { expect, line, open, test, until } from '../../support/page.js';
import { hidden, TOKEN_METAS } from '../../support/senders.js';

for (const version of [1, 2, 4]) {
  const visit = (body, replies = { a: { status: 204 } }) =>
    open(`${body}<p id="out"></p>`, {
      load: ['app-buttons.js', `htmx${version}.js`],
      head: TOKEN_METAS,
      replies,
    });
  const sentBy = async (page, press = '#go', count = 1) => {
    await page.click(press);
    return line(await page.request(count));
  };

  describe(`htmx ${version}: the request`, () => {
    test('goes where the button says after a delay, though focus has moved', async () => {
      const page = await visit(
        `<form hx-post="posts/1" hx-trigger="submit delay:50ms" onsubmit="this.q.focus()"><input name="q">${hidden('_method', 'patch')}
        <app-button id="go" formaction="a" formmethod="delete">Go</app-button>
        <app-button id="named" formaction="a" formmethod="put" name="do" value="it">Go</app-button></form>`,
      );
      expect(await sentBy(page)).to.equal('POST a q=&_method=delete&authenticity_token=secret');
      await page.idle('#go');
      expect((await sentBy(page, '#named', 2)).split(/[ &]/)).to.have.members(
        'POST a q= _method=put do=it authenticity_token=secret'.split(' '),
      );
    });

    test("has from an included box only the pressed button's value", async () => {
      const page = await visit(`<div id="box"><input name="q" value="1">
        <app-button id="go" name="do" value="a" hx-post="a" hx-include="#box">A</app-button>
        <app-button name="do" value="b">B</app-button>
        <app-button-to action="b">${hidden('id', '7')}${hidden('q', '1')}C</app-button-to></div>
        <form hx-post="a" hx-include="#box"><app-button id="other">D</app-button></form>`);
      expect((await sentBy(page)).split(/[ &]/)).to.have.members(['POST', 'a', 'q=1', 'do=a']);
      expect(await sentBy(page, '#other', 2)).to.equal('POST a q=1');
    });

    test('lets hx-vals beat the name of the button, as of a native one', async () => {
      const vals = `hx-post="a" hx-vals='{"do":"vals"}'`;
      const page = await visit(
        ['button', 'app-button']
          .map(
            (tag) =>
              `<form ${vals}><${tag} class="go" name="do" value="it">A</${tag}></form><${tag} class="go" name="do" value="it" ${vals}>B</${tag}>`,
          )
          .join(''),
      );
      for (const [index, button] of page.$$('.go').entries()) {
        expect(await sentBy(page, button, index + 1)).to.equal('POST a do=vals');
      }
    });

    test('of a button-to with a verb of its own has its fields, not those around it', async () => {
      const page = await visit(
        `<form>${hidden('_method', 'patch')}<app-button-to id="go" action="a" hx-post="a" params='{"k":1}'>Go</app-button-to></form>`,
      );
      expect(await sentBy(page)).to.equal('POST a k=1&authenticity_token=secret');
    });

    for (const verb of ['get', 'delete', 'post']) {
      test(`of a button-to with hx-${verb} has its params once, unless hx-vals replaces one`, async () => {
        for (const head of ['', TOKEN_METAS]) {
          const page = await open(
            `<app-button-to id="go" action="b" hx-${verb}="a" name="do" value="it" params='{"k":1,"l":1,"r":[1,2]}' hx-vals='{"l":2}'>${hidden('h', '3')}Go</app-button-to>`,
            {
              load: ['app-buttons.js', `htmx${version}.js`],
              head,
              replies: { a: { status: 204 } },
            },
          );
          await page.click('#go');
          const { method, query, fields } = await page.request();
          const sent = (query ? [...new URLSearchParams(query)] : fields).map((field) =>
            field.join('='),
          );
          expect(method).to.equal(verb.toUpperCase());
          expect(sent.filter((field) => !field.includes('secret'))).to.have.members([
            'h=3',
            'k=1',
            'l=2',
            'r[]=1',
            'r[]=2',
            'do=it',
          ]);
        }
      });
    }

    test('obeys hx-params, as for a native button', async () => {
      const button = (more = '') => `<x class="go" name="go" value="1" ${more}>Go</x>`;
      const form = (more, content) => `<form ${more}><input name="q" value="1">${content}</form>`;
      const places = ['not go', 'not q, go', 'q', 'go', 'none', '*'].flatMap((list) => [
        form(`hx-post="a" hx-params="${list}"`, button()),
        form(`hx-params="${list}"`, button('hx-post="a"')),
      ]);
      places.push(
        form('hx-params="none" hx-disinherit="hx-params"', button('hx-post="a"')),
        form('hx-params="none"', button('hx-post="a" hx-params="unset"')),
      );
      const sent = {};
      for (const tag of ['button', 'app-button']) {
        const page = await visit(places.join('').replace(/(?<=<\/?)x\b/g, tag));
        sent[tag] = [];
        for (const [index, each] of page.$$('.go').entries()) {
          sent[tag].push(await sentBy(page, each, index + 1));
        }
      }
      expect(sent['app-button']).to.deep.equal(sent.button);
    });

    const shared = (attributes, fields = '') =>
      `<app-button id="go" form="f">Go</app-button><app-form-host><form id="f" ${attributes}>${fields}</form></app-form-host>`;

    test('of a shared form has the token where the verb alone makes it a POST', async () => {
      expect(await sentBy(await visit(shared('hx-post="a"')))).to.equal(
        'POST a authenticity_token=secret',
      );
    });

    for (const [title, body, isSafe] of [
      ['hx-delete', shared('method="post" hx-delete="a"')],
      ['hx-get', shared('method="post" hx-get="a"'), true],
      [
        'hx-delete on a button-to',
        '<app-button-to id="go" action="b" hx-delete="a">Go</app-button-to>',
      ],
    ]) {
      test(`has no token in its URL, with ${title}`, async () => {
        const page = await visit(body);
        await page.click('#go');
        const { query, fields, headers } = await page.request();
        expect(query).not.to.include('secret');
        const token = headers['x-csrf-token'] ?? new Map(fields).get('authenticity_token');
        // htmx 4 sends no form with the DELETE of a button.
        if (version !== 4 || !title.includes('button-to'))
          expect(token).to.equal(isSafe ? undefined : 'secret');
      });
    }

    for (const [what, body] of [
      ["the form's fields", shared('hx-delete="a"', hidden('id', '7'))],
      [
        "a button-to's params",
        `<app-button-to id="go" form="f" params='{"id":7}'>Go</app-button-to>
        <app-form-host><form id="f" hx-delete="a"></form></app-form-host>`,
      ],
    ]) {
      test(`of a DELETE has ${what} and the token, but no token in the URL`, async () => {
        const page = await visit(body);
        await page.click('#go');
        const { headers, fields, query } = await page.request();
        expect([...new URLSearchParams(query), ...fields]).to.deep.include(['id', '7']);
        expect(query).to.not.contain('secret');
        expect(headers['x-csrf-token'] ?? new Map(fields).get('authenticity_token')).to.equal(
          'secret',
        );
      });
    }

    test('has no token when a timer or a change sends a shared form by GET', async () => {
      const page = await visit(shared('method="post" hx-get="a" hx-trigger="change"'));
      page.$('#f').dispatchEvent(new page.window.Event('change'));
      expect(line(await page.request())).to.equal('GET a');
    });

    test('of a button-to takes from a form around it nothing, and from inside it all', async () => {
      const inherited = version === 4 ? ':inherited' : '';
      const page = await visit(
        `<div hx-boost${inherited}="true" hx-push-url${inherited}="false"><form hx-post="outer" hx-vals${inherited}='{"outer":1}' hx-confirm${inherited}="No">
        <input name="q"><ul hx-target${inherited}="closest li"><li><app-button-to id="go" action="a" csrf="false">Go</app-button-to></li></ul></form></div>`,
        { a: { body: 'Done' } },
      );
      expect(await sentBy(page)).to.equal('POST a');
      await until(() => page.$('li').textContent === 'Done');
    });
  });

  describe(`htmx ${version}: a second press`, () => {
    const form = (attributes = '') =>
      `<form hx-post="a" hx-target="#out" ${attributes}><app-button id="go">Go</app-button></form>`;

    test('is dropped until the page of HX-Location has come', async () => {
      const page = await visit(form(), {
        a: { headers: { 'HX-Location': '{"path":"next","target":"#out"}' } },
        next: { hold: true, quiet: true, body: 'Done' },
      });
      await page.click('#go');
      await page.held();
      await page.settle();
      await page.click('#go');
      expect(page.$('#go').busy).to.equal(true);
      await page.release();
      await page.idle('#go');
      expect(page.$('#out').textContent).to.equal('Done');
      expect(await page.sent()).to.deep.equal(['POST a']);
    });

    test('is dropped until a delayed swap has happened', async () => {
      const page = await visit(form('hx-swap="innerHTML swap:300ms"'), { a: { body: 'Done' } });
      const states = [];
      page
        .$('#go')
        .addEventListener('app-busy-change', ({ detail }) =>
          states.push([detail.busy, page.$('#out').textContent]),
        );
      await page.click('#go');
      await until(() => states.length === 2);
      expect(states).to.deep.equal([
        [true, ''],
        [false, 'Done'],
      ]);
    });

    for (const strategy of ['queue all', 'queue first', 'queue last']) {
      test(`is dropped while the first waits by "${strategy}"`, async () => {
        const sync = `hx-sync="body:${strategy}"`;
        const page = await visit(
          `<button id="slow" hx-get="slow" hx-target="#out" ${sync}>Slow</button>${form(sync)}`,
          {
            slow: { hold: true, quiet: true },
            a: { body: 'Done' },
          },
        );
        await page.click('#slow');
        await page.held();
        await page.click('#go');
        await page.click('#go');
        await page.release();
        await until(() => page.$('#out').textContent === 'Done' && !page.$('#go').busy);
        expect(await page.sent()).to.deep.equal(['POST a']);
        expect(await sentBy(page, '#go', 2)).to.equal('POST a');
      });
    }
  });
}

describe('htmx 4: the request', () => {
  test('keeps the body that an extension has encoded, as with a native button', async () => {
    const form = (tag) => `<form hx-post="a"><input name="q" value="1"><${tag}>Go</${tag}></form>`;
    const page = await open(form('button') + form('app-button'), {
      load: ['app-buttons.js', 'htmx4.js'],
      replies: { a: { status: 204 } },
    });
    page.window.htmx.registerExtension('encode', {
      htmx_config_request(_, { ctx: { request } }) {
        request.body = `encoded=${request.body.get('q')}`;
        request.headers['Content-Type'] = 'application/x-www-form-urlencoded';
      },
    });
    await page.click('form > button');
    const native = line(await page.request());
    await page.click('app-button');
    expect([native, line(await page.request(2))]).to.deep.equal(Array(2).fill('POST a encoded=1'));
  });
});
