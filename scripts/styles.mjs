// Bundles the CSS, and fills in the names that src/button/styles/selectors.css defines.
import { readFileSync } from 'node:fs';
import { bundleAsync } from 'lightningcss';

const version = (major, minor = 0) => (major << 16) | (minor << 8);
const OLDEST_BROWSERS = { chrome: version(111), safari: version(16, 4), firefox: version(115) };

/** A later file's names replace an earlier one's. */
const NAME_FILES = {
  script: ['src/button/styles/selectors.css'],
  linked: ['src/button/styles/selectors.css', 'src/button/styles/linked-selectors.css'],
};

const DEFINITION = /@custom-(?:selector|supports)\s+(:?--[\w-]+)\s+([^;]+);/g;
const USE = /:--[\w-]+|(?<=@supports (?:not )?\()--[\w-]+(?=\))/g;

const withoutComments = (file) => readFileSync(file, 'utf8').replace(/\/\*.*?\*\//gs, '');

function readNames(files) {
  const definitions = files.flatMap((file) => [...withoutComments(file).matchAll(DEFINITION)]);
  return new Map(definitions.map(([, name, text]) => [name, text]));
}

function fillIn(css, names, file) {
  return css.replace(USE, (name) => {
    if (!names.has(name)) throw new Error(`${file} uses ${name}, which is not defined.`);
    return fillIn(names.get(name), names, file);
  });
}

/** Bundles a stylesheet for one use: inside the `script`, or `linked` by a page. */
export async function bundleStyles(filename, use) {
  const names = readNames(NAME_FILES[use]);
  const { code } = await bundleAsync({
    filename,
    minify: true,
    targets: OLDEST_BROWSERS,
    resolver: { read: (file) => fillIn(withoutComments(file), names, file) },
  });
  const css = code.toString();
  if (/:has\([+~]/.test(css)) {
    throw new Error(
      `${filename} asks :has() about a sibling. WebKit then takes quadratic time to fill any list of the page.`,
    );
  }
  return css;
}
