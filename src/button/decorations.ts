import { writeAttribute } from '../dom/attributes.js';
import { contentOf, createPart, findPart, markPart, partOf } from '../dom/parts.js';
import { gatherSiblings } from './content.js';

const SVG = 'http://www.w3.org/2000/svg';

/** Holds the `label` that the text was written from, as a browser may translate the text itself. */
const WRITTEN_TEXT = 'data-app-part-text';

type Side = 'icon' | 'icon-end';

/** What the element's attributes put inside the control. */
export interface Decorations extends Partial<Record<Side, string>> {
  iconClass?: string;
  /** The `<span>` around the label. */
  wrapper?: { className?: string; isEmpty: boolean };
  /** The text of the `label` attribute, while it shows. */
  text?: string;
}

function createIcon(control: Element, side: Side): Element {
  const icon = markPart(control.ownerDocument.createElementNS(SVG, 'svg'), side);
  icon.setAttribute('aria-hidden', 'true');
  // Without a size of its own, an icon in an `unstyled` button would be 300 px wide.
  icon.setAttribute('width', '1em');
  icon.setAttribute('height', '1em');
  icon.append(control.ownerDocument.createElementNS(SVG, 'use'));
  return icon;
}

function applyIcon(control: Element, side: Side, decorations: Decorations): void {
  const url = decorations[side];
  let icon = findPart(control, side);
  if (!url) return icon?.remove();

  icon ??= createIcon(control, side);
  writeAttribute(icon.firstElementChild!, 'href', url);
  writeAttribute(icon, 'class', decorations.iconClass);
  if (side === 'icon' && control.firstChild !== icon) control.prepend(icon);
  if (side === 'icon-end' && control.lastChild !== icon) control.append(icon);
}

/** Gives the element that now holds the label: the wrapper, or else the control. */
function applyWrapper(control: Element, { wrapper }: Decorations): Element {
  let span = findPart(control, 'label');
  if (!wrapper) {
    span?.replaceWith(...contentOf(span));
    return control;
  }
  findPart(control, 'text')?.remove();
  span ??= control.appendChild(createPart(control, 'span', 'label'));
  gatherSiblings(span, span);
  writeAttribute(span, 'class', wrapper.className);
  writeAttribute(span, 'hidden', wrapper.isEmpty ? '' : null);
  return span;
}

function applyText(parent: Element, { text }: Decorations): void {
  let span = findPart(parent, 'text');
  if (!text) return span?.remove();

  span ??= createPart(parent, 'span', 'text');
  if (span.getAttribute(WRITTEN_TEXT) !== text) {
    span.setAttribute(WRITTEN_TEXT, text);
    span.textContent = text;
  }
  // It goes first, because lit-html removes everything after its marker comment when it renders.
  if (parent.firstChild !== span) parent.prepend(span);
}

/** Writes the icons, and in a made control the label. Those that are not wanted are removed. */
export function applyDecorations(control: Element, wanted?: Decorations): void {
  if ((!wanted && !control.firstElementChild) || control.localName === 'input') return;

  const decorations = wanted ?? {};
  if (partOf(control)) applyText(applyWrapper(control, decorations), decorations);
  applyIcon(control, 'icon', decorations);
  applyIcon(control, 'icon-end', decorations);
}
