import { readFileSync } from 'node:fs';
import { bundle, gzipped } from './bundle.mjs';
import { CONTENDERS, PEERS } from './contenders.mjs';

const read = (path) => readFileSync(new URL(path, import.meta.url));
const bundledSize = async (modules) => gzipped((await bundle(modules)).js);

async function peerSizes(name) {
  const { modules, dialogAndSpinner, package: folder } = CONTENDERS[name];
  const { version } = JSON.parse(read(`node_modules/${folder}/package.json`));
  return {
    name: `${name} ${version}`,
    button: await bundledSize(modules),
    whole: await bundledSize([...modules, ...dialogAndSpinner]),
  };
}

/** Our dialog and spinner cannot be left out, so we have no size for a button alone. */
async function ourSizes(name, script, entry) {
  const shipped = gzipped(read(`../dist/${script}`));
  const bundled = await bundledSize([`../dist/${entry}`]);
  return [
    { name: `${name}, the script as it is shipped`, whole: shipped },
    { name: `${name}, through the same bundler`, whole: bundled, ofScript: bundled / shipped },
  ];
}

/** Bytes after gzip -9. */
export async function measureSizes() {
  return [
    ...(await ourSizes('app-buttons/core', 'app-buttons.core.min.js', 'core.js')),
    ...(await ourSizes('app-buttons', 'app-buttons.min.js', 'index.js')),
    ...(await Promise.all(PEERS.map(peerSizes))),
  ];
}
