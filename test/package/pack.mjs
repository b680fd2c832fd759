import { cpSync, existsSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { run } from '../support/programs.mjs';

/**
 * Runs `npm pack` and gives the tarball's path. It packs a copy of the checkout, because packing
 * builds, and other tests are reading `dist/` meanwhile.
 */
export function pack(...flags) {
  const copy = mkdtempSync(join(tmpdir(), 'app-buttons-pack-'));
  process.on('exit', () => rmSync(copy, { recursive: true }));
  const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const path of [...files.split('\0'), 'dist'].filter(existsSync)) {
    if (path !== 'node_modules') cpSync(path, join(copy, path), { recursive: true });
  }
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'));
  return join(
    copy,
    run('npm', ['pack', ...flags], { cwd: copy })
      .trim()
      .split('\n')
      .pop(),
  );
}
