import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  isSameOrigin,
  isScriptUrl,
  isUrl,
  resolveAction,
  withoutQuery,
} from '../../src/dom/urls.ts';
import { simulatedPage } from '../support/simulated-page.mjs';

test('a script URL is known however a browser would accept its spelling', () => {
  for (const url of ['javascript:go()', ' JavaScript:go()', 'java\nscript:go()', '\0javascript:']) {
    assert.equal(new URL(url).protocol, 'javascript:');
    assert.equal(isScriptUrl(url), true, url);
  }
  for (const url of ['/javascript:go()', 'javascript', '?to=javascript:', '', undefined]) {
    assert.equal(isScriptUrl(url), false, url);
  }
});

test('an action follows the base, and an empty one is the address of the page', () => {
  const { body } = simulatedPage('<base href="/admin/">');
  assert.equal(resolveAction(' posts/1 ', body).href, 'https://shop.example/admin/posts/1');
  for (const action of ['', '  ', null, undefined]) {
    assert.equal(resolveAction(action, body).href, 'https://shop.example/cart?step=2');
  }
});

test('an action that cannot be parsed is no URL', () => {
  const { body } = simulatedPage();
  assert.equal(resolveAction('https://[', body), null);
  assert.equal(isUrl('https://[', body), false);
  assert.equal(isUrl('/posts', body), true);
  assert.equal(isUrl('../posts', body), true);
  assert.equal(isUrl('/posts', simulatedPage('', 'about:blank').body), false);
});

test('an origin is the same only in scheme, host and port, and never when opaque', () => {
  const page = simulatedPage();
  assert.equal(isSameOrigin(new URL('https://shop.example:443/pay'), page), true);
  for (const url of [
    'http://shop.example',
    'https://shop.example:8443',
    'https://a.shop.example',
  ]) {
    assert.equal(isSameOrigin(new URL(url), page), false, url);
  }
  assert.equal(isSameOrigin(null, page), false);
  assert.equal(isSameOrigin(new URL('data:,a'), simulatedPage('', 'about:blank')), false);
});

test('dropping the query keeps the fragment', () => {
  assert.equal(withoutQuery('/posts?page=2#top'), '/posts#top');
  assert.equal(withoutQuery('/posts#top'), '/posts#top');
});
