// What each folder of src/ adds to the shipped script, found by its source map.
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { gzipped } from './bundle.mjs';

const SCRIPT = new URL('../dist/app-buttons.min.js', import.meta.url);

function folderOf(source = '') {
  return source.includes('node_modules') ? 'Lit' : /src\/([\w-]+\/)/.exec(source)?.[1];
}

/** For each folder, the gzipped bytes that the script loses when its code is cut out. Largest first. */
export function measureFolders() {
  const script = readFileSync(SCRIPT, 'utf8');
  const map = new SourceMap(JSON.parse(readFileSync(new URL(`${SCRIPT}.map`), 'utf8')));
  const characters = script.split('\n').flatMap((line, row) =>
    [...line, '\n'].map((character, column) => ({
      character,
      folder: folderOf(map.findEntry(row, column).originalSource),
    })),
  );
  const sizeWithout = (name) =>
    gzipped(characters.map(({ character, folder }) => (folder === name ? '' : character)).join(''));

  const whole = gzipped(script);
  const names = new Set(characters.map(({ folder }) => folder).filter(Boolean));
  return [...names]
    .map((name) => ({ name, bytes: whole - sizeWithout(name) }))
    .sort((a, b) => b.bytes - a.bytes);
}
