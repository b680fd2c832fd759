// Installs the package outside the checkout, as a user would, and runs its main job from there.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { INTEGRATIONS } from '../support/add-ons.js';
import { browsers, serveSites, startDriver } from '../support/drivers.mjs';
import { html, line, Site } from '../support/site.js';
import { pack } from './pack.mjs';

const tools = JSON.parse(readFileSync('package.json', 'utf8')).devDependencies;
const scratch = mkdtempSync(join(tmpdir(), 'app-buttons-install-'));
const origin = await serveSites();
const browser = await startDriver(Object.keys(browsers)[0]);
after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true });
});

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    assert.fail(`${command} ${args.join(' ')}\n${error.stdout}${error.stderr}`);
  }
}

async function press(script) {
  const site = new Site(origin);
  await site.reply({
    page: {
      quiet: true,
      body: html(
        '<form><app-button-to action="a" method="delete">Go</app-button-to></form><script src="script.js"></script>',
        { load: [] },
      ),
    },
    'script.js': { quiet: true, body: script, headers: { 'content-type': 'text/javascript' } },
    a: { status: 204 },
  });
  await browser.goto(site.url('page'));
  await browser.click('app-button-to > button');
  return line(await site.request());
}

for (const [source, specifier] of [
  ['npm pack', () => pack()],
  // This installs the latest commit, not the working tree.
  ['a git URL', () => `git+${pathToFileURL('.')}`],
]) {
  describe(`installed from ${source}`, () => {
    const project = mkdtempSync(join(scratch, 'project-'));
    const installed = (file) => join(project, 'node_modules/app-buttons', file);
    const bundle = async (options) =>
      (
        await build({
          absWorkingDir: project,
          bundle: true,
          write: false,
          outdir: 'out',
          ...options,
        })
      ).outputFiles[0].text;

    before(() => {
      cpSync('test/package/consumer', project, { recursive: true });
      writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
      const peers = ['@types/react', 'vue', 'lit'].map((name) => `${name}@${tools[name]}`);
      run(project, 'npm', 'install', '--prefer-offline', '--no-audit', specifier(), ...peers);
    });

    test('leaves none of its tools in the project', () => {
      const isInstalled = (name) => existsSync(join(project, 'node_modules', name));
      assert.deepEqual(['rollup', 'puppeteer-core', 'jsdom'].filter(isInstalled), []);
    });

    test('works from the script that CDNs serve, which keeps the licence notice of Lit', async () => {
      const manifest = JSON.parse(readFileSync(installed('package.json'), 'utf8'));
      assert.deepEqual(Object.keys(manifest.dependencies), ['@lit/reactive-element']);
      for (const field of ['jsdelivr', 'customElements', 'web-types'])
        assert.ok(existsSync(installed(manifest[field])), field);
      assert.ok(existsSync(installed(`${manifest.unpkg}.map`)));
      assert.ok(existsSync(installed('dist/integrity.json')));
      assert.ok(!existsSync(installed('dist/.fingerprint')));

      const script = readFileSync(installed(manifest.unpkg), 'utf8');
      assert.match(script, /Copyright 2017 Google LLC.*BSD-3-Clause/);
      assert.equal(await press(script), 'POST a _method=delete');
    });

    test('has the server helpers that its manual points to', () => {
      assert.ok(existsSync(installed('examples/rails/app/helpers/app_buttons_helper.rb')));
      assert.ok(existsSync(installed('examples/django/templatetags/app_buttons.py')));
    });

    test('works through a bundler', async () => {
      assert.equal(
        await press(await bundle({ entryPoints: ['main.ts'] })),
        'POST a isOneClass=true&_method=delete&token=bundled',
      );
    });

    test('survives tree shaking as a bare import, and warns only under the development condition', async () => {
      const stdin = { contents: `import 'app-buttons'`, resolveDir: project };
      const production = await bundle({ stdin, minify: true });
      assert.equal(await press(production), 'POST a _method=delete');
      assert.doesNotMatch(production, /no accessible name/);
      assert.match(await bundle({ stdin, conditions: ['development'] }), /no accessible name/);
    });

    test('defines nothing from app-buttons/elements', async () => {
      const contents = `import { AppButtonTo } from 'app-buttons/elements'; customElements.define('app-button-to', AppButtonTo)`;
      assert.equal(
        await press(await bundle({ stdin: { contents, resolveDir: project } })),
        'POST a _method=delete',
      );
      assert.equal(await browser.run(() => !!customElements.get('app-button')), false);
    });

    const importing = (...entries) => {
      const contents = entries.map((entry) => `import 'app-buttons${entry}';`).join('');
      return bundle({ stdin: { contents, resolveDir: project }, minify: true });
    };
    const addOnsIn = (code) => INTEGRATIONS.filter((name) => code.includes(`name:"${name}"`));

    test('gives a bundle the libraries that it imports, and no others', async () => {
      const core = await importing('/core');
      assert.deepEqual(addOnsIn(core), []);
      assert.equal(await press(core), 'POST a _method=delete');
      for (const name of INTEGRATIONS) {
        assert.deepEqual(addOnsIn(await importing(`/${name}`, '/core')), [name]);
      }
      for (const entry of ['', '/elements']) {
        assert.deepEqual(addOnsIn(await importing(entry)), INTEGRATIONS);
      }
    });

    test('has a script of the core alone', async () => {
      const script = readFileSync(installed('dist/app-buttons.core.min.js'), 'utf8');
      assert.deepEqual(addOnsIn(script), []);
      assert.equal(await press(script), 'POST a _method=delete');
    });

    test('has each entry for require() and for development', async () => {
      const entries = ['guard', 'core', 'menu', 'tooltip', 'locales', ...INTEGRATIONS].map(
        (name) => `app-buttons/${name}`,
      );
      const script = `${entries.map((entry) => `require('${entry}');`).join('')}
        console.log(require('app-buttons/core').AppButton === require('app-buttons').AppButton)`;
      const flags = ['--input-type=commonjs', '--no-experimental-require-module'];
      assert.equal(run(project, process.execPath, ...flags, '-e', script), 'true\n');

      const contents = entries.map((entry) => `import '${entry}';`).join('');
      const stdin = { contents, resolveDir: project };
      const development = await bundle({ stdin, conditions: ['development'] });
      assert.match(development, /no accessible name/);
      assert.doesNotMatch(development, /app-buttons\/dist\/(?!development)/);
    });

    test("brings no lit-html, and shares an application's own Lit", async () => {
      assert.doesNotMatch(await importing(''), /litHtmlVersions/);
      const contents = `import { LitElement, ReactiveElement } from 'lit';
        import { AppButtonTo } from 'app-buttons';
        const button = document.querySelector('app-button-to');
        button.params = {
          isShared: [button, LitElement.prototype].every((each) => each instanceof ReactiveElement),
          copies: reactiveElementVersions.length,
        };
        button.addController({ hostUpdated: () => (button.method = 'put') });
        button.requestUpdate();`;
      assert.equal(
        await press(await bundle({ stdin: { contents, resolveDir: project } })),
        'POST a isShared=true&copies=1&_method=put',
      );
    });

    test('has types for TypeScript, React and Vue', () => {
      assert.equal(run(project, process.execPath, resolve('node_modules/typescript/bin/tsc')), '');
    });

    test('imports in Node, and does nothing there', () => {
      const script = `const exported = Object.keys(await import('app-buttons'));
        console.log(exported.join(), !!globalThis.customElements?.get('app-button'))`;
      assert.equal(
        run(project, process.execPath, '--input-type=module', '-e', script),
        'AppButton,AppButtonTo,AppFormHost,busyUntil,configure false\n',
      );
    });
  });
}

describe('the package', () => {
  const tarball = () => pack('--ignore-scripts');

  test('passes publint', () => run('.', 'npx', '--no', 'publint', 'run', tarball(), '--strict'));

  test('passes are-the-types-wrong', () =>
    run(
      '.',
      'npx',
      '--no',
      '--',
      'attw',
      tarball(),
      '--profile',
      'esm-only',
      '--exclude-entrypoints',
      'styles.css',
    ));

  test('has an API reference that is committed as the build writes it', () => {
    assert.equal(run('.', 'git', 'status', '--porcelain', 'docs/api.md'), '');
  });
});
