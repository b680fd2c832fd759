// An ESLint rule that reports built-in features which a browser of the browserslist lacks.
// The plugins that exist miss static, inherited or mixed-in members, such as URL.parse and role.
import { createRequire } from 'node:module';
import ts from 'typescript';

const require = createRequire(import.meta.url);
const { api, javascript } = require('@mdn/browser-compat-data');

const FLOOR = require('../package.json').browserslist.map((query) => {
  const [, name, version] = /^(\w+) >= ([\d.]+)$/.exec(query);
  return { name: name === 'ios_saf' ? 'safari_ios' : name, version };
});

function browsersWithout(feature) {
  const isIn = ({ name, version }) =>
    [feature.__compat.support[name]]
      .flat()
      .some(
        ({ version_added: added, version_removed, flags, prefix, alternative_name }) =>
          !(flags || prefix || alternative_name) &&
          parseFloat(String(added).replace('≤', '')) <= Number(version) &&
          !(parseFloat(version_removed) <= Number(version)),
      );
  return FLOOR.filter((browser) => !isIn(browser)).map(({ name, version }) => `${name} ${version}`);
}

const featuresOf = (name) => api[name] ?? javascript.builtins[name];

/** The names of a type and of all that it extends. The data files a mixin's members under its users. */
function lineage(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(lineage);
  const bases = (type.target ?? type).getBaseTypes() ?? [];
  return [type.getSymbol()?.name, ...bases.flatMap(lineage)];
}

export default {
  meta: {
    type: 'problem',
    schema: [{ type: 'object', properties: { allow: { type: 'array' } } }],
    messages: { missing: '{{name}} is missing from {{browsers}}. Call it with ?. or do without.' },
  },

  create(context) {
    const { program, getSymbolAtLocation, getTypeAtLocation } = context.sourceCode.parserServices;
    const checker = program.getTypeChecker();
    const isAllowed = (name) =>
      context.options[0]?.allow.some((pattern) => new RegExp(`^${pattern}$`).test(name));

    const builtInDeclaration = (symbol) =>
      symbol?.declarations?.find((each) =>
        program.isSourceFileDefaultLibrary(each.getSourceFile()),
      );

    function report(node, name, feature) {
      const browsers = feature && !isAllowed(name) ? browsersWithout(feature) : [];
      if (!browsers.length) return;
      context.report({ node, messageId: 'missing', data: { name, browsers: browsers.join(', ') } });
    }

    function checkMember(node, name, objectType) {
      const type = checker.getApparentType(objectType.getNonNullableType());
      const owner = builtInDeclaration(type.getProperty(name))?.parent;
      if (!owner) return;

      // Static members are declared as `var URL: { parse() }` or in `interface ArrayConstructor`.
      const isStatic = ts.isTypeLiteralNode(owner) && ts.isVariableDeclaration(owner.parent);
      const ownerName = (isStatic ? owner.parent : owner).name?.text ?? name;
      const key = isStatic ? `${name}_static` : name;
      const holder = [ownerName.replace(/^Readonly|Constructor$/g, ''), ...lineage(type)].find(
        (each) => featuresOf(each)?.[key]?.__compat,
      );
      if (holder) report(node, `${holder}.${name}`, featuresOf(holder)[key]);
    }

    return {
      'MemberExpression[computed=false]'(node) {
        const { parent, object, property } = node;
        const isOptional = parent.optional && (parent.callee ?? parent.object) === node;
        if (!isOptional) checkMember(property, property.name, getTypeAtLocation(object));
      },
      'ObjectPattern > Property[computed=false]'({ key, parent }) {
        checkMember(key, key.name ?? key.value, getTypeAtLocation(parent));
      },
      ':not([optional=true]) > Identifier:matches(.callee, .object, .right)'(node) {
        if (!builtInDeclaration(getSymbolAtLocation(node))) return;
        report(node, node.name, featuresOf(node.name) ?? api.Window[node.name]);
      },
    };
  },
};
