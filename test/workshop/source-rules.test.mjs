// The linter's rules for the shape of src/, as the project's own configuration applies them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';

/** What one rule says of this code, were it the content of that file. */
async function problems(rule, file, code) {
  const linter = new ESLint({
    // Without types, the file need not exist.
    overrideConfig: typescript.configs.disableTypeChecked,
    ruleFilter: ({ ruleId }) => ruleId === rule,
  });
  const [{ messages }] = await linter.lintText(code, { filePath: `src/${file}` });
  return messages.map(({ message }) => message);
}

const NAMING = {
  turbo: ['const isTurboFrame = 1', 'listen("turbo:load")', 'find(`[data-turbo-frame=${id}]`)'],
  htmx: ['view.htmx', '/^(data-)?hx-post$/.test(name)'],
  unpoly: ['listen("up:form:submit")', 'find("[up-submit]")'],
  ujs: ['"_rails_loaded" in view', 'listen("ajax:send")', 'form._ujsData'],
  bootstrap: ['find("[data-bs-toggle]")', 'listen("hide.bs.modal")'],
};

for (const [library, samples] of Object.entries(NAMING)) {
  test(`only its own folder and the library data may name ${library}`, async () => {
    const other = library === 'turbo' ? 'htmx' : 'turbo';
    for (const code of samples) {
      for (const folder of ['guard', 'libraries/shared', `libraries/${other}`]) {
        const found = await problems('local/library-names', `${folder}/new.ts`, code);
        assert.match(found.join(), new RegExp(`^This names ${library}`), `${folder}: ${code}`);
      }
      for (const file of [`libraries/${library}/new.ts`, 'dom/library-data.ts']) {
        assert.deepEqual(await problems('local/library-names', file, code), []);
      }
    }
  });
}

test('a comment may name a library, and ordinary words are not taken for one', async () => {
  const code = `// htmx ignores this.\nlisten('pointerup', 'a pop-up.', 'look-up-table', railsToken)`;
  assert.deepEqual(await problems('local/library-names', 'guard/new.ts', code), []);
});

test('an integration imports the core and what is shared, but no other integration', async () => {
  const count = async (path) =>
    (await problems('no-restricted-imports', 'libraries/turbo/new.ts', `import '${path}'`)).length;
  for (const path of ['../htmx/htmx.js', '../all.js', '../../libraries/ujs/ujs.js']) {
    assert.equal(await count(path), 1, path);
  }
  for (const path of ['./a.js', '../shared/a.js', '../active-storage/a.js', '../../dom/nodes.js']) {
    assert.equal(await count(path), 0, path);
  }
});

test('the core imports no integration', async () => {
  for (const file of ['guard/new.ts', 'button/new.ts']) {
    const code = `import '../libraries/shared/a.js'`;
    assert.equal((await problems('no-restricted-imports', file, code)).length, 1);
  }
});

test('a folder imports those before it, and none after it', async () => {
  const order = 'dom dialog guard request confirm button button-to development'.split(' ');
  const code = order.map((folder) => `import '../${folder}/a.js';`).join('\n');
  for (const [index, folder] of order.entries()) {
    const found = await problems('no-restricted-imports', `${folder}/new.ts`, code);
    const refused = found.map((message) => /\.\.\/([\w-]+)/.exec(message)[1]);
    assert.deepEqual(refused, order.slice(index + 1), folder);
  }
});

test('the guard imports neither Lit nor the elements', async () => {
  const code = `import 'lit'; import '@lit/reactive-element'; import '../../button/button.js';`;
  assert.equal((await problems('no-restricted-imports', 'guard/senders/new.ts', code)).length, 3);
  assert.deepEqual(await problems('no-restricted-imports', 'button/new.ts', `import 'lit'`), []);
});

test('an import circle is reported with its files, also one of types', async () => {
  const rule = 'local/no-import-circles';
  for (const code of [`import './index.js'`, `import type { Labels } from './index.js'`]) {
    assert.deepEqual(await problems(rule, 'entries/api.ts', code), [
      'An import circle: entries/api.ts > entries/index.ts > entries/core.ts > entries/api.ts.',
    ]);
    assert.deepEqual(await problems(rule, 'entries/script.ts', code), []);
  }
});
