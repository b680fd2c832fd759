import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installPackages, run } from '../support/programs.mjs';

/** Copies an application out of the checkout, installs its tools and this package, and gives its path. */
export function installedProject(name, suite = 'package') {
  const project = mkdtempSync(join(tmpdir(), `app-buttons-${name}-`));
  process.on('exit', () => rmSync(project, { recursive: true }));
  cpSync(`test/${suite}/${name}`, project, { recursive: true });
  installPackages(project);

  const packed = run('npm', ['pack', '--ignore-scripts', '--pack-destination', project]);
  const tarball = `./${packed.trim().split('\n').pop()}`;
  run('npm', ['install', '--prefer-offline', '--no-audit', tarball], { cwd: project });
  return project;
}
