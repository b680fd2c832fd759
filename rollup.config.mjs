import { readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild from 'rollup-plugin-esbuild';
import { minify as terser } from 'terser';
import { bundleStyles } from './scripts/styles.mjs';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
// Without a byte-order mark, a browser reads a script in the encoding of its page.
const banner = `\ufeff/*! app-buttons ${version} | Lit: Copyright 2017 Google LLC, BSD-3-Clause */`;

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
    const source = await bundleStyles('src/styles/linked.css', 'linked');
    this.emitFile({ type: 'asset', fileName: 'app-buttons.css', source });
  },
};

const compile = (development, exportConditions = []) => [
  styles,
  esbuild({ target: 'es2022', define: { DEVELOPMENT: String(development) } }),
  nodeResolve({ exportConditions }),
];

const modules = (dir, development) => ({
  input: ['src/index.ts', 'src/elements.ts'],
  external: ['lit'],
  plugins: compile(development),
  output: { dir, sourcemap: true, chunkFileNames: 'shared.js' },
});

// `lit` also loads lit-html, which only registers itself and which we never call.
const treeshake = { moduleSideEffects: (id) => !id.includes('node_modules') };

const script = (file, development, plugins) => ({
  input: 'src/script.ts',
  treeshake,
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
      format: { ascii_only: true, comments: false, preamble: banner },
    }),
};

/** One module with Lit inside, for import maps. */
const selfContainedModule = {
  input: 'src/index.ts',
  treeshake,
  plugins: [...compile(false), minify],
  output: { file: 'dist/app-buttons.module.js', sourcemap: true },
};

const commonJsTypes = {
  name: 'common-js-types',
  buildEnd() {
    for (const name of ['index', 'elements']) {
      const source = `export * from '../types/${name}.js';\n`;
      this.emitFile({ type: 'asset', fileName: `${name}.d.cts`, source });
    }
  },
};

/** Jest cannot load ES modules by default. Lit comes only as those, so it goes inside. */
const commonJs = {
  input: ['src/index.ts', 'src/elements.ts'],
  treeshake,
  plugins: [...compile(false, ['node']), commonJsTypes],
  output: {
    dir: 'dist/commonjs',
    format: 'cjs',
    entryFileNames: '[name].cjs',
    chunkFileNames: 'shared.cjs',
    banner,
  },
};

export default [
  modules('dist', false),
  modules('dist/development', true),
  script('dist/app-buttons.min.js', false, [minify, stylesheet]),
  script('dist/app-buttons.dev.js', true, []),
  selfContainedModule,
  commonJs,
];
