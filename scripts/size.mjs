// Prints the script's size beside its budget, and fails when the script grows.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const FILE = 'dist/app-buttons.min.js';
const BUDGET = 22_000;
// The script does not meet its budget: docs/performance.md says where the bytes are. This only keeps
// it from growing further, so lower it whenever the script shrinks.
const CEILING = 29_000;

const size = gzipSync(readFileSync(FILE), { level: 9 }).length;
const verdict = size > BUDGET ? `${size - BUDGET} over` : 'within';
console.log(`${FILE}: ${size} bytes gzipped, ${verdict} its budget of ${BUDGET}`);
if (size > CEILING) {
  console.error(`It has grown past the ceiling of ${CEILING} bytes.`);
  process.exitCode = 1;
}
