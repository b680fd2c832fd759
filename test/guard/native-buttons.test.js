import {
  allIdle,
  BUTTONS,
  HELD,
  marked,
  openGuarded as openWithCore,
  timePasses,
  withGuardAlone,
} from '../support/guard.js';
import { expect, open, test, until } from '../support/page.js';

const form = (content, attributes = '') =>
  `<form action="a" method="post" ${attributes}>${content}</form>`;
const GO = BUTTONS['a native button']('go');
const SPINNER = '[data-app-part=spinner]';

const boxOf = (element) => element.getBoundingClientRect().toJSON();
function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}
const isOver = (spinner, control) =>
  centreOf(spinner).every((value, axis) => Math.abs(value - centreOf(control)[axis]) < 1);

for (const [script, narrow] of [
  ['the core', (load) => load],
  ['the guard alone', withGuardAlone],
]) {
  describe(`a busy native button, under ${script}`, () => {
    const openGuarded = (markup, options) =>
      openWithCore(markup, { ...options, load: narrow(options.load) });

    for (const [kind, markup] of [
      ['plain', GO],
      ['an input', BUTTONS['a native input']('go')],
      [
        'decorated',
        `<style>#go { position: absolute; top: 90px; color: #fff; background: linear-gradient(navy, blue) } #go::after { content: ' →' }</style>
      <button id="go" aria-disabled="false"><b>Go</b></button>`,
      ],
    ]) {
      test(`keeps its place and focus, has a spinner in its text colour, and leaves no trace: ${kind}`, async () => {
        const page = await openGuarded(
          `<div style="color: red">${form(`${markup} <a>Back</a>`)}</div>`,
          {
            replies: { a: HELD },
          },
        );
        const control = page.$('#go');
        const style = (element) => page.window.getComputedStyle(element);
        const boxes = () => page.$$('#go, a').map(boxOf);
        const before = [boxes(), page.document.documentElement.outerHTML];

        await page.key('Enter', control);
        const spinner = await until(() => page.$(SPINNER));
        expect(boxes()).to.deep.equal(before[0]);
        expect(control.matches('[data-busy][aria-disabled=true]:enabled')).to.equal(true);
        expect(page.document.activeElement).to.equal(control);
        expect(isOver(spinner, control)).to.equal(true);
        expect(style(spinner).visibility).to.equal('visible');
        expect(style(spinner).borderTopColor).to.equal(style(control).color);
        await until(() => style(control).webkitTextFillColor === 'rgba(0, 0, 0, 0)');
        await until(() => page.$('[role=status]')?.textContent === 'Loading');

        await page.release();
        await until(() => !page.$('[data-busy], [role=status]'));
        expect([boxes(), page.document.documentElement.outerHTML]).to.deep.equal(before);
        expect(style(control).webkitTextFillColor).to.equal(style(control).color);
      });
    }

    test('keeps its spinner when it moves, and hides it behind what covers the button', async () => {
      const page = await openGuarded(
        `<dialog>${form(GO)}<p hidden style="position: absolute; inset: 0; margin: 0"></p></dialog>`,
        {
          replies: { a: HELD },
        },
      );
      page.$('dialog').showModal();
      await page.click('#go');
      const spinner = await until(() => page.$(SPINNER));
      expect(spinner.matches(':popover-open')).to.equal(true);
      page.$('#go').style.marginLeft = '100px';
      await until(() => isOver(spinner, page.$('#go')));
      page.$('p').hidden = false;
      await until(() => spinner.style.visibility === 'hidden');
    });

    test('stays busy through a morph, and is idle afterwards', async () => {
      const page = await openGuarded(form(GO), {
        load: ['app-buttons.js', 'idiomorph.js'],
        replies: { a: HELD },
      });
      await page.click('#go');
      await page.held();
      page.window.Idiomorph.morph(page.$('form'), form(GO));
      await page.settle();
      expect(marked(page, '[data-busy][aria-disabled]')).to.deep.equal(['go']);
      await page.release();
      await until(() => page.$('#go').outerHTML === GO);
    });

    test('is idle in a copy', async () => {
      const page = await openGuarded(form(GO + BUTTONS['a native input']('other')), {
        replies: { a: HELD },
      });
      const idle = page.$('form').outerHTML;
      const animations = page.record('animationstart');
      await page.click('#go');
      await page.held();
      const copy = page.$('div').appendChild(page.$('form').cloneNode(true));
      await until(() => copy.outerHTML === idle);
      expect(marked(page, '[aria-disabled]')).to.deep.equal(['go', 'other']);
      expect(animations.length).to.be.at.most(page.$$(SPINNER).length);
    });

    test('stays enabled under Turbo, and keeps its focus', async () => {
      const page = await openGuarded(form(GO), {
        load: ['app-buttons.js', 'turbo.js'],
        replies: { a: HELD },
      });
      await page.key('Enter', '#go');
      await page.held();
      expect(page.document.activeElement.matches('#go:enabled')).to.equal(true);
    });

    test('may be an image', async () => {
      const page = await openGuarded(form('<input type="image" id="go" alt="Go">'), {
        replies: { a: HELD },
      });
      await page.click('#go');
      await page.held();
      await page.click('#go');
      expect(await page.sent()).to.have.length(1);
      expect(marked(page, '[data-busy]')).to.deep.equal(['go']);
    });
  });
}

describe('a busy native button', () => {
  test('with the class app-button has its own spinner and no second one', async () => {
    const page = await openWithCore(form('<button id="go" class="app-button">Go</button>'), {
      replies: { a: HELD },
    });
    await page.click('#go');
    await until(() => page.window.getComputedStyle(page.$('#go'), '::after').display === 'block');
    await timePasses(page, page.window.performance.now(), 200);
    expect(page.$(SPINNER)).to.equal(null);
  });
});

describe('the nearest data-app-guard wins', () => {
  const shadow = (content, host = '') =>
    `<div ${host}><template shadowrootmode="open">${content}</template></div>`;
  const deepButton = (root) =>
    root.querySelector('#go') ??
    [...root.querySelectorAll('div')]
      .map(({ shadowRoot }) => shadowRoot && deepButton(shadowRoot))
      .find(Boolean);

  for (const [where, markup, isGuarded] of [
    ['on the form', form(GO, 'data-app-guard'), true],
    [
      'off around, on nearer',
      `<div data-app-guard="false">${form(GO, 'data-app-guard="true"')}</div>`,
      true,
    ],
    [
      'on around, off nearer',
      `<div data-app-guard>${form(GO, 'data-app-guard="false"')}</div>`,
      false,
    ],
    ['outside two shadow roots', shadow(shadow(form(GO)), 'data-app-guard'), true],
    ['inside a shadow root', shadow(form(GO, 'data-app-guard')), true],
    [
      'off inside a shadow root',
      shadow(form(GO, 'data-app-guard="false"'), 'data-app-guard'),
      false,
    ],
    [
      'off around a button-to, whose form is elsewhere',
      `<div data-app-guard><p data-app-guard="false"><app-button-to id="go" action="a">Go</app-button-to></p><app-form-host></app-form-host></div>`,
      false,
    ],
  ]) {
    test(where, async () => {
      const page = await open(markup, { replies: { a: HELD } });
      const button = deepButton(page.document);
      await page.click(button);
      await page.held();
      await page.click(button);
      if (!isGuarded) return void (await page.request(2));
      expect(await page.sent()).to.have.length(1);
      await until(
        () => page.window.getComputedStyle(button).webkitTextFillColor === 'rgba(0, 0, 0, 0)',
      );
      await page.release();
      await until(() => !button.hasAttribute('data-busy'));
      await allIdle(page);
    });
  }
});
