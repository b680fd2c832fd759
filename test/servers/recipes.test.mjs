// The recipes of docs/servers.md, against each framework with its CSRF check on.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inEachBrowser } from '../support/drivers.mjs';
import { useExample } from '../support/example-server.mjs';
import { installPackages, pythonWith } from '../support/programs.mjs';

installPackages('examples/express');

const WITH_VERBS = {
  '#save': 'PATCH /posts/1 {"title":"Hello"}',
  '#delete': 'DELETE /posts/1 {"title":"Hello"}',
  '#remove': 'DELETE /tags/7 {"why":{"age":"3"}}',
};

const SERVERS = {
  Laravel: {
    start: ['php', 'examples/laravel/server.php'],
    answers: WITH_VERBS,
    refusal: '419 Page Expired',
  },
  'Flask-WTF': {
    start: [pythonWith('flask_wtf'), 'examples/flask/server.py'],
    answers: {
      '#save': 'POST /posts/1 {"title":"Hello"}',
      '#remove': 'POST /tags/7/delete {"why":"old"}',
    },
    refusal: 'The CSRF token is missing',
    field: 'csrf_token',
  },
  Express: {
    start: [process.execPath, 'examples/express/server.mjs'],
    answers: WITH_VERBS,
    refusal: 'invalid csrf token',
    field: '_csrf',
  },
};

function moveTokenToMetas(field) {
  const input = document.querySelector('app-form-host > input');
  const metas = { 'csrf-token': input.value, ...(field && { 'csrf-param': field }) };
  for (const [name, content] of Object.entries(metas)) {
    document.head.append(Object.assign(document.createElement('meta'), { name, content }));
  }
  input.remove();
}

for (const [name, { start, answers, refusal, field }] of Object.entries(SERVERS)) {
  inEachBrowser(name, (browser) => {
    const server = useExample(...start);

    async function press(selector, answer, prepare, ...values) {
      await browser.goto(server.url);
      if (prepare) await browser.run(prepare, ...values);
      await browser.click(selector);
      // Firefox can call a text document complete before it has a body.
      const text = await browser.waitFor(
        () =>
          location.pathname !== '/' &&
          document.readyState === 'complete' &&
          document.body?.innerText,
      );
      assert.ok(text.includes(answer), `The server answered: ${text}`);
    }

    for (const [selector, answer] of Object.entries(answers)) {
      test(`takes ${answer}`, () => press(selector, answer));
    }

    test('takes the token of the metas', () =>
      press('#remove', answers['#remove'], moveTokenToMetas, field ?? ''));

    test('refuses a request whose token is withheld', () =>
      press('#remove', refusal, () => (document.querySelector('#remove').csrf = false)));
  });
}
