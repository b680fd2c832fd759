// The manual's tags for a CDN, served from a second origin under a policy that trusts only a nonce.
import assert from 'node:assert/strict';
import { createHash, randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { inEachBrowser, listen, serveSites } from '../support/drivers.mjs';
import { example } from '../support/manual.mjs';
import { line, Site } from '../support/site.js';

const HASHES = JSON.parse(readFileSync('dist/integrity.json', 'utf8'));
const NONCE = randomUUID();
const POLICY = `default-src 'none'; img-src data:; script-src 'nonce-${NONCE}'; style-src 'nonce-${NONCE}'`;

/** Serves the files with this text added to their ends. */
function serveFiles(addition) {
  const server = createServer((request, response) => {
    const file = request.url.slice(1);
    response.writeHead(200, {
      'content-type': file.endsWith('.css') ? 'text/css' : 'text/javascript',
      'access-control-allow-origin': '*',
    });
    response.end(readFileSync(`dist/${file}`, 'utf8') + addition);
  });
  return listen(server);
}

const [origin, cdn, changedCdn] = await Promise.all([
  serveSites(),
  serveFiles(''),
  serveFiles('\n'),
]);

/** The example, with its blanks filled in as a reader would. */
function tagsFor(host, nonce) {
  const tags = example('other-origin.html')
    .replace(/([\w.-]+)"\s+integrity="sha384-HASH/g, (text, file) =>
      text.replace('sha384-HASH', HASHES[file]),
    )
    .replaceAll('NONCE', nonce)
    .replaceAll('https://static.example.com', host);
  assert.doesNotMatch(tags, /https:|HASH/);
  return tags;
}

test('dist/integrity.json has the hash of each file that a page loads', () => {
  for (const name of [
    'min.js',
    'core.min.js',
    'guard.min.js',
    'locales.min.js',
    'dev.js',
    'module.js',
    'css',
  ]) {
    const file = `app-buttons.${name}`;
    const hash = createHash('sha384').update(readFileSync(`dist/${file}`));
    assert.equal(HASHES[file], `sha384-${hash.digest('base64')}`);
  }
});

inEachBrowser('from another origin', (browser) => {
  async function open(host, nonce) {
    const site = new Site(origin);
    const body = `<!doctype html><link rel="icon" href="data:,">
      <script nonce="${NONCE}">
        refused = [];
        addEventListener('error', (event) => refused.push(event.message ?? event.target.localName), true);
      </script>
      ${tagsFor(host, nonce)}
      <app-button-to action="a" method="delete" confirm="Sure?">Remove</app-button-to>`;
    const headers = { 'content-security-policy': POLICY };
    await site.reply({ page: { quiet: true, body, headers }, a: { status: 204 } });
    await browser.goto(site.url('page'));
    return site;
  }

  test('the script and the stylesheet load, and a button is styled, asks and sends', async () => {
    const site = await open(cdn, NONCE);
    await browser.click('app-button-to > button');
    const [rules, corner] = await browser.run(() => [
      document.styleSheets[0].cssRules.length,
      getComputedStyle(document.querySelector('app-button-to > button')).borderTopLeftRadius,
    ]);
    assert.ok(rules > 0);
    assert.ok(parseFloat(corner) > 0, corner);
    await browser.click('dialog button:last-of-type');
    assert.equal(line(await site.request()), 'POST a _method=delete');
    assert.deepEqual(await browser.run(() => window.refused), []);
  });

  for (const [title, host, nonce] of [
    ['files that have changed', changedCdn, NONCE],
    ['tags with another nonce', cdn, 'other'],
  ]) {
    test(`${title} are refused`, async () => {
      await open(host, nonce);
      await browser.waitFor(() => window.refused.sort().join() === 'link,script');
      assert.equal(await browser.run(() => !!window.AppButtons), false);
    });
  }
});
