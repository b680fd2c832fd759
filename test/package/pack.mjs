import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { run } from '../support/programs.mjs';

const LEFT_OUT = /^(\.git|node_modules|coverage|bench|examples|test)$/;

/**
 * Runs `npm pack` and gives the tarball's path. It packs a copy of the checkout, because packing
 * builds, and other tests are reading `dist/` meanwhile.
 */
export function pack(...flags) {
  const copy = mkdtempSync(join(tmpdir(), 'app-buttons-pack-'));
  process.on('exit', () => rmSync(copy, { recursive: true }));
  for (const name of readdirSync('.').filter((name) => !LEFT_OUT.test(name))) {
    cpSync(name, join(copy, name), { recursive: true });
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
