import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serveSites } from '../support/drivers.mjs';
import { html, Site } from '../support/site.js';
import { Reader } from './reader.mjs';

test('Orca reads once that a second press was not sent', async (context) => {
  const reader = new Reader();
  context.after(() => reader.stop());
  const [origin] = await Promise.all([serveSites(), reader.start()]);
  const site = new Site(origin);
  // The clock stands still, as after two seconds a question would come in place of the notice.
  const body = html(
    `<h1>Groceries</h1><form data-app-guard onsubmit="fetch('a', { method: 'post' }); return false">
    <button>Tea</button> <button>Jam</button></form><button>End</button><script>performance.now = () => 0</script>`,
    { load: ['app-buttons.guard.min.js'] },
  );
  await site.reply({ page: { body, quiet: true }, a: { status: 204, hold: true } });
  await reader.page.goto(site.url('page'));
  await reader.page.bringToFront();
  await reader.hear(/Groceries/);

  const heard = [];
  for (const [key, words] of [
    ['Tab', /^Tea/],
    ['Return', /Loading/],
    ['Tab', /^Jam/],
    ['Return', /Not sent/],
    ['Tab', /^End/],
  ]) {
    await reader.press(key);
    heard.push(...(await reader.hear(words)));
  }
  assert.deepEqual(
    heard.filter((words) => /Not sent/.test(words)),
    ['Not sent, as the last request is still under way.'],
  );
  assert.equal((await site.state()).log.length, 1);
});
