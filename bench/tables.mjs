// Turns samples into Markdown. `results[engine][part][contender]` is a list with a sample for each round.
import { FORMS, GUARDED, labelOf, MENUS, PEERS, WITH_CLASS, WRAPPER } from './contenders.mjs';

export const ENGINES = { chromium: 'Chromium', firefox: 'Firefox' };

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const figure = (value) =>
  value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 });

/** Divides round by round, and gives the median with the lowest and the highest. */
export function ratio(above, below) {
  if (!above || !below) return undefined;
  const ratios = above.map((value, round) => value / below[round]);
  const [middle, low, high] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map(
    (value) => value.toFixed(value < 10 ? 2 : 1),
  );
  return `${middle} (${low} to ${high})`;
}

/** A row with no figure is left out, and so is a table with no row. */
function table(header, rows) {
  const measured = rows.filter(([, ...cells]) => cells.some(Boolean));
  if (!measured.length) return undefined;
  const rule = header.map((_, column) => (column ? '--:' : '---'));
  return [header, rule, ...measured].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

const valuesOf = (part, name, key) => part?.[name]?.map((sample) => sample[key]);

function fastestPeer(part, key) {
  const peers = PEERS.map((name) => valuesOf(part, name, key)).filter(Boolean);
  return peers.toSorted((a, b) => median(a) - median(b))[0];
}

/** Each gives its ratio from one engine's parts. */
function ratioRows() {
  const against = (part, ours, theirs, key) => (parts) =>
    ratio(valuesOf(parts[part], ours, key), valuesOf(parts[part], theirs, key));
  const againstPlain = (part, key) => against(part, 'app-button', 'Plain buttons', key);
  const [ourMenus, theirMenus] = Object.keys(MENUS);
  const [byHand, besideScript, byGuard] = Object.keys(FORMS);
  const guarded = (key) => against('writes', GUARDED, 'Plain buttons', key);
  const pressGrowth =
    (name) =>
    ({ press }) =>
      ratio(valuesOf(press, name, 'among 10,000'), valuesOf(press, name, 'among 100'));
  // The rounds of two parts are not taken in turns, so each is set against the other's median.
  const growth = (name, from, to) => (parts) => {
    const [few, many] = [from, to].map((part) => valuesOf(parts[part], name, 'mount'));
    return (
      few &&
      ratio(
        many,
        many?.map(() => median(few)),
      )
    );
  };

  return {
    'Mount 1,000, against plain buttons': againstPlain(1000, 'mount'),
    'Mount 1,000: the fastest peer, against ours': (parts) =>
      ratio(fastestPeer(parts[1000], 'mount'), valuesOf(parts[1000], 'app-button', 'mount')),
    'Disable 1,000, against plain buttons': againstPlain(1000, 'disable'),
    'Mount, against the least possible wrapper': against('wrapper', 'app-button', WRAPPER, 'mount'),
    'Disable, against the least possible wrapper': against(
      'wrapper',
      'app-button',
      WRAPPER,
      'disable',
    ),
    'Mount native buttons with our class, against plain ones': against(
      'wrapper',
      WITH_CLASS,
      'Plain buttons',
      'mount',
    ),
    "Mount 1,000 menus: Web Awesome's, against ours": against(
      'menus',
      theirMenus,
      ourMenus,
      'mount',
    ),
    'Press in a form of 10,000 buttons, against marks by hand': against(
      'form',
      byGuard,
      byHand,
      'press',
    ),
    'The same, against marks by hand beside our script': against(
      'form',
      byGuard,
      besideScript,
      'press',
    ),
    'Press in a form of 10,000 fields, against marks by hand': against(
      'fields',
      byGuard,
      byHand,
      'press',
    ),
    'Mount 10,000 button-tos, against inline forms': against(
      10000,
      'app-button-to',
      'Inline forms',
      'mount',
    ),
    'Press to request, against inline forms': against(
      'press',
      'app-button-to',
      'Inline forms',
      'among 10,000',
    ),
    "The page's attribute writes, with the script against without": againstPlain(
      'writes',
      'attributes',
    ),
    "The page's text writes, likewise": againstPlain('writes', 'text'),
    "The page's child writes, likewise": againstPlain('writes', 'children'),
    "The page's attribute writes, with `data-app-guard` too": guarded('attributes'),
    "The page's text writes, with `data-app-guard` too": guarded('text'),
    "The page's child writes, with `data-app-guard` too": guarded('children'),
    'Press among 10,000 button-tos, against 100': pressGrowth('app-button-to'),
    'Press among 10,000 inline forms, against 100': pressGrowth('Inline forms'),
    'Mount 10,000, against 1,000': growth('app-button', 1000, 10000),
    'Mount 100,000, against 10,000': growth('app-button', 10000, 100000),
    'Mount 100,000 button-tos, against 10,000': growth('app-button-to', 10000, 100000),
    'Mount 100,000 plain buttons, against 10,000': growth('Plain buttons', 10000, 100000),
  };
}

function ratiosTable(results) {
  const engines = Object.keys(results);
  return table(
    ['Ratio of times', ...engines.map((engine) => ENGINES[engine])],
    Object.entries(ratioRows()).map(([title, ratioIn]) => [
      title,
      ...engines.map((engine) => ratioIn(results[engine])),
    ]),
  );
}

function mediansTable(results, part) {
  const measured = Object.entries(results).filter(([, parts]) => parts[part]);
  if (!measured.length) return undefined;
  const contenders = measured[0][1][part];
  const keys = Object.keys(Object.values(contenders)[0][0]);
  const columns = measured.flatMap(([engine, parts]) =>
    keys.map((key) => ({
      title: `${ENGINES[engine]}: ${key}`,
      cell: (name) => figure(median(valuesOf(parts[part], name, key))),
    })),
  );
  return table(
    ['', ...columns.map(({ title }) => title)],
    Object.keys(contenders).map((name) => [
      labelOf(name),
      ...columns.map(({ cell }) => cell(name)),
    ]),
  );
}

/** `columns` has the title for each key of a size. */
function sizesTable(sizes = [], columns) {
  return table(
    ['Bytes, gzip -9', ...Object.values(columns)],
    sizes.map((size) => [
      size.name,
      ...Object.keys(columns).map((key) => size[key] && figure(size[key])),
    ]),
  );
}

export function foldersTable(folders) {
  return table(
    ['Folder', 'kB'],
    folders.map(({ name, bytes }) => [
      name.endsWith('/') ? `\`${name}\`` : name,
      (bytes / 1000).toFixed(1),
    ]),
  );
}

/** The tables that were measured, by the names of their places in docs/performance.md. */
export function tablesOf(sizes, results, parts) {
  const tables = [
    ['size', sizesTable(sizes.entries, { shipped: 'The script', bundled: 'Through a bundler' })],
    [
      'peers',
      sizesTable(sizes.libraries, {
        button: 'One button',
        withDialog: 'With a dialog and a spinner',
        whole: 'With a menu and a tooltip too',
      }),
    ],
    ['ratios', ratiosTable(results)],
    ...parts.map((part) => [part, mediansTable(results, part)]),
  ];
  return Object.fromEntries(tables.filter(([, text]) => text));
}
