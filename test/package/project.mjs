import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installPackages, run } from '../support/programs.mjs';
import { pack } from './pack.mjs';

/** Copies an application out of the checkout, installs its tools and this package, and gives its path. */
export function installedProject(name, suite = 'package') {
  const project = mkdtempSync(join(tmpdir(), `app-buttons-${name}-`));
  process.on('exit', () => rmSync(project, { recursive: true }));
  cpSync(`test/${suite}/${name}`, project, { recursive: true });
  installPackages(project);

  const tarball = pack('--ignore-scripts');
  run('npm', ['install', '--prefer-offline', '--no-audit', tarball], { cwd: project });
  return project;
}
