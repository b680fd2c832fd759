import { readFileSync, writeFileSync } from 'node:fs';
import { generateJsxTypes } from '@wc-toolkit/jsx-types';
import { generateVuejsTypes } from 'custom-element-vuejs-integration';

const OPTIONS = { outdir: 'dist/types', globalTypePath: './entries/elements.js', hideLogs: true };

const IMPORTS = `import type { AppButton, AppButtonTo, AppFormHost } from './entries/elements.js';
import type { AppBusyChangeEvent, AppErrorEvent, AppToggleEvent } from './entries/elements.js';
`;

// The generator declares the tags for eight JSX libraries, without React's own props and refs.
const FOR_REACT = `
type WithHtml<Props, Element> = Props & Omit<DetailedHTMLProps<HTMLAttributes<Element>, Element>, keyof Props>;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'app-button': WithHtml<AppButtonProps, AppButton>;
      'app-button-to': WithHtml<AppButtonToProps, AppButtonTo>;
      'app-form-host': WithHtml<AppFormHostProps, AppFormHost>;
    }
  }
}
`;

// `on:` is the older spelling of a listener, which Svelte 5 still takes.
const FOR_SVELTE = `
type Directives<Props> = {
  [Name in keyof Props as Name extends \`onapp-\${infer Type}\` ? \`on:app-\${Type}\` : never]: Props[Name];
};
type WithHtml<Props, Element extends EventTarget> = Props & Directives<Props> & Omit<HTMLAttributes<Element>, keyof Props>;

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    'app-button': WithHtml<AppButtonProps, AppButton>;
    'app-button-to': WithHtml<AppButtonToProps, AppButtonTo>;
    'app-form-host': WithHtml<AppFormHostProps, AppFormHost>;
  }
}
`;

/** Also replaces the generators' imports, which miss an event's type or name it twice. */
function rewrite(fileName, change) {
  const path = `${OPTIONS.outdir}/${fileName}`;
  const source = readFileSync(path, 'utf8').replace(
    /import type \{[^}]*\} from "\.\/entries\/elements\.js";/,
    IMPORTS,
  );
  writeFileSync(path, change(source));
}

/** A template sets props, so each gets the type that it takes and not the one that it reads as. */
function withTakenTypes(manifest) {
  for (const { members, attributes } of manifest.modules[0].declarations) {
    for (const { fieldName, type } of attributes) {
      type.text += ' | null';
      members.find(({ name }) => name === fieldName).type = type;
    }
  }
  return manifest;
}

/** Keeps the props that the JSX generator writes, between a framework's own import and declaration. */
function writeProps(manifest, fileName, frameworkImport, declaration) {
  generateJsxTypes(withTakenTypes(manifest), {
    ...OPTIONS,
    fileName,
    useCemTypes: true,
    typesSrc: 'type',
  });
  rewrite(fileName, (source) => {
    const props = source
      .match(/^export type App\w+(?<!SolidJs)Props = \{$[^]*?^\};$/gm)
      .join('\n\n');
    return `${frameworkImport}\n${IMPORTS}\n${props}\n${declaration}`;
  });
}

export function writeReactTypes(manifest) {
  const imported = "import type { DetailedHTMLProps, HTMLAttributes } from 'react';";
  writeProps(manifest, 'react.d.ts', imported, FOR_REACT);
}

export function writeSvelteTypes(manifest) {
  const imported = "import type { HTMLAttributes } from 'svelte/elements';";
  writeProps(manifest, 'svelte.d.ts', imported, FOR_SVELTE);
}

export function writeVueTypes(manifest) {
  const fileName = 'vue.d.ts';
  generateVuejsTypes(withTakenTypes(manifest), { ...OPTIONS, fileName });
  const takenType = (className, field) =>
    manifest.modules[0].declarations
      .find(({ name }) => name === className)
      .attributes.find(({ fieldName }) => fieldName === field)?.type.text;
  const camelCase = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
  rewrite(fileName, (source) =>
    source
      // The generator gives each prop the type of its getter.
      .replace(/(App\w+)\["(\w+)"\]/g, (read, ...names) => takenType(...names) ?? read)
      // It also spells a listener as no template does, and wraps the event's type in another.
      .replace(/"on(app-[\w-]+)"/g, (_, type) => camelCase(`on-${type}`))
      .replace(/CustomEvent<(App\w+Event)>/g, '$1'),
  );
}
