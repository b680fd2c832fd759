// Lets Node import the TypeScript in src/ with no build: node --import ./test/support/source-loader.mjs
import { register } from 'node:module';

process.setSourceMapsEnabled(true);
register('./source-hooks.mjs', import.meta.url);
