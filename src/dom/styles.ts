import styles from '../button/styles/index.css';

const sheets = new WeakMap<Window, CSSStyleSheet>();

/** A page that links the stylesheet has chosen its place in the cascade, perhaps in a layer. */
function linksStylesheet(view: Window): boolean {
  const { styleSheets, adoptedStyleSheets, documentElement } = view.document;
  // Asking makes the browser style the whole page, so ask only when the answer can be yes.
  if (!styleSheets.length && !adoptedStyleSheets.length) return false;
  return !!view.getComputedStyle(documentElement).getPropertyValue('--_app-buttons-linked');
}

/** Constructed sheets need no `style-src` exception, and no morph removes them. */
export function adoptStyles(root: Document | ShadowRoot, view: Window & typeof globalThis): void {
  // A simulated DOM, such as jsdom, draws nothing and so can do without the styles.
  if (!root.adoptedStyleSheets || !view.CSSStyleSheet?.prototype.replaceSync) return;

  if (root === view.document && linksStylesheet(view)) return;

  if (!sheets.has(view)) {
    sheets.set(view, new view.CSSStyleSheet());
    sheets.get(view)!.replaceSync(styles);
  }
  root.adoptedStyleSheets = [sheets.get(view)!, ...root.adoptedStyleSheets];
}
