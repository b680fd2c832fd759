// A page is never worse with us than without. Each run builds a page from parts that real pages
// have, and makes the same presses with our script and with none.
import fc from 'fast-check';
import { allIdle, DONE, KINDS, releaseUntil } from '../support/guard.js';
import { closePages, expect, line, open, until, withCountedClicks } from '../support/page.js';
import { NOTICE } from '../support/question.js';
import { formAttributes, pageOptions, SENDERS, stage } from '../support/senders.js';

const counted = (name) => `calls.${name} = (calls.${name} ?? 0) + 1`;

/** Each comes before the page's other scripts. */
const WRAPPERS = {
  none: {},
  'zone.js and Sentry': { load: ['zone-and-sentry.js'] },
  logging: {
    script: `{ const inner = fetch; fetch = (...values) => inner(...values).finally(() => { ${counted('logged')} }) }`,
  },
  cancellable: {
    script: `{ const inner = fetch; fetch = (...values) => Object.assign(inner(...values), { abort() {} }) }`,
  },
  'one XHR at a time': {
    script: `{ const { send } = XMLHttpRequest.prototype; XMLHttpRequest.prototype.send = function (body) {
      this.addEventListener('loadend', () => { ${counted('ended')}; this.abort() }); send.call(this, body) } }`,
  },
};

/** What the page's own listeners write, when a form is submitted and when it has been answered. */
const HANDLERS = {
  lock: { answered: `other.setAttribute('aria-disabled', 'true')` },
  unlock: { answered: `go.setAttribute('aria-disabled', 'false')` },
  busyMark: { submitted: `go.setAttribute('data-busy', '')` },
  label: { submitted: `go.textContent = 'Saving'`, answered: `go.textContent = 'Saved'` },
  classes: {
    submitted: `go.classList.add('loading')`,
    answered: `go.classList.replace('loading', 'done')`,
  },
  stamp: { submitted: `f.elements.stamp.value = calls.submit` },
};

const RESETS = [
  '',
  '* { animation: none !important; transition: none !important }',
  'button { all: unset }',
  'html { zoom: 1.25 }',
];

const WAYS = {
  click: (page) => page.click('#go'),
  Enter: (page) => page.key('Enter', '[name=q]'),
  Space: (page) => page.key(' ', '#go'),
  checkbox: (page) => page.click('[name=x]'),
  'scripted button': (page) => page.click('#scripted'),
  script: (page) => page.window.eval('f.requestSubmit()'),
};

const arbitraryPage = fc.record({
  sender: fc.constantFrom(...Object.keys(SENDERS)),
  kind: fc.constantFrom(...Object.keys(KINDS)),
  setting: fc.constantFrom('', 'all'),
  wrapper: fc.constantFrom(...Object.keys(WRAPPERS)),
  reset: fc.constantFrom(...RESETS),
});

function openPage(
  { sender: name, kind, setting, wrapper, reset, handlers = [] },
  hasScript,
  reply,
) {
  const sender = SENDERS[name];
  const { button, narrow } = KINDS[hasScript ? kind : 'a native button'];
  const code = (moment) => handlers.map((handler) => HANDLERS[handler][moment] ?? '').join(';');
  const form = `<form id="f" ${formAttributes(sender, 'a')}>
    <input name="q"><input type="hidden" name="stamp"><input type="checkbox" name="x" onchange="form.requestSubmit()">
    ${button('go')}${button('other')}<button id="scripted" type="button" onclick="form.requestSubmit()">Scripted</button></form>`;
  const script = `calls = {};
    addEventListener('click', () => { ${counted('click')} });
    addEventListener('submit', () => { ${counted('submit')}; ${code('submitted')} }, true);
    answered = () => { ${code('answered')} }`;
  const { load, head } = pageOptions(sender);
  const { load: first = [], script: wrap = '' } = WRAPPERS[wrapper];
  return open(
    `<div data-app-guard="${setting}">${stage(sender, form)}</div><script>${script}</script>`,
    {
      load: [...first, ...(hasScript ? narrow(load) : load.slice(1))],
      head: `<style>${reset}</style><script>${wrap}</script>${head}`,
      replies: { a: reply },
    },
  );
}

const isOursOver = (page) =>
  !page.$('[data-app-native], [data-app-guarded]') &&
  !page.$$('app-button').some(({ busy }) => busy);

/** Attributes in any order, and for an element what the page itself sees of it. */
function domOf(page, kind) {
  const describe = (element) =>
    kind === 'an element' && element.matches('#go, #other')
      ? [
          element.id,
          element.textContent,
          ...['aria-disabled', 'data-busy', 'class'].map((name) => element.getAttribute(name)),
        ]
      : [
          element.localName,
          element.childElementCount ? '' : element.textContent,
          ...element
            .getAttributeNames()
            .sort()
            .map((name) => `${name}=${element.getAttribute(name)}`),
        ];
  const pagesOwn = page
    .$$('html > :not(head), main *')
    .filter((element) => !element.matches('app-button *'));
  return pagesOwn.map((element) =>
    element.matches('body') ? 'body' : describe(element).join(' '),
  );
}

async function pressCalmly(parts, ways, hasScript) {
  const page = await openPage(parts, hasScript, { hold: true, ...DONE });
  for (const [index, way] of ways.entries()) {
    await WAYS[way](page);
    await page.request(index + 1);
    await page.held();
    page.window.answered();
    await page.release();
    // A library tells of its request in an attribute or a class until it has had the answer.
    await until(
      () => isOursOver(page) && !page.$('[aria-busy], .htmx-request, .up-active, :disabled'),
    );
    await page.settle();
  }
  const requests = await page.sent();
  await page.settle();
  const result = { requests, calls: { ...page.window.calls }, dom: domOf(page, parts.kind) };
  return { ...result, errors: await closePages() };
}

function check(title, arbitraries, run, numRuns) {
  it(title, async function () {
    this.timeout(240_000);
    const holds = fc.asyncProperty(...arbitraries, (...values) =>
      withCountedClicks(() => run(...values)).finally(closePages),
    );
    await fc.assert(holds, {
      seed: 20261224,
      numRuns,
      endOnFailure: true,
      includeErrorInReport: true,
    });
  });
}

check(
  'unhurried presses give the same requests, callbacks and DOM as with no script',
  [
    arbitraryPage,
    fc.subarray(Object.keys(HANDLERS)),
    fc.array(fc.constantFrom(...Object.keys(WAYS)), { minLength: 2, maxLength: 3 }),
  ],
  async (page, handlers, ways) => {
    const parts = { ...page, handlers };
    const native = await pressCalmly(parts, ways, false);
    const ours = await pressCalmly(parts, ways, true);
    for (const key in native)
      expect(ours[key], `${key}: ${JSON.stringify([ours[key], native[key]])}`).to.deep.equal(
        native[key],
      );
  },
  14,
);

/** Puts another submit button over the first, as the next row would be. */
function cover(page) {
  const button = Object.assign(page.document.createElement('button'), {
    name: 'do',
    value: 'cover',
  });
  button.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%';
  page.$('#f').append(button);
}

const HASTE = {
  click: (page) => page.click('#go'),
  'other button': (page) => page.click('#other'),
  'double click': (page) => page.doubleClick('#go'),
  async 'double click onto another control'(page) {
    await page.doubleClick('#go', () => cover(page));
    page.$('[value=cover]').remove();
  },
  'held Enter': (page) => page.holdKey('Enter', '[name=q]'),
  edit: (page) => page.key('e', '[name=q]'),
  autosave: (page) => page.click('[name=x]'),
  stop: (page) => page.window.stop(),
  answer: (page) => page.state({ release: true }),
};

/** A slow server answers when the step `answer` comes, and a silent one only at the very end. */
async function pressInHaste(parts, server, steps, hasScript) {
  const page = await openPage(parts, hasScript, { hold: server !== 'fast', ...DONE });
  const submits = () => page.window.calls.submit ?? 0;
  let questions = 0;
  if (hasScript) page.configure({ confirm: () => !++questions });
  let hasSpun;
  const look = () => (hasSpun ||= !!page.$('[data-busy]'));
  page.window.addEventListener('app-busy-change', look);

  for (const step of steps.filter((each) => each !== 'answer' || server === 'slow')) {
    const before = { submits: submits(), questions };
    hasSpun = false;
    look();
    await HASTE[step](page);
    await page.settle();
    if (!hasScript || !/click|button|Enter/.test(step)) continue;

    const made = submits() - before.submits;
    expect(made, `submissions of a ${step}`).to.be.at.most(1);
    const isExplained = look() || page.$(NOTICE) || questions > before.questions;
    expect(!!(made || isExplained), `a ${step} was sent or explained`).to.equal(true);
  }
  return page;
}

check(
  'haste loses no edit, repeats no write, and drops nothing in silence',
  [
    arbitraryPage,
    fc.constantFrom('fast', 'slow', 'silent'),
    fc.array(fc.constantFrom(...Object.keys(HASTE)), { minLength: 3, maxLength: 4 }),
  ],
  async (parts, server, someSteps) => {
    const steps = [...someSteps, 'autosave'];
    const lastEditOf = (page) => {
      const { q, x } = page.$('#f').elements;
      return new RegExp(`q=${q.value}&stamp=${x.checked ? '&x=on' : '(?!&x)'}`);
    };
    const isLastEditSent = async (page) => {
      // Answers are let through until the page has nothing more to send.
      for (
        let count = -1;
        count !== (count = (await page.sent()).length) || (await page.state()).open;
      ) {
        await page.state({ release: true });
        await page.settle();
      }
      return (await page.sent()).some((request) => lastEditOf(page).test(request));
    };
    const isSentWithoutUs = await isLastEditSent(await pressInHaste(parts, server, steps, false));
    await closePages();

    const page = await pressInHaste(parts, server, steps, true);
    const presses = (await page.state()).log.map(line).filter((request) => request.includes('do='));
    expect(presses.join()).not.to.include('cover');
    // Nothing has been answered, and every question was declined.
    if (server === 'silent') expect(presses, presses.join()).to.deep.equal([...new Set(presses)]);
    if (isSentWithoutUs) await releaseUntil(page, (request) => lastEditOf(page).test(request));
    await until(async () => !(await page.state({ release: true })).open);
    if (!steps.includes('stop')) await allIdle(page);
  },
  14,
);
