// Prints the script's size, and fails if that has jumped, as when a dependency is bundled by accident.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const FILE = 'dist/app-buttons.min.js';
/** About 10% above the size. Move it when the size changes for a good reason. */
const ALARM = 32_000;

const size = gzipSync(readFileSync(FILE), { level: 9 }).length;
console.log(`${FILE}: ${size} bytes gzipped (alarm at ${ALARM})`);
if (size > ALARM) {
  console.error('It has grown past the alarm. Look for what came in by accident.');
  process.exitCode = 1;
}
