import {
  box,
  ICON_FONTS,
  ICONS,
  olderBrowserStyles,
  rect,
  SIZES,
  textRect,
} from '../../support/look.js';
import { expect, open, test } from '../../support/page.js';

async function openWithFonts(body, head = '') {
  const page = await open(body, {
    load: [],
    head: `${ICON_FONTS}${head}<script src="/lib/app-buttons.js"></script>`,
  });
  await page.document.fonts.ready;
  return page;
}

/** The button's size, and the middle of its icon within it. */
function layoutOf(control) {
  const [outer, icon] = [control, control.querySelector('.icon')].map(rect);
  const x = icon.x + icon.width / 2 - outer.x;
  const y = icon.y + icon.height / 2 - outer.y;
  return [outer.width, outer.height, x, y];
}

describe('icons', () => {
  for (const browser of ['this browser', 'a browser without :has()']) {
    const styles = () => (browser === 'this browser' ? '' : olderBrowserStyles());

    test(`of any kind are laid out as an <svg> is, in ${browser}`, async () => {
      const contents = ['ICON', 'ICON Save', 'ICONSave', 'Save ICON'];
      const rows = SIZES.flatMap((size) =>
        ['ltr', 'rtl'].flatMap((dir) => contents.map((content) => ({ size, dir, content }))),
      );
      const row = ({ size, dir, content }) =>
        Object.values(ICONS)
          .map((icon) => `<app-button size="${size}">${content.replace('ICON', icon)}</app-button>`)
          .join('')
          .replace(/.*/s, `<p dir="${dir}">$&</p>`);
      const page = await openWithFonts(rows.map(row).join(''), await styles());
      const loaded = [...page.document.fonts].filter(({ status }) => status === 'loaded');
      expect(loaded.map(({ family }) => family).join())
        .to.match(/Awesome/)
        .and.match(/bootstrap/);

      for (const [index, paragraph] of page.$$('p').entries()) {
        const [svg, ...others] = [...paragraph.querySelectorAll('button')].map(layoutOf);
        const name = JSON.stringify(rows[index]);
        expect(svg[1], name).to.be.closeTo(32 + 8 * SIZES.indexOf(rows[index].size), 0.1);
        if (rows[index].content === 'ICON') expect(svg[0], name).to.be.closeTo(svg[1], 0.1);
        for (const other of others) {
          other.forEach((value, at) => expect(value, name).to.be.closeTo(svg[at], 0.6));
        }
      }
    });

    test(`leave marked-up text beside them as one run, in ${browser}`, async () => {
      const labels = ['b', 'strong', 'em', 'i', 'span', 'code'].flatMap((tag) => [
        `Delete <${tag}>3</${tag}> files`,
        `<${tag}>Un</${tag}>do, <${tag}>now</${tag}>!`,
      ]);
      const page = await openWithFonts(
        labels
          .map(
            (label) => `<p>
              <app-button>${ICONS.svg} <span class="whole">${label}</span></app-button>
              <app-button>${ICONS.svg} ${label}</app-button>
              <app-button>${ICONS['Font Awesome']} ${label}</app-button>
              <app-button icon="a">${label}</app-button>
              <a class="app-button">${ICONS.img} ${label}</a></p>`,
          )
          .join(''),
        await styles(),
      );
      for (const [index, row] of page.$$('p').entries()) {
        const [whole, ...others] = [...row.querySelectorAll('.app-button')].map(rect);
        for (const { width } of others) expect(width, labels[index]).to.be.closeTo(whole.width, 1);
      }
    });
  }

  test('let marked-up text wrap as one run', async () => {
    const page = await open(`<p style="width: 200px"><app-button>
      <svg></svg> Delete all of these <b>three</b> old files</app-button></p>`);
    const [before, marked] = [page.$('b').previousSibling, page.$('b')].map(textRect);
    expect(marked.top).to.be.above(before.top + 10);
    expect(marked.left).to.be.below(before.right);
  });

  test('leave a badge its box, and a hidden label hidden', async () => {
    const page = await open(`<style>.badge { padding: 0 9px } .spoken { position: absolute }</style>
      <app-button><svg></svg> Inbox <span class="badge"></span></app-button>
      <app-button><svg></svg><span class="spoken">Add</span></app-button>
      <app-button><svg></svg><span hidden>Add</span></app-button>`);
    expect(rect(page.$('.badge')).width).to.equal(18);
    for (const control of page.$$('button').slice(1)) {
      expect(box(control).slice(2)).to.deep.equal([40, 40]);
    }
  });
});
