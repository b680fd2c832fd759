// Carries each `@attribute(...)` of the elements into the manifest and the type declarations.
import { readFileSync, writeFileSync } from 'node:fs';

/** Gives each decorated member its `attribute`, and `accepts` from the JSDoc tag of that name. */
export function attributePlugin() {
  return {
    name: 'attribute-decorator',
    analyzePhase({ ts, node, moduleDoc }) {
      if (!ts.isClassDeclaration(node)) return;
      const { members } = moduleDoc.declarations.find(({ name }) => name === node.name.text);
      for (const source of node.members) {
        const call = source.modifiers?.find(ts.isDecorator)?.expression;
        if (call?.expression.getText() !== 'attribute') continue;
        const member = members.find(({ name }) => name === source.name.getText());
        member.attribute = call.arguments[0].text;
        member.type.text = source.type.getText().replace(/\s+/g, ' ').replace(/^\| /, '');
        member.accepts = source.jsDoc?.[0].tags?.find(
          (tag) => tag.tagName.text === 'accepts',
        )?.comment;
      }
    },
  };
}

/**
 * A declared field has one type, but these properties take more than they give. So each becomes a
 * getter and a setter in the declarations that TypeScript has written.
 */
export function widenSetters({ modules }) {
  for (const { path, declarations } of modules) {
    const file = path.replace(/^src\/(.*)\.ts$/, 'dist/types/$1.d.ts');
    const fields = declarations
      .flatMap(({ members = [] }) => members)
      .filter(({ attribute, inheritedFrom }) => attribute && !inheritedFrom);

    let source = readFileSync(file, 'utf8');
    for (const { name, accepts } of fields) {
      source = source.replace(new RegExp(`^( +)${name}: (.*);$`, 'm'), (_, indent, type) => {
        const taken = [type, accepts, 'null', 'undefined'].filter(Boolean).join(' | ');
        return `${indent}get ${name}(): ${type};\n${indent}set ${name}(value: ${taken});`;
      });
    }
    writeFileSync(file, source);
  }
}
