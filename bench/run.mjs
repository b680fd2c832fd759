// Prints the tables of docs/performance.md. BROWSERS picks the engines; an argument picks the parts.
import { cpus } from 'node:os';
import puppeteer from 'puppeteer-core';
import { findBrowsers, puppeteerOptions } from '../scripts/browsers.mjs';
import { CONTENDERS, PEERS } from './contenders.mjs';
import { inNewPage, lifecycle, memory, press } from './samples.mjs';
import { startServer } from './server.mjs';

const ALL = Object.keys(CONTENDERS);
const WITHOUT_PEERS = ALL.filter((name) => !PEERS.includes(name));

const PARTS = {
  1000: { title: '1,000 buttons (ms)', sample: lifecycle, names: ALL, count: 1000, rounds: 11 },
  10000: {
    title: '10,000 buttons (ms)',
    sample: lifecycle,
    names: WITHOUT_PEERS,
    count: 10_000,
    rounds: 17,
  },
  100000: {
    title: '100,000 buttons (ms)',
    sample: lifecycle,
    names: WITHOUT_PEERS,
    count: 100_000,
    rounds: 3,
  },
  memory: {
    title: 'Memory for each of 1,000 buttons',
    sample: memory,
    names: ALL,
    count: 1000,
    rounds: 3,
    only: 'chromium',
  },
  press: {
    title: 'Press to request among 10,000 (ms)',
    sample: press,
    names: ['inline forms', 'app-button-to'],
    count: 10_000,
    rounds: 15,
  },
};

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function printTable(title, rows) {
  const columns = Object.keys(Object.values(rows)[0]);
  console.log(
    `\n${title}\n\n| | ${columns.join(' | ')} |\n| --- |${' --: |'.repeat(columns.length)}`,
  );
  for (const [name, row] of Object.entries(rows)) {
    console.log(
      `| ${name} | ${columns.map((column) => Number(row[column].toFixed(1))).join(' | ')} |`,
    );
  }
}

/** Contenders take turns, so that a slow moment of the machine falls on all of them. */
async function runPart(context, { sample, names, count, rounds }) {
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const name of names) {
      samples[name].push(
        await inNewPage(context, name, (page) => sample(page, name, count, context.server)),
      );
    }
  }
  const medians = (list) =>
    Object.fromEntries(
      Object.keys(list[0]).map((key) => [key, median(list.map((each) => each[key]))]),
    );
  return Object.fromEntries(names.map((name) => [name, medians(samples[name])]));
}

const { server, sizes, urlOf } = await startServer();
const chosen = process.argv[2]?.split(',') ?? Object.keys(PARTS);
console.log(`${cpus().length} cores of ${cpus()[0].model}`);
printTable(
  'Size (gzip -9)',
  Object.fromEntries(Object.entries(sizes).map(([name, bytes]) => [name, { bytes }])),
);

for (const [engine, path] of Object.entries(await findBrowsers())) {
  if (engine === 'webkit') continue;
  const browser = await puppeteer.launch({
    ...puppeteerOptions(engine, path),
    protocolTimeout: 600_000,
  });
  console.log(`\n## ${await browser.version()}`);
  for (const part of chosen.map((key) => PARTS[key])) {
    if ((part.only ?? engine) === engine)
      printTable(part.title, await runPart({ browser, server, urlOf }, part));
  }
  await browser.close();
}
server.close();
