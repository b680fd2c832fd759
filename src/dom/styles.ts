// Each feature brings its own CSS. It all goes into one constructed sheet for each window, which
// needs no `style-src` exception and which no morph removes.
import { onEachRoot, type Root } from './roots.js';

let styles = '';
const sheets = new WeakMap<Window, { sheet: CSSStyleSheet; text: string }>();

/** A page that links the stylesheet has chosen its place in the cascade, perhaps in a layer. */
function linksStylesheet(view: Window): boolean {
  const { styleSheets, adoptedStyleSheets, documentElement } = view.document;
  // Asking makes the browser style the whole page, so ask only when the answer can be yes.
  if (!styleSheets.length && !adoptedStyleSheets.length) return false;
  return !!view.getComputedStyle(documentElement).getPropertyValue('--_app-buttons-linked');
}

function currentSheet(view: Window & typeof globalThis): CSSStyleSheet {
  const { sheet, text } = sheets.get(view) ?? { sheet: new view.CSSStyleSheet() };
  if (text !== styles) sheet.replaceSync(styles);
  sheets.set(view, { sheet, text: styles });
  return sheet;
}

function adoptStyles(root: Root): void {
  const view = (root.ownerDocument ?? root).defaultView;
  // A simulated DOM, such as jsdom, draws nothing and so can do without the styles.
  if (!root.adoptedStyleSheets || !view?.CSSStyleSheet?.prototype.replaceSync) return;

  const sheet = sheets.has(view) ? currentSheet(view) : undefined;
  if (root.adoptedStyleSheets.includes(sheet!)) return;
  if (root === view.document && linksStylesheet(view)) return;
  root.adoptedStyleSheets = [currentSheet(view), ...root.adoptedStyleSheets];
}

/** Adds rules after those that were added before, in every root. */
export function addStyles(css: string): void {
  styles += css;
  onEachRoot((_, root) => adoptStyles(root));
}
