import { flushSync, mount, unmount } from 'svelte';
import { compile } from 'svelte/compiler';
import * as runtime from 'svelte/internal/client';
import 'svelte/internal/init-operations';

/** Compiles a component's source in the page. */
function component(source) {
  const { code } = compile(source, { runes: true, discloseVersion: false }).js;
  const body = code.replace(/^import .*$/gm, '').replace('export default', 'return');
  return new Function('$', body)(runtime);
}

window.Svelte = { component, flushSync, mount, unmount };
