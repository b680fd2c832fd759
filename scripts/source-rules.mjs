// ESLint rules for the shape of src/.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

const SOURCE = resolve(import.meta.dirname, '../src');

const nameOf = (file) => relative(SOURCE, file).replaceAll(sep, '/');

/** How each library shows in code: by its name, or by the prefix of its attributes and events. */
const LIBRARIES = {
  turbo: /turbo(?!links)/i,
  htmx: /htmx|\bhx[-:]/i,
  unpoly: /unpoly|(?<![\w-])(x-)?up[-:.][a-z(]/i,
  ujs: /ujs|_rails_loaded|\bajax:/i,
  bootstrap: /bootstrap|\bbs[-.]/i,
  stimulus: /stimulus/i,
};

/** Comments are free to name a library, as they often give its behaviour as a reason. */
const libraryNames = {
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      for (const [library, pattern] of Object.entries(LIBRARIES)) {
        if (nameOf(filename).startsWith(`libraries/${library}/`)) continue;
        for (const { loc } of sourceCode.ast.tokens.filter(({ value }) => pattern.test(value))) {
          const message = `This names ${library}. Move it to that library's folder, or to dom/library-data.ts.`;
          report({ loc, message });
        }
      }
    },
  }),
};

/** The files of src/ that this code imports, even if only for their types. */
function importsOf(file, code = readFileSync(file, 'utf8')) {
  return ts
    .preProcessFile(code)
    .importedFiles.map(({ fileName, pos }) => ({
      file: join(dirname(file), fileName.replace(/\.js$/, '.ts')),
      position: pos,
    }))
    .filter(({ file }) => file.endsWith('.ts') && existsSync(file));
}

/** A chain of imports that leads from one file to the other, if there is one. */
function chainBetween(start, end, seen = new Set()) {
  if (start === end) return [end];
  if (seen.has(start)) return undefined;
  seen.add(start);
  for (const { file } of importsOf(start)) {
    const rest = chainBetween(file, end, seen);
    if (rest) return [start, ...rest];
  }
}

const noImportCircles = {
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      const seen = new Set();
      for (const { file, position } of importsOf(filename, sourceCode.text)) {
        const chain = chainBetween(file, filename, seen);
        if (!chain) continue;
        const message = `An import circle: ${[filename, ...chain].map(nameOf).join(' > ')}.`;
        report({ loc: sourceCode.getLocFromIndex(position), message });
      }
    },
  }),
};

export default {
  'library-names': libraryNames,
  'no-import-circles': noImportCircles,
};
