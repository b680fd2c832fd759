import { build } from 'esbuild';
import { compile } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';

const isCustomElement = (tag) => tag.startsWith('app-');

/** By file extension: each turns a component into what esbuild can read. */
const COMPILERS = {
  jsx: (source) => source,
  svelte: (source, isServer) =>
    compile(source, { generate: isServer ? 'server' : 'client', dev: !isServer }).js.code,
  vue: (source, ssr) => {
    const compilerOptions = { isCustomElement };
    const { descriptor } = parse(source, { templateParseOptions: compilerOptions });
    const templateOptions = { ssr, ssrCssVars: [], compilerOptions };
    return compileScript(descriptor, { id: 'a', inlineTemplate: true, templateOptions }).content;
  },
};

/**
 * Bundles `entry`, in its framework's development mode, with the given components by file name.
 * The package is left out, so that a test can choose when it loads.
 */
export async function bundle(entry, components, { isServer = false } = {}) {
  const files = {
    name: 'files',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^app-buttons$|^[A-Z]\w+\.\w+$/ }, ({ path }) => ({
        path,
        namespace: 'given',
      }));
      onLoad({ filter: /./, namespace: 'given' }, ({ path }) => ({
        contents: COMPILERS[path.split('.')[1]]?.(components[path], isServer) ?? '',
        loader: 'jsx',
        resolveDir: '.',
      }));
    },
  };
  const { outputFiles } = await build({
    stdin: { contents: entry, loader: 'jsx', resolveDir: '.' },
    platform: isServer ? 'node' : 'browser',
    conditions: isServer ? [] : ['development'],
    define: {
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    jsx: 'automatic',
    bundle: true,
    write: false,
    logLevel: 'error',
    plugins: [files],
  });
  return outputFiles[0].text;
}
