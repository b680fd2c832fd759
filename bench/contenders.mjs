// An ordinary hand-written button style, with no tokens: the floor that a component can approach.
const PLAIN = `button { padding: 9px 15px; border: 1px solid transparent; border-radius: 8px;
  background: #1d56d8; color: #fff; font: 600 1rem/1.25 sans-serif; cursor: pointer }
  button:hover { background: #1a4dc2 } button:active { background: #1847b1 }
  button:disabled { background: #e7e7e9; color: #85858f } form { display: inline }`;

/** The package's entry for bundlers, which imports Lit. */
const OURS = ['../dist/index.js'];

const hidden = (name, value) =>
  `<input type="hidden" name="${name}" value="${value}" autocomplete="off">`;
const tagged = (tag) => ({ tag, markup: (n) => `<${tag}>Edit ${n}</${tag}>` });
const components = (folder, ...names) => names.map((name) => `${folder}/${name}/${name}.js`);

export const GUARDED = 'With `data-app-guard`';

/**
 * A contender's page loads its `modules` and its `theme`. A peer names its npm `package`, and the
 * `dialogAndSpinner` modules that it needs to ask a question and to show that it is busy.
 */
export const CONTENDERS = {
  'Plain buttons': { ...tagged('button'), css: PLAIN },
  'Inline forms': {
    tag: 'button',
    css: PLAIN,
    // As Rails' button_to writes it, with a token of that length for each form.
    markup: (n) =>
      `<form class="button_to" method="post" action="/rows/${n}">${hidden('_method', 'delete')}<button type="submit">Delete ${n}</button>${hidden('authenticity_token', String(n).padEnd(86, 'x'))}</form>`,
  },
  'app-button': { ...tagged('app-button'), modules: OURS },
  [GUARDED]: { ...tagged('app-button'), modules: OURS, container: 'div data-app-guard' },
  'app-button-to': {
    tag: 'app-button-to',
    modules: OURS,
    markup: (n) => `<app-button-to action="/rows/${n}" method="delete">Delete ${n}</app-button-to>`,
  },
  'Material Web': {
    ...tagged('md-filled-button'),
    package: '@material/web',
    modules: ['@material/web/button/filled-button.js'],
    dialogAndSpinner: [
      '@material/web/dialog/dialog.js',
      '@material/web/progress/circular-progress.js',
    ],
  },
  Shoelace: {
    ...tagged('sl-button'),
    package: '@shoelace-style/shoelace',
    modules: components('@shoelace-style/shoelace/dist/components', 'button'),
    dialogAndSpinner: components('@shoelace-style/shoelace/dist/components', 'dialog', 'spinner'),
    theme: ['@shoelace-style/shoelace/dist/themes/light.css'],
  },
  Spectrum: {
    ...tagged('sp-button'),
    package: '@spectrum-web-components/button',
    modules: ['@spectrum-web-components/button/sp-button.js'],
    dialogAndSpinner: [
      '@spectrum-web-components/dialog/sp-dialog-wrapper.js',
      '@spectrum-web-components/progress-circle/sp-progress-circle.js',
    ],
    theme: ['sp-theme', 'theme-light', 'scale-medium'].map(
      (file) => `@spectrum-web-components/theme/${file}.js`,
    ),
    container: 'sp-theme system="spectrum" color="light" scale="medium"',
  },
  'Web Awesome': {
    ...tagged('wa-button'),
    package: '@awesome.me/webawesome',
    modules: components('@awesome.me/webawesome/dist/components', 'button'),
    dialogAndSpinner: components('@awesome.me/webawesome/dist/components', 'dialog', 'spinner'),
    theme: ['@awesome.me/webawesome/dist/styles/themes/default.css'],
  },
};

export const PEERS = Object.keys(CONTENDERS).filter((name) => CONTENDERS[name].package);

/** A contender's name as a table shows it. */
export const labelOf = (name) => (name.startsWith('app-') ? `\`<${name}>\`` : name);
