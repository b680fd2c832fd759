// Builds the package: node scripts/build.mjs [--if-stale]
import { build, buildIfStale } from './builder.mjs';

await (process.argv.includes('--if-stale') ? buildIfStale() : build());
