import { expect, html, line, open, test, until } from '../../support/page.js';

const form = (
  button = '',
  content = 'Save',
) => `<form action="a" method="post"><input name="q" value="1">
  <app-button name="do" value="save" ${button}>${content}</app-button></form>`;
const SAVED = 'POST a q=1&do=save';
const frame = (id, content, attributes = '') =>
  `<turbo-frame id="${id}" ${attributes}>${content}</turbo-frame>`;
const STREAM = {
  headers: { 'content-type': 'text/vnd.turbo-stream.html' },
  body: '<turbo-stream action="update" target="out"><template>Done</template></turbo-stream>',
};

for (const [name, load] of [
  ['Turbo', ['turbo.js', 'app-buttons.js']],
  ['turbo-rails', ['app-buttons.js', 'turbo-rails.js']],
]) {
  const visit = (body, replies, head) => open(body, { load, replies, head });
  const document = (body, head) => html(body, { load, head });

  describe(`${name}: a submission`, () => {
    test('stays locked between a redirect and its page', async () => {
      const [body, rest] = document('<p id="next">CUT</p>').split('CUT');
      const page = await visit(form(), {
        a: { redirect: 'next' },
        next: { body, rest, quiet: true },
      });
      const ends = page.record('turbo:submit-end');
      await page.click('app-button');
      await until(() => ends.length);
      await page.click('app-button');
      await page.key('Enter', 'input');
      expect(page.$('button').matches('[data-busy][aria-disabled=true]')).to.equal(true);
      await page.release();
      await until(() => page.$('#next'));
      expect(await page.sent()).to.deep.equal([SAVED]);
    });

    test("stays busy while another frame's form is sent and answered", async () => {
      const other = '<form action="b" method="post"><button id="other">Other</button></form>';
      const page = await visit(frame('one', form()) + frame('two', other), {
        a: { hold: true, status: 204 },
        b: { body: frame('two', 'Done') },
      });
      await page.click('app-button');
      await page.held();
      await page.click('#other');
      await until(() => page.$('#two').textContent === 'Done');
      expect(page.$('app-button').busy).to.equal(true);
      await page.release();
      await page.idle();
      expect(await page.sent()).to.deep.equal([SAVED, 'POST b']);
    });

    for (const mode of ['disabled', 'aria-disabled']) {
      test(`keeps focus and the page's own disabled, with submitter mode ${mode}`, async () => {
        const page = await visit(form(), { a: { hold: true, status: 204 } });
        page.window.Turbo.config.forms.submitter = mode;
        const control = page.$('button');
        await page.key('Enter', control);
        await page.held();
        await page.key('Enter');
        expect(await page.sent()).to.deep.equal([SAVED]);
        expect(control.disabled).to.equal(false);
        expect(page.document.activeElement).to.equal(control);

        page.$('app-button').disabled = page.$('app-button').softDisabled = true;
        await page.release();
        await page.idle();
        expect(control.matches(':disabled[aria-disabled=true]')).to.equal(true);
      });
    }

    test('stays idle when data-turbo-confirm is declined, and works the second time', async () => {
      const page = await visit(form('data-turbo-confirm="Sure?"'), {
        a: { hold: true, status: 204 },
      });
      const answers = [false, true];
      page.window.Turbo.config.forms.confirm = async () => answers.shift();
      await page.click('app-button');
      expect(await page.sent()).to.deep.equal([]);
      expect(page.$('app-button').busy).to.equal(false);
      await page.click('app-button');
      expect(line(await page.request())).to.equal(SAVED);
      expect(page.$('app-button').busy).to.equal(true);
    });

    for (const icon of ['', 'icon="a" icon-end="b"']) {
      test(`shows data-turbo-submits-with, then the very same children [${icon}]`, async () => {
        const page = await visit(form(`data-turbo-submits-with="Saving" ${icon}`, '<b>Save</b>'), {
          a: { hold: true, status: 204 },
        });
        const [bold, before] = [page.$('b'), page.$('button').innerHTML];
        await page.click('app-button');
        await page.held();
        expect(page.$('button').textContent).to.equal('Saving');
        await page.release();
        await page.idle();
        expect(page.$('b')).to.equal(bold);
        expect(page.$('button').innerHTML).to.equal(before);
      });
    }

    test('keeps a label that the page set under data-turbo-submits-with', async () => {
      const page = await visit(form('data-turbo-submits-with="Saving"'), {
        a: { hold: true, status: 204 },
      });
      await page.click('app-button');
      await page.held();
      page.$('app-button').textContent = 'Saved';
      await page.release();
      await page.idle();
      expect(page.$('button').textContent).to.equal('Saved');
    });

    const kept = `<div id="kept" data-turbo-permanent>${form()}</div><p id="out"></p>`;
    const toFrame = kept.replace('<form', '<form data-turbo-frame="f"') + frame('f', '');
    const done = document(`${kept}<p>Done</p>`);
    for (const [outcome, body, reply, shows, logs] of [
      ['a redirect', kept, { redirect: 'next' }, true],
      ['422', kept, { status: 422, body: done }, true],
      ['500', kept, { status: 500, body: '<p>Done</p>' }, true],
      ['204', kept, { status: 204 }],
      ['an empty 422', kept, { status: 422 }],
      ['JSON', kept, { status: 201, body: '{}', headers: { 'content-type': 'application/json' } }],
      ['a 200 without a redirect', kept, { body: done }, false, true],
      ['a stream', kept, STREAM, true],
      ['a frame', toFrame, { body: frame('f', 'Done') }, true],
      ['a missing frame', toFrame, { body: '<p>Other</p>' }, false, true],
      ['a dropped connection', kept, { drop: true }, false, true],
    ]) {
      test(`ends with ${outcome}`, async () => {
        const page = await visit(body, {
          a: { hold: true, ...reply },
          next: { body: done, quiet: true },
        });
        const button = page.$('app-button');
        await page.click(button);
        await page.held();
        expect(button.busy).to.equal(true);
        await page.release();
        await page.idle(button);
        expect(page.document.body.textContent.includes('Done')).to.equal(!!shows);
        expect(button.control.matches('[data-busy],[aria-disabled],:disabled')).to.equal(false);
        expect(await page.sent()).to.deep.equal([SAVED]);
        expect(page.takeErrors().length > 0).to.equal(!!logs);
      });
    }

    test('ends when the connection drops in the middle of the page', async () => {
      const page = await visit(form(), {
        a: {
          status: 422,
          body: ' '.repeat(2048),
          rest: '.',
          dropBody: true,
          headers: { 'content-length': '9999' },
        },
      });
      const ends = page.record('turbo:submit-end');
      await page.click('app-button');
      await until(() => ends.length);
      const button = page.$('app-button');
      expect(button.busy).to.equal(true);
      await page.release();
      await page.idle(button);
      // Firefox takes the part that came for the whole page; the others fail to read it.
      await until(() => !button.isConnected || page.takeErrors().length);
    });

    test('is not prefetched for a link that asks first', async () => {
      const page = await visit(
        '<app-button href="a" confirm="Sure?">A</app-button><app-button href="a" confirm-title="Sure?">A</app-button><app-button href="b" confirm="">B</app-button>',
      );
      const cancelled = [];
      page.window.addEventListener('turbo:before-prefetch', (event) =>
        cancelled.push(event.defaultPrevented),
      );
      for (const link of page.$$('a')) link.dispatchEvent(new page.window.MouseEvent('mouseenter'));
      expect(cancelled).to.deep.equal([true, true, false]);
      expect(line(await page.request())).to.equal('GET b');
    });

    test('ends when a visit aborts it', async () => {
      const page = await visit(form(), { a: { hold: true }, next: { hold: true } });
      await page.click('app-button');
      await page.held();
      expect(page.$('app-button').busy).to.equal(true);
      page.window.Turbo.visit('next');
      await page.idle();
    });

    for (const type of ['before-visit', 'before-fetch-response']) {
      test(`ends when the page cancels turbo:${type}`, async () => {
        const page = await visit(form());
        const changes = page.record('app-busy-change');
        page.document.addEventListener(`turbo:${type}`, (event) => event.preventDefault());
        await page.click('app-button');
        await until(() => changes.length === 2);
      });
    }

    for (const [body, sent] of [
      [
        form('formmethod="delete"').replace(
          '<input',
          '<input type="hidden" name="_method" value="patch"><input',
        ),
        'POST a q=1&do=save&_method=delete',
      ],
      [
        `<app-button-to action="a" method="put" name="n" value="1" params='{"action":"x","id":2}'>Go</app-button-to>`,
        'POST a action=x&id=2&_method=put&n=1',
      ],
      [
        `<app-button-to action="a?t=1&t=2" method="get" params='{"n":1}'>Go</app-button-to>`,
        'GET a t=1&t=2&n=1',
      ],
    ]) {
      test(`sends ${sent}`, async () => {
        const page = await visit(body, { a: { status: 204 } });
        await page.click('button');
        const request = await page.request();
        expect(line(request).split(/[ &]/)).to.have.members(sent.split(/[ &]/));
        expect(request.headers).to.have.property('x-turbo-request-id');
      });
    }
  });

  describe(`${name}: a detached form`, () => {
    const REPLY = document(
      ['outer', 'inner', 'side', '1:odd'].map((id) => frame(id, `New ${id}`)).join(''),
    );

    // An inline form is the reference: the button-to must do as it does, wherever the host is.
    for (const [title, place, attributes, target, drive = true] of [
      ['no frame', (b) => b, '', 'page'],
      ['a frame', (b) => frame('inner', b), '', 'inner'],
      ['a frame with an odd id', (b) => frame('1:odd', b), '', '1:odd'],
      ['nested frames', (b) => frame('outer', frame('inner', b)), '', 'inner'],
      ["a frame's target", (b) => frame('inner', b, 'target="side"'), '', 'side'],
      ['a target that names no frame', (b) => frame('inner', b, 'target="none"'), '', 'inner'],
      ['a frame with target _top', (b) => frame('inner', b, 'target="_top"'), '', 'page'],
      [
        'a frame with target _parent',
        (b) => frame('outer', frame('inner', b, 'target="_parent"')),
        '',
        'outer',
      ],
      ['a disabled frame', (b) => frame('inner', b, 'disabled'), '', 'page'],
      ['its own frame target', (b) => frame('inner', b), 'data-turbo-frame="side"', 'side'],
      ['its own _top', (b) => frame('inner', b), 'data-turbo-frame="_top"', 'page'],
      [
        'its own _parent',
        (b) => frame('outer', frame('inner', b)),
        'data-turbo-frame="_parent"',
        'outer',
      ],
      ['an opt-out around it', (b) => `<div data-turbo="false">${b}</div>`, '', 'native'],
      ['its own opt-out', (b) => frame('inner', b), 'data-turbo="false"', 'native'],
      ['Drive off', (b) => b, '', 'native', false],
      ['Drive off and its own opt-in', (b) => b, 'data-turbo="true"', 'page', false],
      ['Drive off and a frame', (b) => frame('inner', b), '', 'inner', false],
    ]) {
      test(`goes to ${target} with ${title}`, async () => {
        const host = '<app-form-host></app-form-host>';
        const buttonTo = place(`<app-button-to action="a" ${attributes}>Go</app-button-to>`);
        for (const body of [
          place(`<form action="a" method="post" ${attributes}><button>Go</button></form>`),
          buttonTo + host,
        ]) {
          const page = await visit(body + frame('side', ''), {
            a: { redirect: 'next' },
            next: { body: REPLY, quiet: true },
          });
          page.window.Turbo.config.drive.enabled = drive;
          await page.click('button');
          const { headers } = await page.request();
          expect(
            headers['turbo-frame'] ?? (headers['x-turbo-request-id'] ? 'page' : 'native'),
          ).to.equal(target);
          const updated = await until(() =>
            page.document.body?.textContent.match(/New \S+?(?=New|$|Go)/g),
          );
          if (headers['turbo-frame']) expect(updated).to.deep.equal([`New ${target}`]);
        }
      });
    }

    test('is not caught by a frame or an opt-out around the host', async () => {
      const page = await visit(
        `<app-button-to action="a">Go</app-button-to>${frame('side', '<div data-turbo="false"><app-form-host></app-form-host></div>')}`,
      );
      await page.click('button');
      const { headers } = await page.request();
      expect(headers).to.have.property('x-turbo-request-id');
      expect(headers).not.to.have.property('turbo-frame');
    });
  });
}
