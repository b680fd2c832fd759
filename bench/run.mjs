// Runs the benchmark and prints its tables. docs/performance.md gives the method and the options.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import puppeteer from 'puppeteer-core';
import { findBrowsers, puppeteerOptions } from '../scripts/browsers.mjs';
import { CONTENDERS, isPeer } from './contenders.mjs';
import { measureFolders } from './folders.mjs';
import { writePage } from './page.mjs';
import { PARTS } from './parts.mjs';
import { inNewPage } from './samples.mjs';
import { startServer } from './server.mjs';
import { measureSizes } from './sizes.mjs';
import { ENGINES, foldersTable, tablesOf } from './tables.mjs';

/** A driven Firefox records a stack for every promise, which a visitor's Firefox does not. */
const FIREFOX_PREFERENCES = { 'javascript.options.asyncstack': false };

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { rounds: { type: 'string' }, 'no-peers': { type: 'boolean' } },
  });
  const known = ['size', ...Object.keys(PARTS)];
  const chosen = positionals.length ? positionals.flatMap((list) => list.split(',')) : known;
  const unknown = chosen.find((part) => !known.includes(part));
  if (unknown) throw new Error(`"${unknown}" is not one of the parts ${known.join(', ')}.`);
  if (values.rounds !== undefined && !/^[1-9]\d*$/.test(values.rounds))
    throw new Error(`--rounds takes a whole number from 1, not "${values.rounds}".`);

  return {
    parts: chosen.filter((part) => part !== 'size'),
    rounds: values.rounds && Number(values.rounds),
    leftOut: values['no-peers'] ? Object.keys(CONTENDERS).filter(isPeer) : [],
    isWhole: process.argv.length === 2,
  };
}

/** Contenders take turns, so that a slow moment of the machine falls on all of them. */
async function runPart(context, { sample, names, count, smallCount, rounds }, options) {
  const taking = names.filter((name) => !options.leftOut.includes(name));
  const samples = Object.fromEntries(taking.map((name) => [name, []]));
  for (let round = 0; round < (options.rounds ?? rounds); round++) {
    for (const name of taking) {
      const take = (size) =>
        inNewPage(context, name, (page) => sample(page, name, size, context.server));
      samples[name].push({ ...(smallCount && (await take(smallCount))), ...(await take(count)) });
    }
  }
  return samples;
}

async function runEngine(engine, path, site, options) {
  const launchOptions = {
    ...puppeteerOptions(engine, path),
    protocolTimeout: 600_000,
    extraPrefsFirefox: FIREFOX_PREFERENCES,
  };
  const browser = await puppeteer.launch(launchOptions);
  try {
    const parts = {};
    for (const part of options.parts.filter((part) => (PARTS[part].only ?? engine) === engine)) {
      console.error(`${Math.round(process.uptime())} s: measuring ${part} in ${engine}`);
      parts[part] = await runPart({ browser, ...site }, PARTS[part], options);
    }
    return { parts, version: /\d+/.exec(await browser.version())[0] };
  } finally {
    await browser.close();
  }
}

const options = readOptions();
const site = await startServer();
const browsers = options.parts.length ? await findBrowsers() : {};
const results = {};
const versions = [];
for (const [engine, name] of Object.entries(ENGINES)) {
  if (!browsers[engine]) continue;
  const { parts, version } = await runEngine(engine, browsers[engine], site, options);
  results[engine] = parts;
  versions.push(`${name} ${version}`);
}
site.server.close();

const rounds = options.parts.map(
  (part) => `${options.rounds ?? PARTS[part].rounds} for \`${part}\``,
);
const blocks = {
  ...(versions.length && {
    machine: [
      `- Machine: ${cpus().length} cores of ${cpus()[0].model.trim()}.`,
      `- Browsers: ${versions.join(' and ')}, headless.`,
      `- Rounds: ${rounds.join(', ')}.`,
    ].join('\n'),
  }),
  folders: foldersTable(measureFolders()),
  ...tablesOf(await measureSizes(), results, options.parts),
};
for (const [name, block] of Object.entries(blocks)) console.log(`\n## ${name}\n\n${block}`);

// The page holds the figures of one whole run, never a mixture.
if (options.isWhole && results.chromium && results.firefox) {
  await writePage(blocks);
  console.log('\nThese tables are now in docs/performance.md.');
}
