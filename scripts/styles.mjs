import { readFileSync } from 'node:fs';
import { bundleAsync, Features } from 'lightningcss';

const ELEMENT = ':where(app-button,app-button-to)';
const CONTROL = 'button,a,input[type=submit]';
const DISABLED = ':disabled,[aria-disabled=true]:not([data-busy])';

// Always true; it adds the weight of two tag selectors.
const OUTWEIGHS_RESETS = ':not(html>head)';

// Before the script runs, an element stands in for its control, unless the page wrote one.
const UNDEFINED = `${ELEMENT}:not(:defined,[unstyled])`;
const PENDING = `:where(${UNDEFINED}:not(:has(>:is(${CONTROL}))))`;

const SELECTORS = {
  script: {
    element: ELEMENT,
    button: `:where(.app-button)${OUTWEIGHS_RESETS}`,
    disabled: `:where(${DISABLED})`,
  },
  linked: {
    element: ELEMENT,
    button: `:where(.app-button,${PENDING},${UNDEFINED}>:is(${CONTROL}))${OUTWEIGHS_RESETS}`,
    disabled: `:where(${DISABLED},${UNDEFINED}:is([disabled],[soft-disabled]))`,
    pending: PENDING + OUTWEIGHS_RESETS,
  },
};

/** Bundles a stylesheet for the script or for linking, with its custom selectors filled in. */
export async function bundleStyles(filename, use) {
  const { code } = await bundleAsync({
    filename,
    minify: true,
    exclude: Features.LightDark,
    resolver: {
      read: (file) =>
        readFileSync(file, 'utf8').replace(/:--(\w+)/g, (_, name) => SELECTORS[use][name]),
    },
  });
  return code.toString();
}
