// The Rails helper beside Rails' own button_to, for seeded random calls.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inEachBrowser } from '../support/drivers.mjs';
import { useExample } from '../support/example-server.mjs';
import { run } from '../support/programs.mjs';

const CALLS = 200;
const CALLS_IN_BROWSERS = 20;

const calls = JSON.parse(
  run('ruby', ['test/servers/fixtures/press_calls.rb', CALLS], { maxBuffer: Infinity }),
);
const requestIn = (text) => JSON.parse(text.replace(/^Received /, ''));

test('with no script, the controller gets the same request', () => {
  assert.equal(calls.length, CALLS);
  for (const [seed, { theirs, ours }] of calls.entries()) {
    assert.deepEqual(requestIn(ours.received), requestIn(theirs.received), `seed ${seed}`);
  }
});

test('the page holds no word that button_to would not write, but for our own markup', () => {
  const words = (written) =>
    written
      .filter((text) => !/^(app-fallback-\w+|[\w-]{86})$/.test(text))
      .flatMap((text) => text.replace(/\\u\w{4}/g, ' ').match(/[\p{L}\d]+/gu) ?? []);
  const markup =
    'app button to params data fallback accept charset UTF 8 id form hidden value'.split(' ');
  // JSON keeps the key of an empty list, which has no field.
  const keys = 'a b user 7 é'.split(' ');

  for (const [seed, { theirs, ours }] of calls.entries()) {
    const allowed = new Set([...words(theirs.written), ...markup, ...keys]);
    const extra = words(ours.written).filter((word) => !allowed.has(word));
    assert.deepEqual(extra, [], `seed ${seed}: ${extra}`);
  }
});

inEachBrowser('the Rails helper beside button_to', (browser) => {
  const server = useExample('ruby', 'test/servers/fixtures/random_calls.rb');

  test('with the script, the controller gets the same request', async () => {
    for (const [seed, { theirs }] of calls.slice(0, CALLS_IN_BROWSERS).entries()) {
      await browser.goto(`${server.url}page?seed=${seed}`);
      assert.ok(await browser.run(() => !!customElements.get('app-button-to')));
      await browser.click('#ours button');
      await browser.waitForText('Received');
      const received = await browser.run(() => document.body.textContent);
      assert.deepEqual(requestIn(received), requestIn(theirs.received), `seed ${seed}`);
    }
  });
});
