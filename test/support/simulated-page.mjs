// A simulated DOM, for the tests of the source that read a page.
import { JSDOM } from 'jsdom';

/** The globals that the source names. It reaches all else through the nodes that it is given. */
const CLASSES = ['Node', 'Element', 'Document', 'HTMLFormElement'];

/** Gives a document. No script runs in it, and it loads nothing. */
export function simulatedPage(markup = '', url = 'https://shop.example/cart?step=2') {
  const { window } = new JSDOM(`<!doctype html>${markup}`, { url });
  for (const name of CLASSES) globalThis[name] = window[name];
  return window.document;
}
