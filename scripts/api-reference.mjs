import { writeFileSync } from 'node:fs';
import { customElementsManifestToMarkdown } from '@custom-elements-manifest/to-markdown';

const INTRODUCTION = `# API reference

The build generates this page from the comments in \`src/elements/\`. Each property is listed with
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

export function writeApiReference(manifest) {
  manifest.modules[0].declarations.forEach(trim);
  const markdown = customElementsManifestToMarkdown(manifest, {
    omitSections: ['main-heading', 'attributes'],
    omitDeclarations: ['exports'],
  })
    // The generator takes descriptions for plain text, and escapes their Markdown.
    .replace(/\\([`<_])/g, '$1')
    .replace(/(^\|.*\n)+/gm, withoutEmptyColumns);
  writeFileSync('docs/api.md', `${INTRODUCTION}\n${markdown}`);
}
