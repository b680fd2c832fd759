// Browser tests run on the least that should do: the core, and the add-on of each library in the page.

/** The files under /lib/ that call for each add-on. */
const CALLED_FOR_BY = {
  turbo: /^turbo/,
  htmx: /^htmx/,
  unpoly: /^unpoly/,
  ujs: /ujs|^activestorage/,
  bootstrap: /^bootstrap/,
};

export const INTEGRATIONS = Object.keys(CALLED_FOR_BY);
export const ADD_ONS = [...INTEGRATIONS, 'menu', 'tooltip'];

/** The name under /lib/ of a script that holds these entries, imported in this order. */
export const scriptOf = (entries) => `${entries.join('+')}.entries.js`;

/** Narrows `app-buttons.js` in a `load` list. Name `app-buttons.min.js` to get the whole script. */
export function withLeastScript(load) {
  const addOns = INTEGRATIONS.filter((addOn) =>
    load.some((name) => CALLED_FOR_BY[addOn].test(name)),
  );
  const least = addOns.length ? scriptOf(['core', ...addOns]) : 'app-buttons.core.min.js';
  return load.map((name) => (name === 'app-buttons.js' ? least : name));
}
