import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { bundle } from './bundle.mjs';
import { CONTENDERS, PEERS } from './contenders.mjs';

const read = (path) => readFileSync(new URL(path, import.meta.url));
const gzipped = (text) => gzipSync(text, { level: 9 }).length;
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

/** Bytes after gzip -9. Our dialog and spinner cannot be left out, so we have no size for a button alone. */
export async function measureSizes() {
  return [
    {
      name: 'app-buttons, through the same bundler',
      whole: await bundledSize(CONTENDERS['app-button'].modules),
    },
    {
      name: 'app-buttons, the script as it is shipped',
      whole: gzipped(read('../dist/app-buttons.min.js')),
    },
    ...(await Promise.all(PEERS.map(peerSizes))),
  ];
}
