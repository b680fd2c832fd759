// What `npm run dev` and `npm run test:watch` share.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, watch } from 'node:fs';
import { join } from 'node:path';

/** An editor's save is several events, and "save all" is several files. */
const QUIET_TIME = 50;
/** Editors keep swap and backup files beside the real ones. */
const SOURCE_FILE = /^[^.#].*\.(ts|tsx|m?js|css|html|json|md)$/;

function foldersIn(folder) {
  const inner = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isDirectory() && entry.name !== 'node_modules',
  );
  return [folder, ...inner.flatMap(({ name }) => foldersIn(join(folder, name)))];
}

/**
 * Calls `action` at once with `roots`, and then with the paths saved under them. Calls never
 * overlap: what is saved during one leads to the next.
 */
export function onSave(roots, action) {
  const saved = new Set(roots);
  let watchers = [];
  let queue = Promise.resolve();
  let timer;

  // Folders are watched, not files, as many editors save by putting a new file in the old one's place.
  function watchFolders() {
    const stale = watchers;
    watchers = roots.flatMap(foldersIn).map((folder) =>
      watch(folder, (_, name) => {
        if (SOURCE_FILE.test(name)) saved.add(join(folder, name));
        schedule();
      }),
    );
    for (const watcher of stale) watcher.close();
  }

  async function act() {
    watchFolders();
    const paths = [...saved];
    saved.clear();
    if (paths.length) await action(paths);
  }

  function schedule() {
    clearTimeout(timer);
    timer = setTimeout(() => (queue = queue.then(act).catch(console.error)), QUIET_TIME);
  }

  schedule();
}

/** Runs a Node script with its output on the terminal, and says whether it succeeded. */
export async function runNode(args, env = process.env) {
  const [status] = await once(spawn(process.execPath, args, { env, stdio: 'inherit' }), 'exit');
  return status === 0;
}

/** Makes the bundles if the source has changed. Types and the manifest wait for `npm run build`. */
export async function rebuild(paths) {
  if (!paths.some((path) => path.startsWith('src'))) return true;
  console.log('Building…');
  return runNode(['node_modules/rollup/dist/bin/rollup', '--config', '--silent']);
}
