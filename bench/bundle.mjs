import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

export const gzipped = (text) => gzipSync(text, { level: 9 }).length;

/** Every contender goes through this one bundler and minifier, and keeps no licence comment. */
export async function bundle(modules) {
  const { outputFiles } = await build({
    stdin: {
      contents: modules.map((module) => `import '${module}';`).join(''),
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    minify: true,
    legalComments: 'none',
    write: false,
    outdir: 'out',
  });
  const output = (extension) =>
    outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  return { js: output('.js'), css: output('.css') };
}
