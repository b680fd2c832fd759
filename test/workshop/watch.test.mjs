// The watch commands, run in a copy of the project so that its files can be changed.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { browsers, launch } from '../support/drivers.mjs';
import { eventually } from '../support/eventually.mjs';

const LEFT_OUT = /^(\.git|node_modules|dist|coverage|bench|examples|docs)$/;

function copyProject() {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'app-buttons-watch-')));
  for (const name of fs.readdirSync('.').filter((name) => !LEFT_OUT.test(name))) {
    fs.cpSync(name, join(folder, name), { recursive: true });
  }
  fs.symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  return folder;
}

function start(context, ...args) {
  const folder = copyProject();
  // With `NODE_TEST_CONTEXT`, a test runner in the child would take itself for part of this one.
  const env = { ...process.env, PORT: '0', NODE_TEST_CONTEXT: undefined };
  const child = spawn(process.execPath, args, { cwd: folder, env, detached: true });
  const ended = once(child, 'close');
  context.after(async () => {
    if (child.exitCode === null) process.kill(-child.pid);
    await ended;
    fs.rmSync(folder, { recursive: true });
  });

  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  return {
    /** Saves as many editors do, by putting a new file in the old one's place. */
    save(path, change) {
      const file = join(folder, path);
      fs.writeFileSync(`${file}~`, change(fs.readFileSync(file, 'utf8')));
      output = '';
      fs.renameSync(`${file}~`, file);
    },
    printed: (pattern) =>
      eventually(
        () => pattern.exec(output),
        () => `${pattern} in: ${output}`,
      ),
  };
}

test('npm run dev reloads the page with each save, and outlives a mistake', async (context) => {
  const dev = start(context, 'scripts/dev.mjs');
  const [origin] = await dev.printed(/http:\S+/);
  const browser = await launch(Object.keys(browsers).find((engine) => engine !== 'webkit'));
  context.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(origin);
  // A script fails while its page is being replaced, which only means "not yet".
  const pageHas = (script) =>
    eventually(
      () => page.evaluate(script).catch(() => false),
      () => script,
    );

  dev.save(
    'src/entries/script.ts',
    (code) => `${code}\nObject.assign(globalThis, { isRebuilt: true });`,
  );
  await pageHas(() => window.isRebuilt);

  dev.save('demo/layout.mjs', (code) => `${code}\n}`);
  await dev.printed(/SyntaxError/);
  assert.equal((await fetch(origin)).status, 200);

  dev.save('demo/layout.mjs', (code) => code.slice(0, -1).replace('<title>', '<title>Saved '));
  await pageHas(() => document.title.startsWith('Saved'));
});

test('npm run test:watch runs its file again after a save', async (context) => {
  const file = 'test/workshop/coverage.test.mjs';
  const watcher = start(context, 'scripts/watch-test.mjs', file);
  await watcher.printed(/Passed\. Waiting/);
  watcher.save(file, (code) => `${code}\ntest('added', () => assert.fail('on purpose'));`);
  await watcher.printed(/on purpose[^]*Failed\. Waiting/);
});

test('npm run test:watch names a file that is not there', () => {
  const { status, stderr } = spawnSync(process.execPath, ['scripts/watch-test.mjs', 'a.test.js']);
  assert.equal(status, 1);
  assert.match(String(stderr), /"a\.test\.js" is not one test file/);
});
