import { readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { walk } from 'estree-walker';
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

const compile = (development) => [
  styles,
  esbuild({ target: 'es2022', define: { DEVELOPMENT: String(development) } }),
  nodeResolve(),
];

const modules = (dir, development) => ({
  input: ['src/index.ts', 'src/elements.ts'],
  external: ['lit'],
  plugins: compile(development),
  output: { dir, sourcemap: true, chunkFileNames: 'shared.js' },
});

const script = (file, development, plugins) => ({
  input: 'src/script.ts',
  // `lit` also loads lit-html, which only registers itself and which we never call.
  treeshake: { moduleSideEffects: (id) => !id.includes('node_modules') },
  plugins: [...compile(development), ...plugins],
  output: { file, format: 'iife', sourcemap: true, banner },
});

// Lit's support for `static styles` serves shadow roots alone, and these elements have none.
const withoutShadowStyles = {
  name: 'without-shadow-styles',
  load: (id) =>
    /reactive-element[\\/]css-tag\.js$/.test(id)
      ? 'export const getCompatibleStyle = (style) => style, adoptStyles = () => {}, ' +
        'css = null, unsafeCSS = null, CSSResult = null, supportsAdoptingStyleSheets = true;'
      : null,
};

/** Property names that no page, browser or other library uses, and that can therefore be shortened. */
const INTERNAL_NAMES =
  `blocks copyContext detach field fields forwards hostFields hosts listen madeHost
  onBrowserSubmit onPress overrides own owners page param restoreLabel sameOrigin undoStart`.split(
    /\s+/,
  );

const LETTERS = 'etnroisaculdpfhmbgvywxkjqzETNROISACULDPFHMBGVYWXKJQZ$_';

/** Two-letter names that start with one of a few letters repeat more, and so compress better. */
function shortName(index) {
  const beyond = index - LETTERS.length;
  return beyond < 0 ? LETTERS[index] : LETTERS[beyond % 8] + shortName(beyond >> 3);
}

const MINIFY = {
  sourceMap: { asObject: true },
  ecma: 2022,
  compress: { passes: 3, keep_fargs: false, hoist_funs: true, unsafe: true, unsafe_arrows: true },
  mangle: {
    nth_identifier: { get: shortName },
    properties: { builtins: true, regex: new RegExp(`^(${INTERNAL_NAMES.join('|')})$`) },
  },
  // ASCII survives being pasted into a page or joined with other scripts.
  format: { ascii_only: true, comments: false, preamble: banner },
};

/** Terser joins declarations of one kind only. The padding keeps the source map's columns right. */
function constToLet(code, syntaxTree) {
  walk(syntaxTree, {
    enter({ type, kind, start }) {
      if (type === 'VariableDeclaration' && kind === 'const') {
        code = code.slice(0, start) + 'let'.padEnd(kind.length) + code.slice(start + kind.length);
      }
    },
  });
  return code;
}

const minify = {
  name: 'terser',
  renderChunk(code) {
    // The parser would leave the byte-order mark out of its positions.
    const syntaxTree = this.parse(code.replace(/^\ufeff/, ' '));
    return terser(constToLet(code, syntaxTree), MINIFY);
  },
};

export default [
  modules('dist', false),
  modules('dist/development', true),
  script('dist/app-buttons.min.js', false, [withoutShadowStyles, minify, stylesheet]),
  script('dist/app-buttons.dev.js', true, [withoutShadowStyles]),
];
