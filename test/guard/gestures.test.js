// Is this the rest of a gesture?
import { allIdle, DONE, KINDS, openGuarded } from '../support/guard.js';
import { expect, html, isChromium, open, test, until } from '../support/page.js';
import { dialogOf } from '../support/question.js';

const FETCHES = `addEventListener('submit', async (event) => {
  event.preventDefault();
  await fetch(event.target.action, { method: 'post' });
  window.answered?.(event.target);
})`;
const answered = (page, count) => async () => {
  await page.request(count);
  await page.settle();
  await allIdle(page);
};

for (const [name, { button, narrow }] of Object.entries(KINDS)) {
  describe(`a double click on ${name}`, () => {
    const row = (path, more = '') =>
      `<form action="${path}" method="post" ${more}>${button('go')}</form>`;
    const load = narrow();

    test('does not press the row that moves under the pointer', async () => {
      const script = `${FETCHES}; answered = (form) => form.remove()`;
      const page = await openGuarded(row('a') + row('b'), {
        load,
        script,
        replies: { a: DONE, b: DONE },
      });
      await page.doubleClick('#go', () => until(() => page.$$('form').length === 1));
      await page.request();
      expect(await page.sent()).to.deep.equal(['POST a']);
    });

    test("does not press the next page's button, which a new click does", async () => {
      const next = html(`<div data-app-guard>${row('b')}</div>`, { load });
      const replies = { a: { redirect: 'next' }, next: { body: next, quiet: true }, b: DONE };
      const page = await openGuarded(row('a'), { load, replies });
      const arrived = () => until(() => page.isLoaded() && page.$('[action=b]'));
      await page.doubleClick('#go', arrived);
      await arrived();
      expect(await page.sent()).to.deep.equal(['POST a do=go']);
      await page.click('#go');
      await page.request(2);
    });

    test('sends a GET form once, and a form that checks by GET before it posts', async () => {
      const script = `check.onsubmit = async (event) => {
        event.preventDefault(); await fetch('free'); fetch('b', { method: 'post' }) }`;
      const markup = `<form action="a">${button('go')}</form><form id="check">${button('save')}</form>`;
      const page = await openGuarded(markup, {
        load,
        script,
        replies: { a: DONE, b: DONE, free: { ...DONE, quiet: true } },
      });
      await page.doubleClick('#go', answered(page, 1));
      await page.doubleClick('#save');
      await answered(page, 2)();
      expect(await page.sent()).to.deep.equal(['GET a do=go', 'POST b']);
    });

    test('is sent by its second click if the page has cancelled the first', async () => {
      const script = `${FETCHES}; go.addEventListener('click', (event) => event.preventDefault(), { once: true })`;
      const page = await openGuarded(row('a'), { load, script, replies: { a: DONE } });
      await page.doubleClick('#go');
      await page.request();
    });

    test('sends each click with data-app-guard="false" on the button', async () => {
      const markup = row('a').replace('id="go"', 'id="go" data-app-guard="false"');
      const page = await openGuarded(markup, { load, script: FETCHES, replies: { a: DONE } });
      await page.doubleClick('#go', undefined, 3);
      await page.request(3);
    });
  });
}

describe('a quick series of clicks', () => {
  test('all reach a button that writes nothing, also one that is drawn anew each time', async () => {
    const page = await open(
      `<div data-app-guard="all"><p onclick="clicks++; this.innerHTML = '<app-button type=button>Next</app-button>'">
      <app-button type="button">Next</app-button></p><button onclick="clicks++">More</button></div><script>clicks = 0</script>`,
    );
    await page.doubleClick('app-button', undefined, 3);
    await page.doubleClick('div > button', undefined, 3);
    expect(page.window.clicks).to.equal(6);
  });

  test('ticks and unticks a checkbox that submits itself', async () => {
    const markup =
      '<form action="a" method="post"><input type="checkbox" name="x" onclick="form.requestSubmit()"></form>';
    const page = await openGuarded(markup, { script: FETCHES, replies: { a: { hold: true } } });
    await page.doubleClick('input');
    await page.request(2);
  });

  test('with no attribute, does not press an element that a morph has given to the next row', async () => {
    const script = `${FETCHES}; answered = () => go.setAttribute('action', 'b')`;
    const page = await open(
      `<app-button-to id="go" action="a">Delete</app-button-to><script>${script}</script>`,
      {
        replies: { a: DONE, b: DONE },
      },
    );
    await page.doubleClick('#go', () => until(() => page.$('#go').action === 'b'));
    await page.request();
    const sent = await page.sent();
    expect(sent).not.to.include('POST b');
    if (isChromium) expect(sent).to.deep.equal(['POST a']);
  });

  test('is named in the development build at its third click, with the cure', async () => {
    const markup = '<form action="a" method="post"><button id="go">+</button></form>';
    const page = await openGuarded(markup, { load: ['app-buttons.dev.js'], replies: { a: DONE } });
    await page.doubleClick('#go', undefined, 3);
    expect(page.warnings.join()).to.include('data-app-guard="false"');
  });
});

describe('our dialog', () => {
  const ASKS = '<app-button-to id="go" action="a" confirm="Sure?">Go</app-button-to>';
  const placeOver = (element, { x, y, width, height }) =>
    (element.style.cssText = `position: fixed; left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px`);

  test('keeps the second click on Confirm from what lies under it', async () => {
    const page = await open(
      `${ASKS}<app-button-to id="under" action="b" block>Under</app-button-to>`,
      {
        replies: { a: DONE, b: DONE },
      },
    );
    await page.click('#go');
    const confirm = (await dialogOf(page)).lastElementChild;
    placeOver(page.$('#under'), confirm.getBoundingClientRect());
    await page.doubleClick(confirm);
    await page.request();
    expect(await page.sent()).to.deep.equal(['POST a']);
  });

  test('is not accepted by clicking on in one spot, or by Enter again and again', async () => {
    const page = await open(ASKS, { replies: { a: DONE } });
    await page.key('Enter', '#go');
    placeOver(page.$('#go'), (await dialogOf(page)).lastElementChild.getBoundingClientRect());
    for (let presses = 0; presses < 5; presses++) await page.key('Enter');
    for (let clicks = 0; clicks < 4; clicks++) {
      await page.click('#go');
      await dialogOf(page);
    }
    expect(await page.sent()).to.deep.equal([]);
    await page.click('.app-dialog button:last-child');
    await page.request();
  });
});
