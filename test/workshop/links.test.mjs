import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs').map((name) => `docs/${name}`),
];

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^ *```[^]*?^ *```$/gm, '');

/** GitHub's rule: lower case, no punctuation, a dash for each space, and a number for a repeat. */
function anchorsOf(page) {
  const names = [...proseOf(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .replace(/\]\(.*?\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return names.map((name, index) => {
    const earlier = names.slice(0, index).filter((other) => other === name).length;
    return earlier ? `${name}-${earlier}` : name;
  });
}

function relativeLinksOf(page) {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\(([^)\s]+)|^\[[^\]]+\]: (\S+)/gm)]
    .map(([, inline, reference]) => inline ?? reference)
    .filter((link) => !/^[a-z]+:/.test(link));
}

function resolves(link, page) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), decodeURI(path)) : page;
  return (
    existsSync(target) && (!anchor || !target.endsWith('.md') || anchorsOf(target).includes(anchor))
  );
}

test('the link check finds links, and tells good ones from bad', () => {
  assert.ok(relativeLinksOf('docs/guide.md').includes('troubleshooting.md'));
  const links = ['#2-send-a-form', '../README.md', '#2-send', 'README.md'];
  assert.deepEqual(
    links.map((link) => resolves(link, 'docs/guide.md')),
    [true, true, false, false],
  );
});

test('every relative link and anchor in the manual resolves', () => {
  const broken = PAGES.filter((page) => page.endsWith('.md')).flatMap((page) =>
    relativeLinksOf(page)
      .filter((link) => !resolves(link, page))
      .map((link) => `${page}: ${link}`),
  );
  assert.deepEqual(broken, []);
});

test('every relative link of a packed page leads to a packed file', () => {
  const { files } = JSON.parse(readFileSync('package.json', 'utf8'));
  const isPacked = (path) =>
    ['README.md', ...files].some((packed) => `${path}/`.startsWith(`${packed}/`));
  const broken = PAGES.filter((page) => page.endsWith('.md') && isPacked(page)).flatMap((page) =>
    relativeLinksOf(page)
      .filter((link) => !link.startsWith('#') && !isPacked(join(dirname(page), link.split('#')[0])))
      .map((link) => `${page}: ${link}`),
  );
  assert.deepEqual(broken, []);
});
