import { contrast, olderBrowserStyles, paint, rect, style, textRect } from '../support/look.js';
import { expect, open, test, until } from '../support/page.js';
import { dialogOf, wordsOf } from '../support/question.js';

const button = (attributes = '', question = 'Sure?') =>
  `<app-button type="button" confirm="${question}" ${attributes}>Go</app-button>`;

async function ask(markup, options) {
  const page = await open(markup, options);
  await page.key('Enter', 'app-button');
  return [page, await dialogOf(page)];
}

describe('the dialog', () => {
  test('is named by its title and described by its question, both as text', async () => {
    const [page, dialog] = await ask(button('confirm-title="<i>Delete</i>"'), {
      load: ['app-buttons.js', 'axe.js'],
    });
    expect(wordsOf(dialog)).to.deep.equal(['<i>Delete</i>', 'Sure?', 'Cancel', 'Confirm']);
    const { axe } = page.window;
    expect([...(await axe.run(dialog)).violations].map(({ id }) => id)).to.deep.equal([]);
    axe.setup();
    expect(axe.commons.text.accessibleText(dialog)).to.equal('<i>Delete</i>');
    expect(page.$(`#${dialog.getAttribute('aria-describedby')}`).textContent).to.equal('Sure?');
  });

  test('gives Confirm the variant that was asked for, else that of a danger button', async () => {
    const page = await open(
      ['variant="danger"', 'variant="danger" confirm-variant="success"', 'variant="warning"']
        .map((attributes) => button(attributes))
        .join(''),
    );
    const variants = [];
    for (const element of page.$$('app-button')) {
      await page.key('Enter', element);
      variants.push((await dialogOf(page)).lastChild.dataset.variant);
      await page.key('Escape');
    }
    expect(variants).to.deep.equal(['danger', 'success', 'primary']);
  });

  for (const [scheme, canvas] of Object.entries({ light: '#fff', dark: '#121212' })) {
    test(`is raised and readable in the ${scheme} scheme`, async () => {
      const [, dialog] = await ask(`<div style="color-scheme: ${scheme}">${button()}</div>`);
      const { color, backgroundColor, boxShadow } = style(dialog);
      const behind = paint(canvas, style(dialog, '::backdrop').backgroundColor);
      expect(contrast(paint(color), paint(backgroundColor))).to.be.at.least(7);
      expect(paint(backgroundColor)[0] - behind[0]).to.be.at.least(20);
      expect(boxShadow).not.to.equal('none');
    });
  }

  test('is opaque and readable in an older browser', async () => {
    const head = `${await olderBrowserStyles()}<script src="/lib/app-buttons.js"></script>`;
    const [, dialog] = await ask(button(), { load: [], head });
    const { color, backgroundColor } = style(dialog);
    expect(contrast(paint(color), paint('#000', backgroundColor))).to.be.at.least(7);
  });

  for (const selector of [':root', 'body', '.app-dialog']) {
    test(`takes its tokens from ${selector}`, async () => {
      const [, dialog] = await ask(`<style>${selector} {
        --app-dialog-bg: navy; --app-dialog-color: gold; --app-dialog-radius: 3px; --app-dialog-backdrop: red
      }</style>${button()}`);
      const { backgroundColor, color, borderTopLeftRadius } = style(dialog);
      const found = [backgroundColor, color, style(dialog, '::backdrop').backgroundColor];
      expect(found.map((colour) => paint(colour))).to.deep.equal(
        ['navy', 'gold', 'red'].map((colour) => paint(colour)),
      );
      expect(borderTopLeftRadius).to.equal('3px');
    });
  }

  test('chooses a text colour for a background that comes without one', async () => {
    const [, dialog] = await ask(`<style>:root { --app-dialog-bg: navy }</style>${button()}`);
    expect(paint(style(dialog).color)).to.deep.equal([255, 255, 255]);
  });

  test('gives way to a class rule, and not to a reset', async () => {
    const [page, dialog] = await ask(
      `<style>.app-dialog { padding: 1px; font-family: cursive } .app-dialog p { font-size: 9px }</style>${button()}`,
      { load: ['preflight.css', 'app-buttons.js'] },
    );
    const { paddingTop, fontFamily } = style(dialog);
    expect([paddingTop, fontFamily, style(dialog.firstChild).fontSize]).to.deep.equal([
      '1px',
      'cursive',
      '9px',
    ]);
    expect(rect(dialog).left + rect(dialog).right).to.be.closeTo(page.window.innerWidth, 1);
  });

  for (const script of ['app-buttons.js', 'app-buttons.guard.min.js']) {
    test(`stacks its buttons on a phone, with their words whole, under ${script}`, async () => {
      const page = await open(
        `<dialog class="app-dialog"><p>Sure?</p>
          <button class="app-button" data-variant="secondary">Keep subscription</button>
          <button class="app-button">Cancel subscription</button></dialog>`,
        { load: [script] },
      );
      page.frame.style.width = '320px';
      await until(() => page.window.innerWidth === 320);
      page.$('dialog').showModal();
      await Promise.all(page.document.getAnimations().map(({ finished }) => finished));
      const answers = page.$$('button');
      expect(rect(answers[0]).bottom).to.be.below(rect(answers[1]).top);
      for (const scheme of ['light', 'dark']) {
        page.$('dialog').style.colorScheme = scheme;
        page.document.getAnimations().forEach((fade) => fade.finish());
        for (const answer of answers) {
          const fill = [style(page.$('dialog')).backgroundColor, style(answer).backgroundColor];
          expect(contrast(paint(style(answer).color), paint(...fill)), scheme).to.be.at.least(4.5);
          expect([rect(answer).width, rect(answer).height]).to.eql([rect(page.$('p')).width, 40]);
        }
      }
    });
  }

  for (const dir of ['ltr', 'rtl']) {
    test(`fits 320 px ${dir}, where a long question scrolls and the answers stay in view`, async () => {
      const question = `${'w'.repeat(80)} ${'Many words. '.repeat(150)}`;
      const attributes = 'confirm-title="Delete?" confirm-label="Delete it and all that is in it"';
      const [page, dialog] = await ask(`<p dir="${dir}">${button(attributes, question)}</p>`);
      const [first, second] = [...dialog.querySelectorAll('button')].map(rect);
      expect(first.left < second.left).to.equal(dir === 'ltr');
      page.frame.style.width = '320px';
      await until(() => page.window.innerWidth === 320);
      const [title, text, cancel, confirm] = dialog.children;
      for (const part of [dialog, title, text, cancel, confirm]) {
        const { left, right, top, bottom } = rect(part);
        expect(Math.min(left, top, 320 - right, page.window.innerHeight - bottom)).to.be.at.least(
          8,
        );
        expect(part.scrollWidth).to.be.at.most(part.clientWidth);
      }
      expect(textRect(cancel).height, 'Cancel is on one line').to.be.below(30);
      expect(rect(cancel).bottom).to.be.below(rect(confirm).top);
      await page.key('End');
      expect(text.scrollTop)
        .to.be.above(100)
        .and.closeTo(text.scrollHeight - text.clientHeight, 1);
    });
  }
});
