import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';

const pages = readdirSync('docs')
  .filter((file) => file.endsWith('.md'))
  .map((file) => readFileSync(`docs/${file}`, 'utf8'));

/** The code that the manual shows under `<!-- example: name -->`. */
export function example(name) {
  const marker = `<!-- example: ${name} -->`;
  const page = pages.find((text) => text.includes(marker));
  assert.ok(page, `No page of the manual has ${marker}`);
  return /^\s*```\w+\n([^]*?\n)```/.exec(page.split(marker)[1])[1];
}

/** The first code of a language, on the page that has the named example. */
export function firstBeside(name, language) {
  const page = pages.find((text) => text.includes(`<!-- example: ${name} -->`));
  return page.split(`\`\`\`${language}\n`)[1].split(/^```/m)[0];
}
