// Other programs that tests run.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';

/** Runs a program to its end and gives its output, or fails with all that it printed. */
export function run(command, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    encoding: 'utf8',
    ...options,
  });
  if (status !== 0) assert.fail(`${command} ${args.join(' ')}\n${error ?? stdout + stderr}`);
  return stdout;
}

/** Installs the packages that a folder locks for itself. */
export function installPackages(folder) {
  run('npm', ['ci', '--prefer-offline', '--no-audit'], { cwd: folder });
}

/** Debian's modules are installed for the system's Python, which may not be the first on PATH. */
export function pythonWith(module) {
  const python = ['python3', '/usr/bin/python3'].find(
    (name) => spawnSync(name, ['-c', `import ${module}`]).status === 0,
  );
  assert.ok(python, `No Python with ${module} was found. CONTRIBUTING.md names the packages.`);
  return python;
}
