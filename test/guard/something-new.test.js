// Has the user done something new? every-sender.test.js has the autosave under each sender.
import {
  allIdle,
  answerWith,
  HELD,
  KINDS,
  marked,
  openGuarded,
  stopClock,
} from '../support/guard.js';
import { expect, line, open, test, until } from '../support/page.js';
import { NOTICE } from '../support/question.js';

const FETCHES = `addEventListener('submit', (event) => {
  event.preventDefault();
  fetch('a', { method: 'post', body: new URLSearchParams(new FormData(event.target, event.submitter)) });
})`;
const form = (content, more = '') =>
  `<form id="f" action="a" method="post" ${more}>${content}</form>`;
const looks = (page, selector) => {
  const { color, webkitTextFillColor } = page.window.getComputedStyle(
    page.$(selector).control ?? page.$(selector),
  );
  return [color, webkitTextFillColor].join();
};

for (const [name, { button, narrow }] of Object.entries(KINDS)) {
  describe(`while a fetch is under way, with ${name}`, () => {
    const visit = (markup, script = FETCHES) =>
      openGuarded(markup, { load: narrow(), script, replies: { a: HELD } });

    test('one click on Publish sends the autosave that it sets off, and itself', async () => {
      const page = await visit(
        form(`<input name="q">${button('go')}`, 'onchange="this.requestSubmit()"'),
      );
      await page.key('a', '[name=q]');
      await page.click('#go');
      await page.request(2);
      expect(await page.sent()).to.have.members(['POST a q=a', 'POST a q=a&do=go']);
    });

    test('a press that adds nothing to an autosave is dropped, and spins for it', async () => {
      const save = button('go').replace(' name="do" value="go"', '');
      const page = await visit(form(`<input name="q">${save}`, 'onchange="this.requestSubmit()"'));
      await page.key('a', '[name=q]');
      await page.click('#go');
      await page.held();
      expect([await page.sent(), marked(page, '[data-busy]')]).to.deep.equal([
        ['POST a q=a'],
        ['go'],
      ]);
      await page.release();
      await allIdle(page);
    });

    test('a chat box sends each message', async () => {
      const field = `<input name="q" onkeydown="if (event.key === 'Enter') { event.preventDefault(); form.requestSubmit(); value = '' }">`;
      const page = await visit(form(field + button('go')));
      for (const key of ['a', 'Enter', 'b', 'Enter']) await page.key(key, '[name=q]');
      await page.request(2);
      expect(await page.sent()).to.have.members(['POST a q=a', 'POST a q=b']);
    });

    test('another button looks unavailable, gets a notice, and after two seconds a question', async () => {
      const page = await visit(form(button('tea') + button('jam')));
      const [idle, pass, questions] = [
        looks(page, '#jam'),
        stopClock(page),
        answerWith(page, true),
      ];
      await page.click('#tea');
      await until(() => looks(page, '#jam') !== idle);
      await page.click('#tea');
      expect(page.$(NOTICE)).to.equal(null);
      pass(700);
      await page.click('#jam');
      expect(page.$(NOTICE).textContent).to.equal(
        'Not sent, as the last request is still under way.',
      );
      expect([await page.sent(), questions]).to.deep.equal([['POST a do=tea'], []]);
      pass(1300);
      await page.click('#jam');
      expect(line(await page.request(2))).to.equal('POST a do=jam');
      expect([questions.length, page.$(NOTICE)]).to.deep.equal([1, null]);
    });

    test('a Send that has turned into Stop takes the click', async () => {
      const script = `${FETCHES}; stops = 0; addEventListener('submit', () => { go.type = 'button'; go.onclick = () => stops++ })`;
      const page = await visit(form(button('go')), script);
      await page.click('#go');
      await page.held();
      expect(marked(page, '[aria-disabled]')).to.deep.equal([]);
      await page.click('#go');
      expect(page.window.stops).to.equal(1);
    });

    test("a script's submission spins the default button, and its repeat is dropped", async () => {
      const page = await visit(
        form(`<input type="hidden" name="token">${button('go')}${button('other')}`),
      );
      page.window.eval(`f.requestSubmit(); f.token.value = 'new'; f.requestSubmit()`);
      await page.held();
      expect([await page.sent(), marked(page, '[data-busy]')]).to.deep.equal([
        ['POST a token='],
        ['go'],
      ]);
    });

    test('a captcha may finish a press, but only once', async () => {
      const script = `${FETCHES}; go.addEventListener('click', (event) => {
        event.preventDefault();
        for (const token of [1, 2]) setTimeout(() => { f.token.value = token; f.requestSubmit(); window.tries = token }, 150);
      })`;
      const page = await visit(
        form(`<input type="hidden" name="token">${button('other')}${button('go')}`),
        script,
      );
      await page.click('#go');
      await until(() => page.window.tries === 2);
      await page.held();
      expect([await page.sent(), marked(page, '[data-busy]')]).to.deep.equal([
        ['POST a token=1'],
        ['go'],
      ]);
    });

    for (const [what, control] of [
      ['resets the form', '<input type="reset" id="next">'],
      [
        'removes a field',
        '<input type="button" id="next" onclick="f.q.remove(); f.requestSubmit()">',
      ],
      ['marks the text', `<input type="button" id="next" onclick="f.q.value += '*'; saveSoon()">`],
    ]) {
      test(`during an autosave, a button that ${what} is saved too`, async () => {
        const page = await visit(
          form(
            `<input name="q">${control}${button('go')}`,
            'oninput="saveSoon()" onreset="saveSoon()"',
          ),
          `${FETCHES}; saveSoon = () => setTimeout(() => f.requestSubmit())`,
        );
        await page.key('a', '[name=q]');
        await page.held();
        await page.click('#next');
        expect(line(await page.request(2))).not.to.equal('POST a q=a');
      });
    }

    for (const how of ['go.click()', 'f.requestSubmit(go.control ?? go)']) {
      test(`an autosave by ${how} sends each edit`, async () => {
        const boxes = '<input type="checkbox" name="a"><input type="checkbox" name="b">';
        const page = await visit(form(boxes + button('go'), `onchange="${how}"`));
        await page.click('[name=a]');
        await page.click('[name=b]');
        expect(line(await page.request(2))).to.equal('POST a a=on&b=on&do=go');
      });
    }

    test('a widget that sets a field and submits, with no event, sends each choice', async () => {
      const choice = (value) =>
        `<p id="${value}" onmouseup="f.c.value = id; f.requestSubmit()">${value}</p>`;
      const page = await visit(
        form(`<input type="hidden" name="c">${choice('red')}${choice('blue')}${button('go')}`),
      );
      await page.click('#red');
      await page.click('#blue');
      expect(line(await page.request(2))).to.equal('POST a c=blue');
    });

    test('the press lasts until the page that the script goes to has come', async () => {
      const script = `f.onsubmit = async (event) => {
        event.preventDefault(); await fetch('a', { method: 'post' }); location.href = 'thanks' }`;
      const page = await openGuarded(form(button('go')), {
        load: narrow(),
        script,
        replies: { a: { status: 204 }, thanks: { hold: true } },
      });
      await page.click('#go');
      await page.held();
      await until(() => page.$('[role=status]')?.textContent);
      const since = page.window.performance.now();
      await until(() => page.window.performance.now() > since + 1000);
      await page.click('#go');
      expect([await page.sent(), marked(page, '[data-busy]')]).to.deep.equal([
        ['POST a', 'GET thanks'],
        ['go'],
      ]);
    });
  });
}

describe('while the browser is sending', () => {
  test('a javascript: link that submits other values is asked about', async () => {
    const link = `<a href="javascript:void(f.step.value = 2, f.submit())">Next</a>`;
    const markup = form(
      `<input type="hidden" name="step" value="1"><button id="go">Export</button>${link}`,
    );
    const page = await openGuarded(markup, { replies: { a: { status: 204 } } });
    const [pass, questions] = [stopClock(page), answerWith(page, true)];
    await page.click('#go');
    await page.request();
    pass(3000);
    await page.click('a');
    expect([line(await page.request(2)), questions.length]).to.deep.equal(['POST a step=2', 1]);
  });

  test('with no attribute, a debounced autosave beside an element keeps the last edit', async () => {
    const debounced =
      'oninput="clearTimeout(window.timer); timer = setTimeout(() => this.requestSubmit(), 30)"';
    const page = await open(form('<input name="q"><app-button>Save</app-button>', debounced), {
      load: ['app-buttons.js', 'turbo.js'],
      replies: { a: HELD },
    });
    await page.key('a', '[name=q]');
    await page.held();
    await page.key('b');
    expect(line(await page.request(2))).to.equal('POST a q=ab');
  });

  for (const [library, attribute] of [
    ['rails-ujs.js', 'data-method'],
    ['turbo.js', 'data-turbo-method'],
  ]) {
    for (const tag of ['a', 'app-button']) {
      test(`<${tag} ${attribute}> is a press of its own`, async () => {
        const page = await openGuarded(
          `<${tag} id="go" href="a" ${attribute}="post">Pay</${tag}><script>document.body.dataset.appGuard = ''</script>`,
          {
            load: ['app-buttons.js', library],
            replies: { a: HELD },
          },
        );
        await page.click('#go');
        await page.held();
        await page.click('#go');
        expect([(await page.sent()).length, marked(page, '[data-busy]')]).to.deep.equal([
          1,
          ['go'],
        ]);
      });
    }
  }
});
