// Adds the packages of tools/ to node_modules. npm runs this whenever it has changed that folder.
// They are not in the root's package.json, as an install from a git URL would fetch them all.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

/** npm leaves a folder with a dot alone. */
const HOME = 'node_modules/.tools';
const INSTALLED = join(HOME, 'node_modules');

// npm 7 to 11 set this while they build a git dependency. Without it, such an install is only slower.
const isGitDependency = '_PACOTE_NO_PREPARE_' in process.env;

function install() {
  for (const file of ['package.json', 'package-lock.json']) {
    cpSync(join('tools', file), join(HOME, file));
  }
  const args = [process.env.npm_execpath, 'ci', '--prefix', HOME, '--prefer-offline', '--no-audit'];
  execFileSync(process.execPath, args, { stdio: 'inherit' });
}

function packagesIn(folder) {
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.'))
    .flatMap((name) =>
      name.startsWith('@')
        ? packagesIn(join(folder, name)).map((inner) => join(name, inner))
        : name,
    );
}

/** Where both have a package, the root's stays. */
function link() {
  for (const name of packagesIn(INSTALLED)) {
    const path = join('node_modules', name);
    if (existsSync(path)) continue;
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(relative(dirname(path), join(INSTALLED, name)), path, 'junction');
  }
  const options = { recursive: true, verbatimSymlinks: true };
  for (const name of readdirSync(join(INSTALLED, '.bin'))) {
    const path = join('node_modules/.bin', name);
    if (!existsSync(path)) cpSync(join(INSTALLED, '.bin', name), path, options);
  }
}

if (!isGitDependency) {
  install();
  link();
}
