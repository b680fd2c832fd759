import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import puppeteer from 'puppeteer-core';
import { installPackages } from '../support/programs.mjs';

/** Installs Chromium 112 and makes it the only browser of the drivers. Call it before they load. */
export function useOldChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('The package that holds Chromium 112 is for x64 Linux only.');
  }
  const folder = mkdtempSync(join(tmpdir(), 'app-buttons-chromium-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  cpSync('test/floor/chromium', folder, { recursive: true });
  installPackages(folder);

  const binary = join(folder, 'chromium');
  const packed = readFileSync(join(folder, 'node_modules/@sparticuz/chromium/bin/chromium.br'));
  writeFileSync(binary, brotliDecompressSync(packed), { mode: 0o755 });
  Object.assign(process.env, { BROWSERS: 'chromium', CHROME_PATH: binary });

  // Today's Puppeteer finds no pages in a browser this old, so one of its own age starts it.
  const oldPuppeteer = createRequire(join(folder, 'package.json'))('puppeteer-core');
  puppeteer.launch = ({ executablePath, args }) =>
    oldPuppeteer.launch({
      executablePath,
      args: [...args, '--disable-gpu', '--disable-software-rasterizer'],
    });
}
