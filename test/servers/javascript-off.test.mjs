// The Rails and Django examples in a browser with JavaScript turned off, and under Capybara.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { browsers, launch } from '../support/drivers.mjs';
import { useExample } from '../support/example-server.mjs';
import { pythonWith, run } from '../support/programs.mjs';

// Only Chromium can still be driven with JavaScript off.
describe('with JavaScript off', { skip: !browsers.chromium }, () => {
  const rails = useExample('ruby', 'examples/rails/server.rb');
  const django = useExample(pythonWith('django'), 'examples/django/server.py');
  let browser, page;
  before(async () => {
    browser = await launch('chromium');
    page = await browser.newPage();
    await page.setJavaScriptEnabled(false);
  });
  after(() => browser.close());

  async function press(selector) {
    assert.equal(await page.$('app-button:defined'), null);
    await Promise.all([page.waitForNavigation(), page.click(selector)]);
  }
  const texts = (selector) => page.$$eval(selector, (all) => all.map((each) => each.innerText));

  for (const [selector, answer] of Object.entries({
    '#ruby': 'DELETE /tags/ruby {}',
    '#save': 'PATCH /post {"post":{"title":"Hello"},"commit":"Save"}',
    '#elsewhere': 'DELETE /tags/rails {"post":{"title":"Hello"}}',
    '#clear': 'DELETE /post {"post":{"title":"Hello"}}',
    '#order':
      'POST /orders {"rows":[{"a":"1","b":"2"},{"a":"3","b":"4"}],"on":"false","n":"0","x":"","s":"Zoë & 李"}',
    '#send': 'PATCH /comment {"comment":{"text":"Nice"},"commit":"Send"}',
    '#discard': 'DELETE /comment {"comment":{"text":"Nice"}}',
    '#spam': 'DELETE /comment {"why":"spam","comment":{"text":"Nice"}}',
    '#withdraw': 'DELETE /comment {"why":"old"}',
  })) {
    test(`Rails takes ${answer}`, async () => {
      await page.goto(rails.url);
      await press(selector);
      assert.deepEqual(await texts('[role=status], pre'), [answer]);
    });
  }

  test('a link of the Rails helper is followed', async () => {
    await page.goto(rails.url);
    await press('#reload');
    assert.equal(page.url(), `${rails.url}?fresh=1`);
  });

  test('Django takes a button-to from inside a form that is invalid, and that form', async () => {
    await page.goto(django.url);
    await press('app-button-to');
    assert.deepEqual(await texts('li > span'), ['Review', 'Ship']);
    await page.type('[name=title]', 'Rest');
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    assert.deepEqual(await texts('li > span'), ['Review', 'Ship', 'Rest']);
  });
});

test("the Rails example passes under Capybara's rack_test", () => {
  assert.match(
    run('ruby', ['examples/rails/test/buttons_test.rb']),
    /6 runs, \d+ assertions, 0 failures, 0 errors, 0 skips/,
  );
});
