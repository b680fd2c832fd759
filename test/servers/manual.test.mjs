// The code of docs/servers.md. A token's recipe stands in the example application that the other
// tests drive with its CSRF check on. A helper's is rendered and pressed here.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { inEachBrowser, serveSites } from '../support/drivers.mjs';
import { example } from '../support/manual.mjs';
import { html, line, Site } from '../support/site.js';
import { HELPERS } from './fixtures/helpers.mjs';

for (const [name, file] of Object.entries({
  'rails.erb': 'rails/app/views/layouts/application.html.erb',
  'django.html': 'django/templates/tasks.html',
  'laravel.blade.php': 'laravel/views/post.blade.php',
  'flask.html': 'flask/templates/post.html',
  'express.ejs': 'express/views/post.ejs',
  'express.js': 'express/server.mjs',
})) {
  test(`the manual's ${name} is what the example application runs`, () => {
    assert.ok(readFileSync(`examples/${file}`, 'utf8').includes(example(name).trim()));
  });
}

const origin = await serveSites();

const TEMPLATES = {
  rails: [
    'helper.erb',
    '/post _method=patch&TOKEN&post[title]=&commit=Save',
    '/post _method=delete&TOKEN',
  ],
  django: ['tags.html', '/tasks/ TOKEN', '/tasks/7/delete/ why=done&TOKEN'],
};

for (const [helper, [name, save, remove]] of Object.entries(TEMPLATES)) {
  const { render, call, token } = HELPERS[helper];
  const template = token + example(name) + call('app_button_forms');
  const [markup] = render([template], origin, { task: { id: 7 } });

  inEachBrowser(`the manual's ${name}`, (browser) => {
    async function requestOf(...selectors) {
      const site = new Site(origin);
      // The test server logs only what is under a site's own address.
      const body = html(markup.replaceAll('action="/', `action="${site.url('/')}`));
      await site.reply({ page: { quiet: true, body } });
      await browser.goto(site.url('page'));
      for (const selector of selectors) await browser.click(selector);
      return line(await site.request()).replace(/\w+token=[^&]+/g, 'TOKEN');
    }

    test('saves', async () => assert.equal(await requestOf('app-button button'), `POST ${save}`));

    test('deletes when that is confirmed', async () => {
      const request = await requestOf('app-button-to button', 'dialog button:last-child');
      assert.equal(request, `POST ${remove}`);
    });
  });
}
