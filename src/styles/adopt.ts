import styles from './index.css';

const sheets = new WeakMap<Window, CSSStyleSheet>();

/** Constructed sheets need no `style-src` exception, and no morph removes them. */
export function adoptStyles(root: Document | ShadowRoot, view: Window & typeof globalThis): void {
  // A page that links the stylesheet has chosen its place in the cascade, perhaps in a layer.
  const isLinked =
    root === view.document &&
    view.getComputedStyle(view.document.documentElement).getPropertyValue('--_app-buttons-linked');
  if (isLinked) return;

  if (!sheets.has(view)) {
    sheets.set(view, new view.CSSStyleSheet());
    sheets.get(view)!.replaceSync(styles);
  }
  root.adoptedStyleSheets = [sheets.get(view)!, ...root.adoptedStyleSheets];
}
