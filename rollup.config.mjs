import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild from 'rollup-plugin-esbuild';
import { minify as terser } from 'terser';
import { bundleStyles } from './scripts/styles.mjs';

const { version, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
// Without a byte-order mark, a browser reads a script in the encoding of its page.
const bannerWith = (notice) => `\ufeff/*! app-buttons ${version}${notice} */`;
const banner = ({ moduleIds }) =>
  bannerWith(
    moduleIds.some((id) => id.includes('/@lit/'))
      ? ' | Lit: Copyright 2017 Google LLC, BSD-3-Clause'
      : '',
  );

const styles = {
  name: 'styles',
  async load(id) {
    if (!id.endsWith('.css')) return null;
    const code = `export default ${JSON.stringify(await bundleStyles(id, 'script'))};`;
    return { code, map: { mappings: '' } };
  },
};

const stylesheet = {
  name: 'stylesheet',
  async buildEnd() {
    const source = `/*! app-buttons ${version} */${await bundleStyles('src/entries/linked.css', 'linked')}`;
    this.emitFile({ type: 'asset', fileName: 'app-buttons.css', source });
  },
};

const compile = (development, exportConditions = []) => [
  styles,
  esbuild({ target: 'es2022', define: { DEVELOPMENT: String(development) } }),
  nodeResolve({ exportConditions }),
];

/** The source of each entry in the `exports` of package.json that holds code. */
const ENTRIES = Object.fromEntries(
  Object.values(exports)
    .flatMap((entry) => (entry.default ? basename(entry.default, '.js') : []))
    .map((name) => [name, `src/entries/${name}.ts`]),
);

/** What entries have in common goes in chunks, so that each brings only what it uses, and once. */
const chunks = (extension) => ({
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `chunks/[name].${extension}`,
  hoistTransitiveImports: false,
});

const modules = (dir, development) => ({
  input: ENTRIES,
  external: ['@lit/reactive-element'],
  plugins: compile(development),
  output: { dir, sourcemap: true, ...chunks('js') },
});

const script = (input, file, development, plugins) => ({
  input,
  plugins: [...compile(development), ...plugins],
  output: { file, format: 'iife', sourcemap: true, banner },
});

const minify = {
  name: 'terser',
  renderChunk: (code, chunk, { format }) =>
    terser(code, {
      ecma: 2022,
      module: format === 'es',
      sourceMap: { asObject: true },
      // ASCII survives being pasted into a page or joined with other scripts.
      format: { ascii_only: true, comments: false, preamble: banner(chunk) },
    }),
};

/** One module with Lit inside, for import maps. */
const selfContainedModule = {
  input: 'src/entries/index.ts',
  plugins: [...compile(false), minify],
  output: { file: 'dist/app-buttons.module.js', sourcemap: true },
};

const commonJsTypes = {
  name: 'common-js-types',
  buildEnd() {
    for (const [name, path] of Object.entries(ENTRIES)) {
      const source = `export * from '${path.replace(/^src(.*)ts$/, '../types$1js')}';\n`;
      this.emitFile({ type: 'asset', fileName: `${name}.d.cts`, source });
    }
  },
};

/** Jest cannot load ES modules by default. Lit comes only as those, so it goes inside. */
const commonJs = {
  input: ENTRIES,
  plugins: [...compile(false, ['node']), commonJsTypes],
  output: { dir: 'dist/commonjs', format: 'cjs', banner, ...chunks('cjs') },
};

export default [
  modules('dist', false),
  modules('dist/development', true),
  script('src/entries/script.ts', 'dist/app-buttons.min.js', false, [minify, stylesheet]),
  script('src/entries/core-script.ts', 'dist/app-buttons.core.min.js', false, [minify]),
  script('src/entries/guard-script.ts', 'dist/app-buttons.guard.min.js', false, [minify]),
  script('src/entries/locales-script.ts', 'dist/app-buttons.locales.min.js', false, [minify]),
  script('src/entries/script.ts', 'dist/app-buttons.dev.js', true, []),
  selfContainedModule,
  commonJs,
];
