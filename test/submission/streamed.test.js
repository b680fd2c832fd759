import { expect, html, open, test, until } from '../support/page.js';

/** Opens a page of which only the part before CUT has arrived, and holds back the form's answer. */
async function openUpToCut(content, load = []) {
  // Browsers wait for the first kilobytes before they parse anything.
  const markup = `<p>${'.'.repeat(2048)}</p><form action="a" method="post">${content}</form>`;
  const [body, rest] = html(markup, { load: ['app-buttons.js', ...load] }).split('CUT');
  const page = await open('', {
    page: { body, rest },
    replies: { a: { hold: true } },
    wait: false,
  });
  await until(() => page.document?.querySelector('#last'), 'the first part of the page');
  return page;
}

describe('a form that is still arriving', () => {
  for (const [name, load] of Object.entries({ natively: [], 'under Turbo': ['turbo.js'] })) {
    test(`is guarded from its first button's start tag on, ${name}`, async () => {
      const page = await openUpToCut('<app-button id="last">CUTSave</app-button>', load);
      const submits = page.record('submit');
      page.$('form').requestSubmit();
      await page.request(1);
      page.$('form').requestSubmit();
      page.$('app-button').click();
      expect(submits).to.have.length(1);
      expect(await page.sent()).to.deep.equal(['POST a']);
    });
  }

  test('is an ordinary form until then', async () => {
    const page = await openUpToCut('<input id="last">CUT<app-button>Save</app-button>');
    page.$('form').requestSubmit();
    await page.request(1);
    page.$('form').requestSubmit();
    await page.request(2);
    expect((await page.state()).mostOpen).to.equal(2);
  });
});
