import { readFileSync } from 'node:fs';
import { bundle, gzipped } from './bundle.mjs';
import { CONTENDERS, PEERS } from './contenders.mjs';

const read = (path) => readFileSync(new URL(path, import.meta.url));
const bundledSize = async (modules) => gzipped((await bundle(modules)).js);

async function peerSizes(name) {
  const { modules, dialogAndSpinner, menuAndTooltip, package: folder } = CONTENDERS[name];
  const { version } = JSON.parse(read(`node_modules/${folder}/package.json`));
  return {
    name: `${name} ${version}`,
    button: await bundledSize(modules),
    withDialog: await bundledSize([...modules, ...dialogAndSpinner]),
    whole: await bundledSize([...modules, ...dialogAndSpinner, ...menuAndTooltip]),
  };
}

/** The modules that a page imports, and the script that holds the same, if there is one. */
const ENTRIES = [
  [['guard'], 'app-buttons.guard.min.js'],
  [['guard', 'turbo']],
  [['core'], 'app-buttons.core.min.js'],
  [['index'], 'app-buttons.min.js'],
  [['locales'], 'app-buttons.locales.min.js'],
];

async function entrySizes([modules, script]) {
  const names = modules.map((module) => `\`app-buttons/${module}\``.replace('/index', ''));
  return {
    name: names.join(' with '),
    shipped: script && gzipped(read(`../dist/${script}`)),
    bundled: await bundledSize(modules.map((module) => `../dist/${module}.js`)),
  };
}

/** Bytes after gzip -9. Our dialog and spinner cannot be left out, so we have no button alone. */
export async function measureSizes() {
  const ours = {
    name: 'app-buttons',
    withDialog: await bundledSize(['../dist/core.js']),
    whole: await bundledSize(['../dist/index.js']),
  };
  return {
    entries: await Promise.all(ENTRIES.map(entrySizes)),
    libraries: [ours, ...(await Promise.all(PEERS.map(peerSizes)))],
  };
}
