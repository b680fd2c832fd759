// Writes custom-elements.json, and from it the editor data, the framework types and docs/api.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { generateJetBrainsWebTypes } from 'custom-element-jet-brains-integration';
import { generateVsCodeCustomElementData } from 'custom-element-vs-code-integration';
import { writeApiReference } from './api-reference.mjs';
import { attributePlugin, widenSetters } from './attribute-declarations.mjs';
import { writeReactTypes, writeSvelteTypes, writeVueTypes } from './framework-types.mjs';

/** The elements and the classes that they extend. */
const CLASSES = [
  'src/button/light-element.ts',
  'src/button/button-properties.ts',
  'src/button/app-button.ts',
  'src/button-to/app-button-to.ts',
  'src/button-to/app-form-host.ts',
];

const modules = CLASSES.map((path) =>
  ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.ES2022, true),
);
const analysed = create({ modules, plugins: [attributePlugin()] });

/** An attribute has the type that a template can give it, which for `form` is not what it reads as. */
function attributeOf({ attribute, name, description, type, accepts, inheritedFrom }) {
  const types = [type.text.replace(/ \| (null|'')/g, ''), accepts];
  const text = name === 'form' ? accepts : types.filter(Boolean).join(' | ');
  return { name: attribute, fieldName: name, description, type: { text }, inheritedFrom };
}

/** Pages see one module, and of each class only the members that are documented. */
function publicDeclaration(declaration) {
  const members = declaration.members.filter(({ description, privacy }) => description && !privacy);
  const isBase = !declaration.superclass.name.startsWith('App');
  return JSON.parse(
    JSON.stringify(
      {
        ...declaration,
        superclass: isBase ? { name: 'ReactiveElement', package: 'lit' } : declaration.superclass,
        members,
        attributes: members.filter(({ attribute }) => attribute).map(attributeOf),
      },
      (key, value) => {
        if (key === 'inheritedFrom')
          return declaration.tagName === 'app-button-to' ? { name: 'AppButton' } : undefined;
        return key === 'module' || key === 'accepts' ? undefined : value;
      },
    ),
  );
}

const declarations = analysed.modules
  .flatMap((module) => module.declarations)
  .filter(({ tagName }) => tagName)
  .sort((a, b) => a.name.localeCompare(b.name))
  .map(publicDeclaration);

const manifestOf = (list) => ({
  schemaVersion: analysed.schemaVersion,
  modules: [
    {
      kind: 'javascript-module',
      path: 'dist/index.js',
      declarations: structuredClone(list),
      exports: list.flatMap(({ name, tagName }) => [
        { kind: 'js', name, declaration: { name } },
        { kind: 'custom-element-definition', name: tagName, declaration: { name } },
      ]),
    },
  ],
});

writeFileSync('dist/custom-elements.json', JSON.stringify(manifestOf(declarations), null, 2));
generateVsCodeCustomElementData(manifestOf(declarations), { outdir: 'dist', hideLogs: true });
generateJetBrainsWebTypes(manifestOf(declarations), {
  outdir: 'dist',
  hideLogs: true,
  packageJson: false,
});

widenSetters(analysed);
writeReactTypes(manifestOf(declarations));
writeSvelteTypes(manifestOf(declarations));
writeVueTypes(manifestOf(declarations));
writeApiReference(manifestOf(declarations));
