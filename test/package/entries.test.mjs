// What each entry holds, in each of the forms that the package gives it.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { INTEGRATIONS } from '../support/add-ons.js';
import { run } from '../support/programs.mjs';

const { exports, version } = JSON.parse(readFileSync('package.json', 'utf8'));
const ENTRIES = Object.keys(exports)
  .filter((path) => exports[path].default)
  .map((path) => path.slice(1));
const CONDITIONS = [[], ['development']];

function bundle(entries, conditions = []) {
  const contents = entries.map((entry) => `import 'app-buttons${entry}';`).join('');
  const options = { bundle: true, minify: true, write: false, metafile: true, conditions };
  const { metafile, outputFiles } = buildSync({ stdin: { contents, resolveDir: '.' }, ...options });
  return { code: outputFiles[0].text, files: Object.keys(metafile.inputs) };
}

/** The files that a bundle has code from, by the source maps. */
function sourcesOf(entries, conditions) {
  return bundle(entries, conditions).files.flatMap((file) => {
    if (!file.startsWith('dist/')) return file;
    const { sources } = JSON.parse(readFileSync(`${file}.map`, 'utf8'));
    return sources.map((path) => join(dirname(file), path));
  });
}

/** A part is known by the name of its main file, as an add-on may borrow a helper from another's folder. */
function partsOf(entries, conditions) {
  const nameOf = (path) => (/node_modules\/@?lit/.test(path) ? 'lit' : basename(path, '.ts'));
  return new Set(sourcesOf(entries, conditions).map(nameOf));
}

const among = (parts, names) => names.filter((name) => parts.has(name));
const ELEMENTS = ['lit', 'app-button', 'app-button-to', 'app-form-host'];
const EXTRAS = ['menu', 'tooltip', 'locales', ...INTEGRATIONS];

test('the whole has all but the languages, and the core none of the add-ons', () => {
  const all = [...ELEMENTS, ...EXTRAS];
  assert.deepEqual(
    among(partsOf(['']), all),
    all.filter((name) => name !== 'locales'),
  );
  assert.deepEqual(among(partsOf(['/core']), all), ELEMENTS);
  for (const name of EXTRAS)
    assert.deepEqual(among(partsOf(['/core', `/${name}`]), EXTRAS), [name]);
});

test('the guard brings no Lit and no element, alone or with an add-on', () => {
  for (const conditions of CONDITIONS) {
    const isForeign = (path) =>
      /node_modules|src\/(button|confirm|menu|tooltip|locales|libraries)/.test(path);
    assert.deepEqual(sourcesOf(['/guard'], conditions).filter(isForeign), []);
    for (const name of [...INTEGRATIONS, 'locales']) {
      const parts = partsOf(['/guard', `/${name}`], conditions);
      assert.deepEqual(among(parts, ['submission', ...ELEMENTS, ...EXTRAS]), ['submission', name]);
    }
  }
  assert.doesNotMatch(
    readFileSync('dist/app-buttons.guard.min.js', 'utf8'),
    /reactiveElement|Google/,
  );
});

test('an add-on alone is less than half of the core, and the languages bring no guard', () => {
  const core = bundle(['/core']).code.length;
  for (const name of EXTRAS) {
    assert.ok(bundle([`/${name}`]).code.length < core / 2, name);
    assert.deepEqual(among(partsOf([`/${name}`]), ['lit']), [], name);
  }
  assert.deepEqual(among(partsOf(['/locales']), ['submission', 'dialog']), []);
});

test('the guard warns only under the development condition', () => {
  const warns = (conditions) =>
    /nothing stops a second press/.test(bundle(['/guard'], conditions).code);
  assert.deepEqual(CONDITIONS.map(warns), [false, true]);
});

test('each entry loads alone in Node, by import and by require(), with the same exports', () => {
  const ofElements = 'AppButton,AppButtonTo,AppFormHost,busyUntil,configure';
  const exported = {
    '': ofElements,
    '/core': ofElements,
    '/elements': ofElements,
    '/guard': 'busyUntil,configure',
  };
  for (const entry of ENTRIES) {
    const script = `import('app-buttons${entry}').then((imported) => {
      for (const each of [imported, require('app-buttons${entry}')]) console.log(Object.keys(each).sort().join());
    })`;
    const flags = ['--input-type=commonjs', '--no-experimental-require-module'];
    assert.equal(
      run(process.execPath, [...flags, '-e', script]),
      `${exported[entry] ?? ''}\n`.repeat(2),
      entry,
    );
  }
});

test('every file that the manifest exports is built', () => {
  const filesOf = (entry) =>
    typeof entry === 'string' ? entry : Object.values(entry).flatMap(filesOf);
  assert.deepEqual(
    filesOf(exports).filter((file) => !existsSync(file)),
    [],
  );
});

test("each script's banner tells the version, and the manual lists every script and entry", () => {
  const files = Object.keys(JSON.parse(readFileSync('dist/integrity.json', 'utf8')));
  for (const file of files) {
    assert.match(
      readFileSync(`dist/${file}`, 'utf8').slice(0, 60),
      RegExp(`/\\*! app-buttons ${version} `),
      file,
    );
  }
  const manual = readFileSync('docs/install.md', 'utf8');
  const names = [...files, ...ENTRIES.filter(Boolean).map((entry) => `${entry}\``)];
  assert.deepEqual(
    names.filter((name) => !manual.includes(name)),
    [],
  );
});
