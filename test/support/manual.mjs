// The code blocks of the README and the manual, so that tests run the very text that users copy.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';

const PAGES = ['README.md', ...readdirSync('docs').map((file) => `docs/${file}`)];
const BLOCK = /^(?:<!-- example: (\S+) -->\s+)?```(\w+)\n([^]*?\n)```$/gm;

/** A block has a `name` if it stands under `<!-- example: name -->`. */
export const blocks = PAGES.filter((page) => page.endsWith('.md')).flatMap((page) => {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(BLOCK)].map(({ 1: name, 2: language, 3: code, index }) => {
    const line = text.slice(0, index).split('\n').length;
    return { page, line, name, language, code };
  });
});

function blockNamed(name) {
  const found = blocks.filter((block) => block.name === name);
  assert.equal(found.length, 1, `The manual must have one <!-- example: ${name} -->`);
  return found[0];
}

export const example = (name) => blockNamed(name).code;

/** The first code of a language, on the page that has the named example. */
export function firstBeside(name, language) {
  const { page } = blockNamed(name);
  return blocks.find((block) => block.page === page && block.language === language).code;
}
