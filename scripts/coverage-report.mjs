import { relative } from 'node:path';

/** Each statement or branch of a file in Istanbul's format, as its first line and its count. */
const statementsOf = ({ statementMap, s }) =>
  Object.entries(statementMap).map(([id, { start }]) => ({ line: start.line, count: s[id] }));

const branchesOf = ({ branchMap, b }) =>
  Object.entries(branchMap).flatMap(([id, { loc, locations }]) =>
    // The `else` that an `if` does not have has no line of its own.
    locations.map(({ start }, way) => ({ line: start.line ?? loc.start.line, count: b[id][way] })),
  );

const share = (items) => `${items.filter(({ count }) => count).length}/${items.length}`;

function missedLines(items) {
  const lines = items.filter(({ count }) => !count).map(({ line }) => line);
  return [...new Set(lines)].sort((a, b) => a - b);
}

function describeFile(file) {
  const [statements, branches] = [statementsOf(file), branchesOf(file)];
  const unreached = missedLines(statements);
  const untaken = missedLines(branches).filter((line) => !unreached.includes(line));
  return [
    `${relative('.', file.path)}: statements ${share(statements)}, branches ${share(branches)}`,
    ...(unreached.length ? [`    unreached lines: ${unreached.join(', ')}`] : []),
    ...(untaken.length ? [`    other lines with a branch not taken: ${untaken.join(', ')}`] : []),
  ];
}

/** Istanbul's own text report cuts a long list of lines short, so this one lists them all. */
export function reportOf(coverage) {
  const files = Object.values(coverage).sort((a, b) => a.path.localeCompare(b.path));
  const [statements, branches] = [files.flatMap(statementsOf), files.flatMap(branchesOf)];
  const total = `In all: statements ${share(statements)}, branches ${share(branches)}`;
  return [...files.flatMap(describeFile), total].join('\n');
}
