import { expect, open, test, until } from '../../support/page.js';

const MODAL = '<div id="m" class="modal" hidden><div class="modal-dialog">Hi</div></div>';
const trigger = (tag, toggle = 'modal') =>
  `<${tag} id="b" href="edit" data-bs-toggle="${toggle}" data-bs-target="#m">Edit</${tag}>${MODAL}`;
const load = ['app-buttons.js', 'bootstrap-modal.js'];

for (const tag of ['a', 'app-button']) {
  describe(`<${tag} href> with Bootstrap's attributes`, () => {
    test('opens its modal, and is not followed', async () => {
      const page = await open(trigger(tag), { load });
      await page.click('#b');
      await until(() => page.$('#m.show'));
      expect(await page.sent()).to.deep.equal([]);
    });

    test('is followed if it only has a tooltip', async () => {
      const page = await open(trigger(tag, 'tooltip'), { load });
      expect(await page.submit('#b')).to.equal('GET edit');
    });

    test('is followed on a page without Bootstrap', async () => {
      const page = await open(trigger(tag));
      expect(await page.submit('#b')).to.equal('GET edit');
    });
  });
}
