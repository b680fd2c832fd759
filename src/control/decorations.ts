import { type Attributes, writeAttribute } from '../core/attributes.js';
import { contentOf, createPart, findPart, markPart, partOf } from '../core/parts.js';
import { settings } from '../core/settings.js';
import { gatherSiblings, isContentElement } from './content.js';

const SVG = 'http://www.w3.org/2000/svg';

function createIcon(control: Element, side: 'icon' | 'icon-end'): Element {
  const icon = markPart(control.ownerDocument.createElementNS(SVG, 'svg'), side);
  icon.setAttribute('aria-hidden', 'true');
  // Without a size of its own, an icon in an `unstyled` button would be 300 px wide.
  icon.setAttribute('width', '1em');
  icon.setAttribute('height', '1em');
  icon.append(control.ownerDocument.createElementNS(SVG, 'use'));
  return icon;
}

function renderIcon(control: Element, side: 'icon' | 'icon-end', given: Attributes): void {
  const name = given[side]?.trim();
  let icon = findPart(control, side);
  if (!name) return icon?.remove();

  icon ??= createIcon(control, side);
  const symbol = name.includes('#') ? name : `${settings().iconSprite ?? ''}#${name}`;
  writeAttribute(icon.firstElementChild!, 'href', symbol);
  writeAttribute(icon, 'class', given['icon-class']);
  if (side === 'icon' && control.firstChild !== icon) control.prepend(icon);
  if (side === 'icon-end' && control.lastChild !== icon) control.append(icon);
}

/** The wrapper exists only where it has a use: beside an icon, or to carry `label-class`. */
function renderLabel(control: Element, given: Attributes): void {
  const hasContent = contentOf(control).some(
    (node) =>
      isContentElement(node) || (node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim()),
  );
  const text = hasContent ? '' : (given.label ?? '');

  let label = findPart(control, 'label');
  if (given.icon || given['icon-end'] || given['label-class']) {
    findPart(control, 'text')?.remove();
    label ??= control.appendChild(createPart(control, 'span', 'label'));
    gatherSiblings(label, label);
    writeAttribute(label, 'class', given['label-class']);
    writeAttribute(label, 'hidden', hasContent || text ? null : '');
  } else {
    label?.replaceWith(...contentOf(label));
    label = control;
  }

  const textPart = findPart(label, 'text') ?? createPart(control, 'span', 'text');
  if (!text) return textPart.remove();
  if (textPart.textContent !== text) textPart.textContent = text;
  // At the start, as a template library may own everything after its marker.
  if (label.firstChild !== textPart) label.prepend(textPart);
}

/** Adds what attributes put in the control: the icons, and in a made control the label. */
export function decorate(control: Element, given: Attributes): void {
  const isDecorated = given.icon || given['icon-end'] || given.label || given['label-class'];
  if ((!isDecorated && !control.firstElementChild) || control.localName === 'input') return;

  if (partOf(control)) renderLabel(control, given);
  renderIcon(control, 'icon', given);
  renderIcon(control, 'icon-end', given);
}
