// Finds the list that a button stands in. A morph reuses an element only for another in the same
// place, so only a button with the same tags around it can be mistaken for this one.
import { lineageBelowBody, safely } from '../dom/nodes.js';

/** What two buttons with different labels must share to look alike. */
const REQUEST = ['confirm', 'action', 'formaction', 'href', 'name', 'value'];

/** So many buttons in the same place are a list whatever they say, which keeps the search short. */
const MANY = 100;

function requestOf(button: Element): string {
  const form = button.closest('form');
  const action = form && safely(form).getAttribute('action');
  return JSON.stringify([action, REQUEST.map((name) => button.getAttribute(name))]);
}

/** The first result that `look` gives for a child. */
function findAmong<T>(parent: ParentNode, look: (child: Element) => T | undefined): T | undefined {
  let child = safely(parent as Element).firstElementChild;
  for (; child; child = safely(child).nextElementSibling) {
    const found = look(child);
    if (found) return found;
  }
}

/** A button among its look-alikes, at one moment. */
export class Place {
  readonly lineage: Element[];
  /** The button and its ancestors up to its row, and in a list of lists up to the outermost row. */
  readonly row: Element[] = [];
  /** Outside a list there is none. */
  readonly lookAlike?: Element;

  readonly #tags: string[];
  readonly #label: string;
  readonly #request: string;
  readonly #found = new Map<Element, Element | undefined>();
  #compared = 0;

  constructor(button: Element) {
    const lineage = (this.lineage = lineageBelowBody(button));
    this.#tags = lineage.map((element) => safely(element).localName);
    this.#label = button.textContent.trim();
    this.#request = requestOf(button);

    for (let depth = lineage.length - 1; depth >= 0 && !this.lookAlike; depth--) {
      const { parentNode } = safely(lineage[depth]!);
      if (!parentNode) continue;
      this.lookAlike = findAmong(parentNode, (branch) => this.#lookAlikeBeside(branch, depth));
      if (this.lookAlike) this.row = lineage.slice(0, depth + 1);
    }
  }

  /** Whether the element belongs to a look-alike rather than to the button. */
  isInOtherRow(element: Element): boolean {
    const parent = safely(element).parentElement;
    const depth = this.lineage.indexOf(parent!) - 1;
    if (depth >= 0) return !!this.#lookAlikeBeside(element, depth);
    return !!parent && this.isInOtherRow(parent);
  }

  /** Looks in a sibling of the ancestor at this depth. */
  #lookAlikeBeside(branch: Element, depth: number): Element | undefined {
    if (branch === this.lineage[depth]) return;
    if (!this.#found.has(branch)) this.#found.set(branch, this.#lookAlikeIn(branch, depth));
    return this.#found.get(branch);
  }

  #lookAlikeIn(element: Element, depth: number): Element | undefined {
    if (safely(element).localName !== this.#tags[depth]) return;
    if (!depth) return this.#looksAlike(element) ? element : undefined;
    const isHost = !safely(this.lineage[depth - 1]!).parentElement;
    const inside = isHost ? element.shadowRoot : element;
    // A closed shadow root hides its button, so its tag must do.
    return inside ? findAmong(inside, (child) => this.#lookAlikeIn(child, depth - 1)) : element;
  }

  #looksAlike(other: Element): boolean {
    if (++this.#compared > MANY) return true;
    return other.textContent.trim() === this.#label || requestOf(other) === this.#request;
  }
}
