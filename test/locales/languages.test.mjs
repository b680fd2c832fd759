import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import '../support/source-loader.mjs';

const { LANGUAGES } = await import('../../src/locales/languages.ts');
const { pageLabel } = await import('../../src/dom/labels.ts');

const [, declared] = /interface Labels \{(.*?)\n\}/s.exec(
  readFileSync('src/dom/settings.ts', 'utf8'),
);
const NAMES = declared.match(/(?<=^ {2})\w+(?=\?:)/gm);

test('the promised languages are there', () => {
  const promised = [
    'ar',
    'de',
    'es',
    'fr',
    'it',
    'ja',
    'ko',
    'nl',
    'pl',
    'pt',
    'pt-pt',
    'zh',
    'zh-hant',
  ];
  assert.deepEqual(Object.keys(LANGUAGES), promised);
});

test('every language has every label, each in words of its own', () => {
  for (const [tag, labels] of Object.entries(LANGUAGES)) {
    assert.deepEqual(Object.keys(labels).sort(), NAMES.toSorted(), tag);
    const texts = NAMES.flatMap((name) => [labels[name].trim(), pageLabel(null, name)]);
    assert.equal(new Set(texts.filter(Boolean)).size, NAMES.length * 2, tag);
  }
});
