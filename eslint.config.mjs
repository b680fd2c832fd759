import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import browserFloor from './scripts/browser-floor.mjs';
import sourceRules from './scripts/source-rules.mjs';

/** A folder of `src/` may import only from its own layer and those before it. */
const LAYERS = [
  ['dom'],
  ['dialog'],
  ['guard'],
  ['request'],
  ['confirm'],
  ['button'],
  ['button-to'],
  ['development'],
  ['menu'],
  ['tooltip'],
  ['locales'],
  ['libraries'],
  ['entries'],
];

/** The guard ships on its own, so nothing before the elements may import Lit. */
const FIRST_WITH_LIT = LAYERS.findIndex((layer) => layer.includes('button'));

const oneWayImports = LAYERS.slice(0, -1).map((layer, index) => {
  const later = LAYERS.slice(index + 1).flatMap((folders) =>
    folders.map((name) => `**/${name}/**`),
  );
  const lit = index < FIRST_WITH_LIT ? ['lit', 'lit-*', '@lit/*'] : [];
  return {
    files: layer.map((folder) => `src/${folder}/**/*.ts`),
    rules: { 'no-restricted-imports': ['error', { patterns: [...later, ...lit] }] },
  };
});

/** A page pays only for the add-ons that it imports, so one may not bring in another. */
const separateIntegrations = {
  files: ['src/libraries/*/**/*.ts'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: '^\\.\\./(\\.\\./libraries/)?(?!\\.\\./|shared/|active-storage/)',
            message: 'Put what two integrations need in shared/.',
          },
        ],
      },
    ],
  },
};

/** Patterns for features above the browser floor that `src/` uses only where it finds them. */
const FEATURE_TESTED = ['Request.keepalive', 'Window.navigation', 'Navigat(ion|eEvent).*'];

export default defineConfig(
  { ignores: ['dist', 'coverage', '**/node_modules'] },
  js.configs.recommended,
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'browser-floor': browserFloor, ...sourceRules } } },
    rules: {
      'local/browser-floor': ['error', { allow: FEATURE_TESTED }],
      'local/library-names': 'error',
      'local/no-import-circles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  oneWayImports,
  separateIntegrations,
  {
    files: ['src/dom/library-data.ts', 'src/entries/*.ts'],
    rules: { 'local/library-names': 'off' },
  },
  { files: ['test/**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  { files: ['**/*.js'], languageOptions: { globals: { ...globals.browser, ...globals.mocha } } },
  // Node scripts that drive a browser hold functions that run in its pages.
  { files: ['**/*.mjs'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
);
