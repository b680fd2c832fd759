// An ordinary hand-written button style, with no tokens: the floor that a component can approach.
const PLAIN = `button { padding: 9px 15px; border: 1px solid transparent; border-radius: 8px;
  background: #1d56d8; color: #fff; font: 600 1rem/1.25 sans-serif; cursor: pointer }
  button:hover { background: #1a4dc2 } button:active { background: #1847b1 }
  button:disabled { background: #e7e7e9; color: #85858f } form { display: inline }`;

const hidden = (name, value) =>
  `<input type="hidden" name="${name}" value="${value}" autocomplete="off">`;
const tagged = (tag) => ({ tag, markup: (n) => `<${tag}>Edit ${n}</${tag}>` });

/** `script` is bundled and `theme` is loaded beside it. Only `script` counts towards a size. */
export const CONTENDERS = {
  'plain buttons': { ...tagged('button'), css: PLAIN },
  'inline forms': {
    tag: 'button',
    css: PLAIN,
    // As Rails' button_to writes it, with a token of that length for each form.
    markup: (n) =>
      `<form class="button_to" method="post" action="/rows/${n}">${hidden('_method', 'delete')}<button type="submit">Delete ${n}</button>${hidden('authenticity_token', String(n).padEnd(86, 'x'))}</form>`,
  },
  'app-button': { ...tagged('app-button'), file: 'dist/app-buttons.min.js' },
  'app-button-to': {
    tag: 'app-button-to',
    file: 'dist/app-buttons.min.js',
    markup: (n) => `<app-button-to action="/rows/${n}" method="delete">Delete ${n}</app-button-to>`,
  },
  'Material Web': {
    ...tagged('md-filled-button'),
    script: `import '@material/web/button/filled-button.js'`,
  },
  Shoelace: {
    ...tagged('sl-button'),
    script: `import '@shoelace-style/shoelace/dist/components/button/button.js'`,
    theme: `import '@shoelace-style/shoelace/dist/themes/light.css'`,
  },
  Spectrum: {
    ...tagged('sp-button'),
    script: `import '@spectrum-web-components/button/sp-button.js'`,
    theme: ['sp-theme', 'theme-light', 'scale-medium']
      .map((file) => `import '@spectrum-web-components/theme/${file}.js'`)
      .join(';'),
    container: 'sp-theme system="spectrum" color="light" scale="medium"',
  },
  'Web Awesome': {
    ...tagged('wa-button'),
    script: `import '@awesome.me/webawesome/dist/components/button/button.js'`,
    theme: `import '@awesome.me/webawesome/dist/styles/themes/default.css'`,
  },
};

export const PEERS = Object.keys(CONTENDERS).filter((name) => CONTENDERS[name].script);
