import { readFileSync, writeFileSync } from 'node:fs';
import { ts } from '@custom-elements-manifest/analyzer';
import { customElementsManifestToMarkdown } from '@custom-elements-manifest/to-markdown';

const INTRODUCTION = `# API reference

The build generates this page from the comments in \`src/\`. Each property is listed with
the type that it reads as. Its description starts with its attribute, where it has one. Setting such a
property to \`null\` or \`undefined\` removes the attribute.
`;

/** A field names its attribute, and a subclass lists only what it adds. */
function trim(declaration) {
  for (const list of ['members', 'events', 'slots', 'cssProperties']) {
    declaration[list] = declaration[list]?.filter(({ inheritedFrom }) => !inheritedFrom);
  }
  for (const member of declaration.members) {
    if (member.attribute) member.description = `\`${member.attribute}\`: ${member.description}`;
  }
}

function withoutEmptyColumns(table) {
  const rows = table
    .trim()
    .split('\n')
    .map((row) =>
      row
        .split(/(?<!\\)\|/)
        .slice(1, -1)
        .map((cell) => cell.trim().replace(/^-+$/, '---')),
    );
  const isUsed = (_, column) => rows.slice(2).some((row) => row[column]);
  return rows.map((row) => `| ${row.filter(isUsed).join(' | ')} |\n`).join('');
}

function declarationIn(path, name) {
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.ES2022, true);
  return file.statements.find((statement) => statement.name?.text === name);
}

const commentOf = (node) => node.jsDoc.at(-1).comment.replace(/\s+/g, ' ');

function functionSection(path, name) {
  const declaration = declarationIn(path, name);
  const parameters = declaration.parameters.map((parameter) => parameter.name.text);
  return `### \`${name}(${parameters.join(', ')})\`\n\n${commentOf(declaration)}\n`;
}

function membersTable(path, name, heading) {
  const rows = declarationIn(path, name).members.map(
    (member) => `| \`${member.name.text}\` | ${commentOf(member)} |\n`,
  );
  return `| ${heading} | Description |\n| --- | --- |\n${rows.join('')}`;
}

/** The manifest describes only the elements, so these are read from the source. */
function functions() {
  const settings = 'src/dom/settings.ts';
  return [
    '## Functions\n\nEach is an export, and a member of the global `AppButtons`.\n',
    functionSection('src/guard/busy-until.ts', 'busyUntil'),
    functionSection(settings, 'configure'),
    membersTable(settings, 'Settings', 'Option'),
    membersTable(settings, 'Labels', 'Label'),
  ].join('\n');
}

export function writeApiReference(manifest) {
  manifest.modules[0].declarations.forEach(trim);
  const markdown = customElementsManifestToMarkdown(manifest, {
    omitSections: ['main-heading', 'attributes'],
    omitDeclarations: ['exports'],
  })
    // The generator takes descriptions for plain text, and escapes their Markdown.
    .replace(/\\([`<_])/g, '$1')
    .replace(/(^\|.*\n)+/gm, withoutEmptyColumns);
  writeFileSync('docs/api.md', `${INTRODUCTION}\n${markdown}\n${functions()}`);
}
