// Fails when the script outgrows its budget.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const FILE = 'dist/app-buttons.min.js';
const BUDGET = 22_000;

const size = gzipSync(readFileSync(FILE), { level: 9 }).length;
console.log(`${FILE}: ${size} bytes gzipped, of a budget of ${BUDGET}`);
if (size > BUDGET) process.exitCode = 1;
