// Prints the sizes, and fails if one has jumped, as when a dependency is bundled by accident.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** Each alarm is about 10% above the size. Move it when the size changes for a good reason. */
const BUILDS = [
  { script: 'app-buttons.core.min.js', entry: 'app-buttons/core', alarm: 37_000 },
  { script: 'app-buttons.min.js', entry: 'app-buttons', alarm: 43_500 },
];

const sizeOf = (code) => gzipSync(code, { level: 9 }).length;

function bundled(entry) {
  const stdin = { contents: `import '${entry}'`, resolveDir: '.' };
  return buildSync({ stdin, bundle: true, minify: true, write: false }).outputFiles[0].contents;
}

function report(name, size, alarm, comparison = '') {
  console.log(`${name}: ${size} bytes gzipped${comparison} (alarm at ${alarm})`);
  if (size > alarm) {
    console.error('It has grown past the alarm. Look for what came in by accident.');
    process.exitCode = 1;
  }
}

for (const { script, entry, alarm } of BUILDS) {
  const [own, inBundle] = [readFileSync(`dist/${script}`), bundled(entry)].map(sizeOf);
  report(`dist/${script}`, own, alarm);
  report(
    `${entry} by esbuild`,
    inBundle,
    alarm,
    `, ${((100 * inBundle) / own).toFixed(1)}% of the script`,
  );
}
