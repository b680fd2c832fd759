import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { inEachBrowser } from '../support/drivers.mjs';
import { useExample } from '../support/example-server.mjs';
import { asText, paramsWithRows } from '../support/params.js';

inEachBrowser('Rails', (browser) => {
  const server = useExample('ruby', 'examples/rails/server.rb');

  async function press(selector, text, prepare) {
    await browser.goto(server.url);
    if (prepare) await browser.run(prepare);
    await browser.click(selector);
    await browser.waitForText(text);
  }

  test('takes a DELETE from inside a PATCH form that is invalid', async () => {
    await press(
      '#ruby',
      'DELETE /tags/ruby {}',
      () => (document.querySelector('#post_title').value = ''),
    );
    assert.doesNotMatch(await browser.text('form'), /ruby/);
  });

  test("takes the PATCH of the form builder's submit", () =>
    press('#save', 'PATCH /post {"post":{"title":"Hello"},"commit":"Save"}'));

  test('takes formaction with formmethod="delete"', () =>
    press('#elsewhere', 'DELETE /tags/rails {"post":{"title":"Hello"}}'));

  test("refuses that with the form's own token, so per-form tokens are on", () =>
    press('#elsewhere', 'Refused', () => document.querySelector('[name=csrf-token]').remove()));

  test('takes formmethod="delete" alone', () => press('#clear', 'DELETE /post {'));

  test('parses nested params back to their shape', () =>
    press(
      '#order',
      'POST /orders {"rows":[{"a":"1","b":"2"},{"a":"3","b":"4"}],"on":"false","n":"0","x":"","s":"Zoë & 李"}',
    ));

  test('parses random params, rows too, back to their shape', async () => {
    const roundTrip = fc.asyncProperty(paramsWithRows, async (params) => {
      await browser.goto(server.url);
      await browser.run(
        (json) => document.querySelector('#order').setAttribute('params', json),
        JSON.stringify(params),
      );
      await browser.click('#order');
      await browser.waitForText('POST /orders');
      const body = await browser.run(() => document.body.textContent);
      assert.deepEqual(JSON.parse(body.replace('POST /orders', '')), asText(params));
    });
    await fc.assert(roundTrip, { seed: 20261220, numRuns: 20, endOnFailure: true });
  });

  test('refuses a request whose token is withheld', () =>
    press('#order', 'Refused', () => (document.querySelector('#order').csrf = false)));
});
