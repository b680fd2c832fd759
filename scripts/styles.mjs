import { readFileSync } from 'node:fs';
import { bundleAsync } from 'lightningcss';

const version = (major, minor = 0) => (major << 16) | (minor << 8);
const OLDEST_BROWSERS = { chrome: version(111), safari: version(16, 4), firefox: version(115) };

const ELEMENT = ':where(app-button,app-button-to)';
const CONTROL = 'button,a,input[type=submit]';
const ICON = ':where(svg,img,i[class])';
const DISABLED = ':disabled,[aria-disabled=true]:not([data-busy],[data-app-guarded])';

// Always true; it adds the weight of two tag selectors.
const OUTWEIGHS_RESETS = ':not(html>head)';

// Before the script runs, an element stands in for its control, unless the page wrote one.
const UNDEFINED = `${ELEMENT}:not(:defined,[unstyled])`;
const PENDING = `:where(${UNDEFINED}:not(:has(>:is(${CONTROL}))))`;
const UNDEFINED_DISABLED = `${UNDEFINED}:is([disabled],[soft-disabled])`;

// Where :has() is unknown, :where() drops it and this matches every button.
const HAS_ICON = `:not(:where(:not(:has(>${ICON}))))`;
const AT_START = '[spinner~=start i]>*,[data-spinner~=start i]';
const GAINS_ROW = `${UNDEFINED}:is([icon],[icon-end],[spinner~=start i])`;

// Safari 16.4 to 17 has an early form of relative colours, in which `1 - l` is not valid.
// Lightning CSS leaves light-dark() alone under this test, but not if its two colours are the same.
const MODERN_COLORS = '(color:light-dark(red,lch(from red calc(1 - l) 0 0)))';

// src/styles/index.css says what each name means.
const SHARED = {
  element: ELEMENT,
  icon: ICON,
  'leading-icon': `${ICON}:is(:first-child,[type=hidden]+*):not([data-app-part=icon-end])`,
  spins: `[data-busy]:is(.app-button,${ELEMENT}[spinner]>:not(input)):where(:not([hide-spinner]>*))`,
  'at-start': `:where(${AT_START}):where(:not(input))`,
  phrase:
    ':where(b,strong,em,small,code,abbr,time,:is(i,span):not([class],[style],[data-app-part],:where(:has(*)))):where(:not([hidden]))',
  member: ':where(app-button,app-button-to,.app-button):where(:not([hidden]))',
};

const NAMES = {
  script: {
    ...SHARED,
    button: `:where(.app-button)${OUTWEIGHS_RESETS}`,
    disabled: `:where(${DISABLED})`,
    row: `:where(${HAS_ICON},${AT_START})`,
  },
  linked: {
    ...SHARED,
    button: `:where(.app-button,${PENDING},${UNDEFINED}>:is(${CONTROL}))${OUTWEIGHS_RESETS}`,
    disabled: `:where(${DISABLED},${UNDEFINED_DISABLED},${UNDEFINED_DISABLED}>*)`,
    row: `:where(${HAS_ICON},${AT_START},${GAINS_ROW},${GAINS_ROW}>*)`,
    undefined: `:where(${UNDEFINED})`,
    pending: PENDING + OUTWEIGHS_RESETS,
    'gains-start': `:where([icon],[loading][spinner~=start i]:not([hide-spinner],:has(${ICON}:first-child)))`,
  },
};

function readWithNames(file, names) {
  return readFileSync(file, 'utf8')
    .replace(/\/\*.*?\*\//gs, '')
    .replaceAll('(--modern-colors)', MODERN_COLORS)
    .replace(/:--([\w-]+)/g, (written, name) => {
      if (!names[name]) throw new Error(`${file} uses ${written}, which is not defined.`);
      return names[name];
    });
}

/** Bundles a stylesheet for the script or for linking, with its custom selectors filled in. */
export async function bundleStyles(filename, use) {
  const { code } = await bundleAsync({
    filename,
    minify: true,
    targets: OLDEST_BROWSERS,
    resolver: { read: (file) => readWithNames(file, NAMES[use]) },
  });
  return code.toString();
}
