// Sorts the test files into suites. A file's name says how it runs, so none needs to be listed.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** Folders whose `.test.mjs` files are a suite of their own, as they need other programs or minutes. */
const OWN_FOLDERS = ['workshop', 'servers', 'package', 'frameworks', 'floor', 'speech'];

export const SUITES = ['source', 'browser', 'journeys', ...OWN_FOLDERS];

const LOOKS_LIKE_TEST = /[._-](test|spec|unit)s?\.[cm]?[jt]sx?$/;

/** `path` starts at the test folder. */
function suiteOf(path) {
  const [folder] = path.split('/');
  if (path.endsWith('.unit.mjs')) return 'source';
  if (path.endsWith('.test.js')) return 'browser';
  if (path.endsWith('.test.mjs')) return OWN_FOLDERS.includes(folder) ? folder : 'journeys';
}

function filesIn(root, folder = '') {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === 'node_modules') return [];
    return entry.isDirectory() ? filesIn(root, `${folder}${entry.name}/`) : folder + entry.name;
  });
}

/** Each test file as `{ file, suite }`. Throws for one that is named so that no suite would run it. */
export function findTests(root = 'test') {
  // An application that a test installs has a manifest, and may have tests for its own runner.
  const isOfApplication = (path) => existsSync(join(root, path, '../package.json'));

  return filesIn(root)
    .sort()
    .flatMap((path) => {
      const [file, suite] = [`${root}/${path}`, suiteOf(path)];
      if (!suite && LOOKS_LIKE_TEST.test(path) && !isOfApplication(path)) {
        throw new Error(`No suite runs ${file}. End its name in .unit.mjs, .test.js or .test.mjs.`);
      }
      return suite ? { file, suite } : [];
    });
}

/** The arguments with which Node runs a test file that is not for the browser's runner. */
export function nodeArguments(file) {
  const loader = file.endsWith('.unit.mjs') ? ['--import=./test/support/source-loader.mjs'] : [];
  return [...loader, '--test', '--test-reporter=spec', '--test-reporter-destination=stdout'];
}
