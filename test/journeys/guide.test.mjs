// Builds the guide's page from its own samples, step by step, and checks what it says of each.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { inEachBrowser, listen } from '../support/drivers.mjs';
import { until } from '../support/site.js';

const samples = [...readFileSync('docs/guide.md', 'utf8').matchAll(/^```\w+\n([^]*?)\n```$/gm)].map(
  ([, sample]) => sample,
);
const [firstPage, form, saveRequest, metas, deleteButton, deleteRequest, theme] = samples;

const putBefore = (page, tag, markup) => page.replace(tag, () => markup + tag);
const withForm = putBefore(firstPage, '</body>', form);
const withDelete = putBefore(putBefore(withForm, '</head>', metas), '</form>', deleteButton);
const withTheme = putBefore(withDelete, '</head>', `<style>${theme}</style>`);

/** Serves the page, and notes each POST as the guide prints one. A 204 leaves the page in place. */
async function visit(browser, page) {
  const received = [];
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') {
      received.push([`POST ${request.url}`, ...(await text(request)).split('&')].join('\n'));
      response.writeHead(204).end();
    } else if (request.url === '/app-buttons.min.js') {
      response.writeHead(200, { 'content-type': 'text/javascript' });
      response.end(readFileSync('dist/app-buttons.min.js'));
    } else {
      response.writeHead(200, { 'content-type': 'text/html' });
      response.end(request.url === '/' ? page : `This is ${request.url}`);
    }
  });
  await browser.goto(`${await listen(server)}/`);
  return received;
}

test('every sample of the guide is used here', () => assert.equal(samples.length, 7));

inEachBrowser('the guide', (browser) => {
  test('starts with a link', async () => {
    await visit(browser, firstPage);
    await browser.click('a.app-button');
    await browser.waitForText('This is /projects');
  });

  test('sends its form once, and the delete only when it is confirmed', async () => {
    const received = await visit(browser, withDelete);
    await browser.click('form app-button');
    await browser.waitFor(() => !!document.querySelector('form [data-busy]'));
    await browser.click('form app-button');

    await browser.click('app-button-to');
    assert.equal(await browser.text('dialog p'), 'Delete this project?');
    await browser.click('dialog button');
    await browser.waitFor(() => !document.querySelector('dialog'));
    await browser.click('app-button-to');
    await browser.click('dialog button:last-child');

    await until(() => received.length >= 2);
    assert.deepEqual(received, [saveRequest, deleteRequest]);
  });

  test('takes its theme', async () => {
    await visit(browser, withTheme);
    // Over a button, the pointer would shade it.
    await browser.click('input');
    await browser.waitFor(
      (expected) =>
        [...document.querySelectorAll('form button')]
          .map((button) => getComputedStyle(button))
          .map((style) => `${style.backgroundColor} ${style.borderTopLeftRadius}`)
          .join() === expected,
      'rgb(11, 107, 98) 20px,rgb(180, 68, 14) 20px',
    );
  });
});
