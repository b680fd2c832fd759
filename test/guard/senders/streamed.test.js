import { expect, openUpToCut, test, until } from '../../support/page.js';

/** Opens a form that has arrived as far as CUT, and holds back its answer. */
async function openPartOfForm(content, load = []) {
  const page = await openUpToCut(`<form action="a" method="post">${content}</form>`, {
    load: ['app-buttons.js', ...load],
    replies: { a: { hold: true } },
  });
  await until(() => page.document?.querySelector('#last'), 'the first part of the page');
  return page;
}

describe('a form that is still arriving', () => {
  for (const [name, load] of Object.entries({ natively: [], 'under Turbo': ['turbo.js'] })) {
    test(`is guarded from its first button's start tag on, ${name}`, async () => {
      const page = await openPartOfForm('<app-button id="last">CUTSave</app-button>', load);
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
    const page = await openPartOfForm('<input id="last">CUT<app-button>Save</app-button>');
    page.$('form').requestSubmit();
    await page.request(1);
    page.$('form').requestSubmit();
    await page.request(2);
    expect((await page.state()).mostOpen).to.equal(2);
  });
});
