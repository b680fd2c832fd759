// Prints the sizes, and fails if one has jumped, as when a dependency is bundled by accident.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

// Each alarm is about 10% above the size, in bytes gzipped. Move it when the size changes for a good
// reason. The development script has none.
const FILES = {
  'app-buttons.guard.min.js': 18_600,
  'app-buttons.core.min.js': 46_000,
  'app-buttons.min.js': 57_800,
  'app-buttons.module.js': 57_800,
  'app-buttons.locales.min.js': 3000,
  'app-buttons.css': 7400,
  'app-buttons.dev.js': Infinity,
};

/** What an application imports, as esbuild bundles it. An add-on counts with what it extends. */
const IMPORTS = {
  'app-buttons/guard': 18_800,
  'app-buttons/guard + app-buttons/turbo': 20_300,
  'app-buttons/guard + app-buttons/htmx': 25_200,
  'app-buttons/guard + app-buttons/unpoly': 21_900,
  'app-buttons/guard + app-buttons/ujs': 20_000,
  'app-buttons/guard + app-buttons/bootstrap': 18_900,
  'app-buttons/core': 47_000,
  'app-buttons/core + app-buttons/menu': 50_800,
  'app-buttons/core + app-buttons/tooltip': 49_100,
  'app-buttons/locales': 2900,
  'app-buttons/elements': 58_300,
  'app-buttons': 58_900,
};

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

function report(name, code, alarm) {
  const size = gzipSync(code, { level: 9 }).length;
  const limit = alarm < Infinity ? `  (alarm at ${alarm})` : '';
  console.log(`${name.padEnd(44)}${String(size).padStart(6)} bytes gzipped${limit}`);
  if (size > alarm) fail('It has grown past the alarm. Look for what came in by accident.');
}

function bundled(entries) {
  const stdin = {
    contents: entries.map((entry) => `import '${entry}';`).join(''),
    resolveDir: '.',
  };
  return buildSync({ stdin, bundle: true, minify: true, write: false }).outputFiles[0].contents;
}

const entriesOf = (imports) => imports.split(' + ');

for (const [file, alarm] of Object.entries(FILES)) {
  report(`dist/${file}`, readFileSync(`dist/${file}`), alarm);
}
for (const [imports, alarm] of Object.entries(IMPORTS)) {
  report(imports, bundled(entriesOf(imports)), alarm);
}

const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
const measured = [...Object.keys(FILES), ...Object.keys(IMPORTS).flatMap(entriesOf)];
const shipped = [
  ...Object.keys(read('dist/integrity.json')),
  ...Object.entries(read('package.json').exports)
    .filter(([, entry]) => entry.default)
    .map(([path]) => `app-buttons${path.slice(1)}`),
];
for (const name of shipped) if (!measured.includes(name)) fail(`${name} needs an alarm here.`);
