import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

/** The files that a page loads by a tag or an import map. The others are for bundlers. */
const FOR_PAGES = /^app-buttons\.(.*js|css)$/;

/** Writes the value for each file's `integrity` attribute. */
export function writeIntegrity() {
  const hashOf = (file) =>
    createHash('sha384')
      .update(readFileSync(`dist/${file}`))
      .digest('base64');
  const files = readdirSync('dist').filter((file) => FOR_PAGES.test(file));
  const hashes = Object.fromEntries(files.sort().map((file) => [file, `sha384-${hashOf(file)}`]));
  writeFileSync('dist/integrity.json', `${JSON.stringify(hashes, null, 2)}\n`);
}
