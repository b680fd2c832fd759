// An ordinary hand-written button style, with no tokens: the floor that a component can approach.
const PLAIN = `button { padding: 9px 15px; border: 1px solid transparent; border-radius: 8px;
  background: #1d56d8; color: #fff; font: 600 1rem/1.25 sans-serif; cursor: pointer }
  button:hover { background: #1a4dc2 } button:active { background: #1847b1 }
  button:disabled { background: #e7e7e9; color: #85858f } form { display: inline }`;

/** The package's entry for bundlers, which imports Lit. */
const OURS = ['../dist/index.js'];

export const hidden = (name, value) =>
  `<input type="hidden" name="${name}" value="${value}" autocomplete="off">`;
const tagged = (tag) => ({ tag, markup: (n) => `<${tag}>Edit ${n}</${tag}>` });
const components = (folder, ...names) => names.map((name) => `${folder}/${name}/${name}.js`);

const SHOELACE = '@shoelace-style/shoelace/dist/components';
const AWESOME = '@awesome.me/webawesome/dist/components';
const AWESOME_THEME = ['@awesome.me/webawesome/dist/styles/themes/default.css'];

export const GUARDED = 'With `data-app-guard`';
export const WITH_CLASS = 'Native buttons with our class';
export const WRAPPER = 'The least possible wrapper';

/**
 * A contender's page loads its `modules` and its `theme`. A peer names its npm `package`, the
 * `dialogAndSpinner` modules that it needs to ask a question and to show that it is busy, and those
 * of its `menuAndTooltip`.
 */
export const BUTTONS = {
  'Plain buttons': { ...tagged('button'), css: PLAIN },
  'Inline forms': {
    tag: 'button',
    css: PLAIN,
    // As Rails' button_to writes it, with a token of that length for each form.
    markup: (n) =>
      `<form class="button_to" method="post" action="/rows/${n}">${hidden('_method', 'delete')}<button type="submit">Delete ${n}</button>${hidden('authenticity_token', String(n).padEnd(86, 'x'))}</form>`,
  },
  [WITH_CLASS]: {
    tag: 'button',
    modules: OURS,
    markup: (n) => `<button class="app-button">Edit ${n}</button>`,
  },
  // It takes the tag first, so our script only brings the very styles that our element has.
  [WRAPPER]: { ...tagged('app-button'), modules: ['./least-wrapper.js', ...OURS] },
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
    menuAndTooltip: ['@material/web/menu/menu.js', '@material/web/menu/menu-item.js'],
  },
  Shoelace: {
    ...tagged('sl-button'),
    package: '@shoelace-style/shoelace',
    modules: components(SHOELACE, 'button'),
    dialogAndSpinner: components(SHOELACE, 'dialog', 'spinner'),
    menuAndTooltip: components(SHOELACE, 'dropdown', 'menu', 'menu-item', 'tooltip'),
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
    menuAndTooltip: ['action-menu/sp-action-menu', 'menu/sp-menu-item', 'tooltip/sp-tooltip'].map(
      (file) => `@spectrum-web-components/${file}.js`,
    ),
    theme: ['sp-theme', 'theme-light', 'scale-medium'].map(
      (file) => `@spectrum-web-components/theme/${file}.js`,
    ),
    container: 'sp-theme system="spectrum" color="light" scale="medium"',
  },
  'Web Awesome': {
    ...tagged('wa-button'),
    package: '@awesome.me/webawesome',
    modules: components(AWESOME, 'button'),
    dialogAndSpinner: components(AWESOME, 'dialog', 'spinner'),
    menuAndTooltip: components(AWESOME, 'dropdown', 'dropdown-item', 'tooltip'),
    theme: AWESOME_THEME,
  },
};

/** One cell of a table's row: an opener, and its closed menu of three actions. */
export const MENUS = {
  'Our menus': {
    tag: 'td > app-button',
    modules: OURS,
    markup: (n) =>
      `<app-button type="button" popovertarget="menu-${n}" caret>More</app-button><div id="menu-${n}" class="app-button-menu" popover><app-button href="/rows/${n}/edit">Edit</app-button><app-button-to action="/rows/${n}/archive">Archive</app-button-to><app-button-to action="/rows/${n}" method="delete" variant="danger">Delete</app-button-to></div>`,
  },
  "Web Awesome's dropdowns": {
    tag: 'wa-button',
    isPeer: true,
    modules: components(AWESOME, 'button', 'dropdown', 'dropdown-item'),
    theme: AWESOME_THEME,
    markup: () =>
      '<wa-dropdown><wa-button slot="trigger" with-caret>More</wa-button><wa-dropdown-item value="edit">Edit</wa-dropdown-item><wa-dropdown-item value="archive">Archive</wa-dropdown-item><wa-dropdown-item value="delete" variant="danger">Delete</wa-dropdown-item></wa-dropdown>',
  },
};

/** Pages with one large form of plain buttons, which a script sends by `fetch`. */
export const FORMS = {
  'Marked by hand': { ...BUTTONS['Plain buttons'], marksByHand: true },
  'Marked by hand, beside our script': {
    ...BUTTONS['Plain buttons'],
    modules: OURS,
    marksByHand: true,
  },
  'Marked by the guard': {
    ...BUTTONS['Plain buttons'],
    modules: OURS,
    container: 'div data-app-guard',
  },
};

export const CONTENDERS = { ...BUTTONS, ...MENUS, ...FORMS };

export const PEERS = Object.keys(BUTTONS).filter((name) => BUTTONS[name].package);

export const isPeer = (name) => PEERS.includes(name) || !!CONTENDERS[name].isPeer;

/** A contender's name as a table shows it. */
export const labelOf = (name) => (name.startsWith('app-') ? `\`<${name}>\`` : name);
