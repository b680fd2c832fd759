// A page is never worse with us than without. beside-native.test.js looks for more such cases.
import {
  allIdle,
  answerWith,
  DONE,
  HELD,
  marked,
  openGuarded,
  withGuardAlone,
} from '../support/guard.js';
import { expect, open, test, until } from '../support/page.js';

const form = (more = 'action="a" method="post"', content = '<button id="go">Go</button>') =>
  `<form id="f" ${more}>${content}</form>`;
const onSubmit = (code) => `f.onsubmit = async (event) => { event.preventDefault(); ${code} }`;
const POST = `fetch('a', { method: 'post' })`;
const frames = (count) =>
  new Promise(function next(resolve) {
    if (count--) requestAnimationFrame(() => next(resolve));
    else resolve();
  });

describe('what we wrap is handed back untouched', () => {
  for (const load of [
    ['app-buttons.js', 'zone-and-sentry.js'],
    ['zone-and-sentry.js', 'app-buttons.js'],
  ]) {
    test(`${load.join(', then ')}: a token and a payment go once each`, async () => {
      const script = onSubmit(`fetch('token', { method: 'post' }).then(() => ${POST})`);
      const page = await openGuarded(form(), { load, script, replies: { token: DONE, a: HELD } });
      await page.click('#go');
      await page.held();
      await page.click('#go');
      await page.release();
      await allIdle(page);
      expect(await page.sent()).to.deep.equal(['POST token', 'POST a']);
    });
  }

  test('Angular pays once, and is not made to check itself in each frame', async () => {
    const load = ['angular.js', 'app-buttons.js'];
    const page = await openGuarded('<app-payment></app-payment>', {
      load,
      replies: { token: DONE, a: HELD },
    });
    await page.click(await until(() => page.$('#go')));
    await page.held();
    await until(() => page.$('[data-app-spinning]'));
    const before = page.window.checks;
    await frames(40);
    expect(page.window.checks - before).to.be.below(10);
    expect(await page.sent()).to.deep.equal(['POST token', 'POST a']);
  });

  test('a promise to which a wrapper has added members is the very same one', async () => {
    const script = `const inner = fetch;
      fetch = (...values) => (window.made = Object.assign(inner(...values), { abort() {} }));
      ${onSubmit(`window.got = ${POST}`)}`;
    const page = await openGuarded(form(), { script, replies: { a: HELD } });
    await page.click('#go');
    await page.held();
    expect([page.window.got === page.window.made, marked(page, '[data-busy]')]).to.deep.equal([
      true,
      ['go'],
    ]);
    await page.release();
    await allIdle(page);
  });

  for (const handler of [
    'xhr.onload = () => xhr.abort()',
    'xhr.onreadystatechange = () => xhr.readyState === 4 && xhr.abort()',
    `for (const type of ['load', 'loadend']) xhr.addEventListener(type, (event) => event.stopImmediatePropagation(), true)`,
  ]) {
    test(`the form is free, and asks nothing, after ${handler}`, async () => {
      const script = onSubmit(
        `const xhr = new XMLHttpRequest(); xhr.open('post', 'a'); ${handler}; xhr.send()`,
      );
      const page = await openGuarded(form(), { script, replies: { a: HELD } });
      answerWith(page, false);
      await page.click('#go');
      await page.release();
      await allIdle(page);
      await page.click('#go');
      await page.request(2);
    });
  }
});

describe('what the page writes stays', () => {
  test('its own aria-disabled and data-busy, although we had set the same', async () => {
    const script = onSubmit(`await ${POST}; go.setAttribute('data-busy', '');
      for (const button of [go, other]) button.setAttribute('aria-disabled', 'true')`);
    const content =
      '<button id="go">Go</button><button id="other">Other</button><button id="third">Third</button>';
    const page = await openGuarded(form(undefined, content), { script, replies: { a: HELD } });
    await page.click('#go');
    await page.release();
    await until(() => !page.$('#third[aria-disabled]'));
    expect(
      page.$$('button').map((button) => button.getAttributeNames().sort().join()),
    ).to.deep.equal(['aria-disabled,data-busy,id', 'aria-disabled,id', 'id']);
  });

  test('an aria-disabled that React has rendered', async () => {
    const script = `const { createElement: h, useState } = React;
      function Pay() {
        const [isPaid, setPaid] = useState(false);
        const onSubmit = (event) => { event.preventDefault(); if (!isPaid) ${POST}.then(() => setPaid(true)) };
        return h('form', { onSubmit }, h('button', { id: 'go', 'aria-disabled': isPaid }, 'Pay'));
      }
      React.createRoot(app).render(h(Pay))`;
    const load = ['app-buttons.js', 'react.js'];
    const page = await openGuarded('<main id="app"></main>', {
      load,
      script,
      replies: { a: HELD },
    });
    await page.click(await until(() => page.$('#go')));
    await page.release();
    await until(() => !page.$('[data-busy]'));
    expect(page.$('#go').getAttribute('aria-disabled')).to.equal('true');
  });

  test('an action that its listener sets to the value that we have lent the form', async () => {
    const content = '<app-button id="go" formaction="b" formmethod="delete">Go</app-button>';
    const page = await openGuarded(form(undefined, content), {
      script: onSubmit(`f.setAttribute('action', 'b')`),
    });
    await page.click('#go');
    await page.settle();
    expect(page.$('form').getAttribute('action')).to.equal('b');
  });

  test("its cascade: a layered rule for a button's child, and its animation", async () => {
    const head = `<style>@layer page { i { opacity: 0 } button { animation: own 9s infinite } } @keyframes own { to { top: 0 } }</style>`;
    const content = '<button id="go">Go</button><button id="other">Other <i>hint</i></button>';
    const page = await openGuarded(form(undefined, content), { head, replies: { a: HELD } });
    await page.click('#go');
    await until(() => page.$('[data-app-waiting]'));
    const style = (selector) => page.window.getComputedStyle(page.$(selector));
    expect([
      style('i').opacity,
      style('#other').animationName,
      style('#go').animationName,
    ]).to.deep.equal(['0', 'own', 'own']);
  });

  test("htmx's copy of a busy button is idle on Back, on a page with no animations", async () => {
    const head = '<style>* { animation: none !important }</style>';
    const page = await open(
      `<main data-app-guard>${form('hx-post="a" hx-push-url="done" hx-target="main"')}</main>`,
      {
        head,
        load: withGuardAlone(['app-buttons.js', 'htmx2.js']),
        replies: { a: { body: '<p id="done">Done</p>' } },
      },
    );
    await page.click('#go');
    await until(() => page.$('#done'));
    page.window.history.back();
    await until(() => page.$('#go')?.outerHTML === '<button id="go">Go</button>');
  });
});

describe('a submission that brings no next page frees its form', () => {
  test('action="javascript:", when the request of its handler is over', async () => {
    const script = `f.onsubmit = () => void ${POST}`;
    const page = await openGuarded(form('action="javascript:void(0)" method="post"'), {
      script,
      replies: { a: HELD },
    });
    await page.click('#go');
    await page.held();
    await page.click('#go');
    expect([await page.sent(), marked(page, '[data-busy]')]).to.deep.equal([['POST a'], ['go']]);
    await page.release();
    await allIdle(page);
  });

  for (const [what, attributes, script] of [
    [
      'a GET that only moves to a fragment',
      'action="#results"',
      `history.replaceState(null, '', '?')`,
    ],
    ['an action that is no URL', 'action="http://[" method="post"', ''],
    ['a form that its listener removes', undefined, 'f.onsubmit = () => f.remove()'],
  ]) {
    test(what, async () => {
      const page = await openGuarded(form(attributes), { script });
      const button = page.$('#go');
      await page.click(button);
      await page.settle();
      await until(() => !button.hasAttribute('data-busy'));
    });
  }
});
