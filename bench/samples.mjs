import { once } from 'node:events';
import { cpus } from 'node:os';
import { setTimeout as delay } from 'node:timers/promises';
import { CONTENDERS, hidden, MENUS } from './contenders.mjs';

const PER_ROW = 10;

function rowsOf(name, count) {
  const { markup } = CONTENDERS[name];
  if (name in MENUS) {
    const rows = Array.from({ length: count }, (_, n) => `<tr><td>Invoice ${n}<td>${markup(n)}`);
    return `<table>${rows.join('')}</table>`;
  }
  const row = (first) =>
    Array.from({ length: PER_ROW }, (_, index) => markup(first + index)).join(' ');
  return Array.from(
    { length: count / PER_ROW },
    (_, index) => `<div>${row(index * PER_ROW)}</div>`,
  ).join('');
}

/** A browser goes on working after a page has loaded or changed, and would compete with the sample. */
async function untilQuiet() {
  const busyTime = () => cpus().reduce((sum, { times }) => sum + times.user + times.sys, 0);
  for (let tries = 0; tries < 20; tries++) {
    const before = busyTime();
    await delay(100);
    if (busyTime() - before <= 20) return;
  }
}

const mount = (page, name, count) =>
  page.evaluate(
    (html, tag) => window.measure.mount(html, tag),
    rowsOf(name, count),
    CONTENDERS[name].tag,
  );
const disable = (page, name) =>
  page.evaluate((tag) => window.measure.disable(tag), CONTENDERS[name].tag);
const remove = (page) => page.evaluate(() => window.measure.remove());

/** Each sample has a new page, in which one row has been shown so that fonts and styles are loaded. */
export async function inNewPage({ browser, urlOf }, name, sample) {
  const page = await browser.newPage();
  await page.setViewport({ width: 1400, height: 800 });
  await page.goto(urlOf(name));
  await mount(page, name, PER_ROW);
  await remove(page);
  await untilQuiet();
  return sample(page).finally(() => page.close());
}

export async function lifecycle(page, name, count) {
  const times = { mount: await mount(page, name, count) };
  await untilQuiet();
  times.disable = await disable(page, name);
  await untilQuiet();
  return { ...times, remove: await remove(page) };
}

/** Chromium only: the time that the page's main thread works, which other programs disturb less. */
export async function processorTime(page, name, count) {
  const session = await page.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const used = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find((metric) => metric.name === 'TaskDuration').value * 1000;
  };
  const times = {};
  for (const [step, run] of Object.entries({ mount, disable })) {
    const before = await used();
    await run(page, name, count);
    times[step] = (await used()) - before;
    await untilQuiet();
  }
  return times;
}

export async function menus(page, name, count) {
  return { mount: await mount(page, name, count) };
}

const FORM_CONTENTS = {
  buttons: rowsOf,
  fields: (name, count) =>
    Array.from({ length: count }, (_, n) => hidden(`f${n}`, n)).join('') +
    CONTENDERS[name].markup(0),
};

/** A press of the first button in a form of many `buttons` or `fields`. */
export const pressInForm = (content) => async (page, name, count) => {
  const html = `<form method="post" action="/held">${FORM_CONTENTS[content](name, count)}</form>`;
  await page.evaluate((markup) => window.measure.mount(markup, 'button'), html);
  await untilQuiet();
  const { marksByHand } = CONTENDERS[name];
  return { press: await page.evaluate((byHand) => window.measure.press(byHand), marksByHand) };
};

/** The page's writes to nodes of its own, while it shows some buttons. */
export async function writes(page, name, count) {
  await mount(page, name, count);
  await untilQuiet();
  return page.evaluate(() => window.measure.writes());
}

/** Chromium only: the JavaScript heap together with the heap that holds the DOM and its layout. */
export async function memory(page, name, count) {
  const session = await page.createCDPSession();
  const read = async () => {
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
    const { usedSize, embedderHeapUsedSize } = await session.send('Runtime.getHeapUsage');
    return [usedSize + embedderHeapUsedSize, (await session.send('Memory.getDOMCounters')).nodes];
  };
  const before = await read();
  await mount(page, name, count);
  const [bytes, nodes] = (await read()).map((value, index) => (value - before[index]) / count);
  return { 'heap, kB': bytes / 1000, 'DOM nodes': nodes };
}

/** From releasing the mouse on the last button until the server has the request. */
export async function press(page, name, count, server) {
  await mount(page, name, count);
  await page.evaluate(() =>
    addEventListener('pointerup', () => (window.releasedAt = Date.now()), true),
  );
  await page.hover('main > :last-child > :last-child button');
  await page.mouse.down();
  await untilQuiet();
  const arrived = once(server, 'submission').then(() => Date.now());
  await page.mouse.up();
  const time = (await arrived) - (await page.evaluate(() => window.releasedAt));
  return { [`among ${count.toLocaleString('en')}`]: time };
}
