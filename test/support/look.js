// Measuring what a page looks like.
import { until } from './page.js';

export const COLOURS = ['primary', 'danger', 'success', 'warning'];
export const NEUTRALS = ['secondary', 'ghost', 'link'];
export const APPEARANCES = ['solid', 'outline', 'soft', 'plain', 'inline'];
export const SIZES = ['small', 'medium', 'large'];

/** At rest, hovered and active. One pointer cannot shade many buttons, but a mixed toggle looks hovered. */
export const SHADES = ['', 'toggle pressed="mixed"', 'toggle pressed="mixed" class="active"'];
export const SHADE_STYLES = '<style>.active { --_amount: 18% }</style>';

export const ICON_FONTS = `<link rel="stylesheet" href="/node_modules/@fortawesome/fontawesome-free/css/all.css">
  <link rel="stylesheet" href="/node_modules/bootstrap-icons/font/bootstrap-icons.css">`;

export const ICONS = {
  svg: '<svg class="icon"></svg>',
  img: `<img class="icon" alt="" width="20" height="20" src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E">`,
  'Font Awesome': '<i class="icon fa-solid fa-trash" aria-hidden="true"></i>',
  'Bootstrap Icons': '<i class="icon bi bi-trash" aria-hidden="true"></i>',
};

export const style = (element, pseudo) =>
  element.ownerDocument.defaultView.getComputedStyle(element, pseudo);

export const rect = (element) => element.getBoundingClientRect();

export const box = (element) =>
  ['x', 'y', 'width', 'height'].map((side) => Math.round(rect(element)[side]));

/** The box of a node's text, which an element with no box of its own has too. */
export function textRect(node) {
  const range = node.ownerDocument.createRange();
  range.selectNodeContents(node);
  return range.getBoundingClientRect();
}

const canvas = document.createElement('canvas').getContext('2d', { willReadFrequently: true });

/** The sRGB channels of colours painted over each other. */
export function paint(...colours) {
  for (const colour of colours) {
    canvas.fillStyle = colour;
    canvas.fillRect(0, 0, 1, 1);
  }
  return [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}

export const isClear = (colour) => String(paint('#808080', colour)) === '128,128,128';

/** WCAG's contrast ratio of two painted colours. */
export function contrast(...pair) {
  const linear = (channel) =>
    channel <= 10 ? channel / 255 / 12.92 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
  const [dark, light] = pair
    .map(([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b))
    .sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

/** Which pseudo-element shows a ring: `::before` at the start, `::after` over the label, or none. */
export function spinnerOf(element) {
  return ['::before', '::after'].find((pseudo) => {
    const { content, display, opacity, borderTopLeftRadius } = style(element, pseudo);
    return (
      content === '""' && display !== 'none' && opacity === '1' && borderTopLeftRadius === '50%'
    );
  });
}

/** The stylesheet as a browser reads it that knows no light-dark(), relative colours or :has(). */
export async function olderBrowserStyles() {
  const css = await (await fetch('/lib/app-buttons.css')).text();
  const older = css.replace(/(light-dark|:has)\(|\(from /g, (found) => found.replace('(', '-x('));
  return `<style>${older}</style>`;
}

export async function addScript(page) {
  const script = Object.assign(page.document.createElement('script'), {
    src: '/lib/app-buttons.js',
  });
  page.document.head.append(script);
  await until(() => page.window.customElements.get('app-button-to'));
  await page.settle();
}
