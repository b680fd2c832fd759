// A screen reader gets a tooltip's text from the control, whether or not the tooltip shows.
import type { Button } from '../button/button.js';
import type { Describer } from '../button/describers.js';
import type { Attributes } from '../dom/attributes.js';
import { rootOf } from '../dom/nodes.js';
import { partOf } from '../dom/parts.js';

/** Holds the name that the tooltip has given a control, to tell it from one that the page gave. */
const GIVEN_NAME = 'data-app-tooltip';

/** The words that the page's own content gives to a name. */
function wordsIn(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!;
  if (node.nodeType !== Node.ELEMENT_NODE) return '';
  const element = node as Element;
  if (element.matches('[aria-hidden=true],[hidden],style,[data-app-part=text]')) return '';

  const label = element.getAttribute('aria-label');
  const isPages = !partOf(element) && label !== element.getAttribute(GIVEN_NAME);
  return (
    (isPages && label) ||
    element.getAttribute('aria-labelledby') ||
    element.getAttribute(element.matches('[type=submit]:is(input)') ? 'value' : 'alt') ||
    wordsOfChildren(element)
  );
}

function wordsOfChildren(parent: Element): string {
  return [...parent.childNodes].map(wordsIn).join('').trim();
}

function nameOf(button: Button, attributes: Attributes): string | null | undefined {
  const { id, label } = attributes;
  const own =
    attributes['aria-labelledby'] || attributes['aria-label'] || wordsOfChildren(button) || label;
  if (own || !id) return own;
  const labels = [...rootOf(button).querySelectorAll('label')];
  return labels.find(({ htmlFor }) => htmlFor === id)?.textContent;
}

/** The id of a hidden element with this text. It is made once, outside the body and its morphs. */
function idOfText(button: Button, textContent: string): string {
  const id = `app-tooltip-${textContent.replace(/\s+/g, '-')}`;
  const page = button.ownerDocument;
  const root = rootOf(button);
  if (button.isConnected && !root.getElementById(id)) {
    const holder = Object.assign(page.createElement('span'), { id, hidden: true, textContent });
    (root === page ? page.documentElement : root).append(holder);
  }
  return id;
}

/** The tooltip names a button that has no name, and else describes it, unless it repeats the name. */
export const describeTooltip: Describer = (button, attributes, { attributes: wanted }) => {
  const text = attributes.tooltip?.trim();
  if (!text) return;
  const name = nameOf(button, attributes)?.trim();
  if (name?.toLowerCase() === text.toLowerCase()) return;
  if (!name) wanted['aria-label'] = wanted[GIVEN_NAME] = text;
  // `aria-describedby` would silence `aria-description`.
  else if (wanted['aria-describedby']) wanted['aria-describedby'] += ` ${idOfText(button, text)}`;
  else wanted['aria-description'] ??= text;
};
