import { expect, line, open, test, until } from '../../support/page.js';

const DONE = { status: 204, headers: { 'set-cookie': 'app_button_done=1; Path=/' } };

for (const [name, files] of [
  ['rails-ujs beside jQuery', ['jquery.js', 'rails-ujs.js']],
  ['jquery-ujs', ['jquery.js', 'jquery-ujs.js']],
]) {
  const visit = (body, reply = { hold: true, ...DONE }) =>
    open(body, { load: [...files, 'app-buttons.js'], replies: { a: reply, b: DONE } });
  const WAITS = 'id="go" data-disable-with="Wait"';

  describe(`under ${name}`, () => {
    for (const body of [
      `<form action="a" method="post" data-remote="true"><app-button ${WAITS}>Go</app-button></form>`,
      `<form action="a" method="post"><app-button ${WAITS}>Go</app-button></form>`,
      `<app-button-to action="a" data-remote="true" ${WAITS}>Go</app-button-to>`,
      `<app-button href="a" data-method="post" ${WAITS}>Go</app-button>`,
      `<app-button href="a" data-method="post" data-remote="true" ${WAITS}>Go</app-button>`,
      `<app-button type="button" data-url="a" data-method="post" data-remote="true" ${WAITS}>Go</app-button>`,
    ]) {
      test(`${body} is busy, is sent once, and comes back`, async () => {
        const page = await visit(body);
        for (const count of [1, 2]) {
          await page.click('#go');
          await page.held();
          await page.click('#go');
          await until(() => page.$('#go').textContent === 'Wait');
          expect(page.$('#go').busy).to.equal(true);
          await page.release();
          await page.idle('#go');
          await until(() => page.$('#go').textContent === 'Go');
          expect(await page.sent()).to.have.length(count);
        }
      });
    }

    test('a form takes nothing from a button-to that stands in it', async () => {
      const page = await visit(
        `<form id="outer" action="a" method="post" data-remote="true"><input name="q">
        <app-button-to form="f" action="b" name="do" value="it">Go</app-button-to></form><form id="f" method="post"></form>`,
        DONE,
      );
      await page.click('app-button-to');
      await page.idle('app-button-to');
      page.$('#outer').requestSubmit();
      expect(line(await page.request(2))).to.equal('POST a q=');
    });

    test('nor from one whose own form was invalid', async () => {
      const page = await visit(
        `<form id="outer" action="a" method="post" data-remote="true"><input name="q">
        <app-button-to form="f" action="b" name="do" value="it">Go</app-button-to></form>
        <form id="f" method="post"><input required oninvalid="return false"></form>`,
        DONE,
      );
      await page.click('app-button-to');
      page.$('#outer').requestSubmit();
      expect(line(await page.request())).to.equal('POST a q=');
    });

    test('a button-to follows a change of its data-remote', async () => {
      const page = await visit('<app-button-to action="b" data-remote="true">Go</app-button-to>');
      await page.click('app-button-to');
      await page.idle('app-button-to');
      page.$('app-button-to').removeAttribute('data-remote');
      await page.click('app-button-to');
      await page.request(2);
      const senders = (await page.state()).log.map(({ headers }) => headers['x-requested-with']);
      expect(senders).to.deep.equal(['XMLHttpRequest', undefined]);
    });

    test('a remote form is remote again after a download', async () => {
      const page = await visit(
        '<form action="b" method="post" data-remote="true"><app-button id="go">Go</app-button><app-button id="file" download>File</app-button></form>',
      );
      for (const id of ['#go', '#file', '#go']) {
        await page.click(id);
        await page.idle(id);
      }
      const areRemote = (await page.state()).log.map(
        ({ headers }) => 'x-requested-with' in headers,
      );
      expect(areRemote).to.deep.equal([true, false, true]);
    });
  });
}
