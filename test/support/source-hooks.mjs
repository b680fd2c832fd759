// The module hooks of source-loader.mjs, which Node runs in a thread of their own.
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { transform } from 'esbuild';

const tsconfigRaw = await readFile(new URL('../../tsconfig.json', import.meta.url), 'utf8');

/** TypeScript names a neighbour by the file that it would compile to. */
export function resolve(specifier, context, next) {
  const isNeighbour = context.parentURL?.endsWith('.ts') && specifier.startsWith('.');
  return next(isNeighbour ? specifier.replace(/\.js$/, '.ts') : specifier, context);
}

const moduleOf = (source) => ({ format: 'module', source, shortCircuit: true });

export async function load(url, context, next) {
  // Styles are for the tests in real browsers.
  if (url.endsWith('.css')) return moduleOf(`export default '';`);
  if (!url.endsWith('.ts')) return next(url, context);

  const sourcefile = fileURLToPath(url);
  const { code } = await transform(await readFile(sourcefile, 'utf8'), {
    loader: 'ts',
    target: 'es2022',
    define: { DEVELOPMENT: 'false' },
    sourcemap: 'inline',
    sourcefile,
    tsconfigRaw,
  });
  return moduleOf(code);
}
