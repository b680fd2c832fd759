import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { describe, test } from 'node:test';
import { inEachBrowser } from '../support/drivers.mjs';
import { useExample } from '../support/example-server.mjs';

// Debian's Django is installed for the system's Python, which may not be the first on PATH.
const python = ['python3', '/usr/bin/python3'].find(
  (name) => spawnSync(name, ['-c', 'import django']).status === 0,
);
assert.ok(python, 'No Python with Django was found. Install python3-django.');

inEachBrowser('Django', (browser) => {
  const server = useExample(python, 'examples/django/server.py');
  const tasks = () =>
    browser.run(() => [...document.querySelectorAll('li > span')].map((task) => task.textContent));

  test('refuses a request whose token is withheld', async () => {
    await browser.goto(server.url);
    await browser.run(() => (document.querySelector('app-button-to').csrf = false));
    await browser.click('app-button-to');
    await browser.waitForText('CSRF verification failed');
  });

  test("takes the host's token, from inside a form that is invalid", async () => {
    await browser.goto(server.url);
    await browser.click('app-button-to');
    await browser.waitForText('Tasks: 2');
    assert.deepEqual(await tasks(), ['Review', 'Ship']);
  });

  test("takes the cookie's token", async () => {
    await browser.goto(`${server.url}?cookie`);
    assert.equal(
      await browser.run(() => document.querySelectorAll('app-form-host input').length),
      0,
    );
    await browser.click('app-button-to');
    await browser.waitForText('Tasks: 1');
    assert.deepEqual(await tasks(), ['Ship']);
  });

  test('takes the form around the buttons on Enter', async () => {
    await browser.goto(server.url);
    await browser.click('[name=title]');
    await browser.key('x');
    await browser.key('Enter');
    await browser.waitForText('Tasks: 2');
    assert.deepEqual(await tasks(), ['Ship', 'x']);
  });

  describe('with an HttpOnly cookie and no token in a host', () => {
    const strict = useExample(python, 'test/servers/fixtures/django_http_only.py');

    for (const [title, markup] of Object.entries({
      'a csrf-token meta': '<meta name="csrf-token" content="TOKEN">',
      "a host's other token": `<app-form-host><input type="hidden" name="invite_token" value="1"></app-form-host>`,
    })) {
      test(`takes the tag's token beside ${title}`, async () => {
        // Cookies know no ports, so this name keeps the other server's readable cookie away.
        await browser.goto(`${strict.url.replace('127.0.0.1', 'localhost')}?cookie`);
        assert.equal(await browser.run(() => document.cookie), '');
        await browser.run((markup) => {
          const { value } = document.querySelector('[name=csrfmiddlewaretoken]');
          document.body.insertAdjacentHTML('afterbegin', markup.replace('TOKEN', value));
        }, markup);
        const { length } = await tasks();
        await browser.click('app-button-to');
        await browser.waitForText(`Tasks: ${length - 1}`);
      });
    }
  });
});
