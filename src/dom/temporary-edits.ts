import { writeAttribute } from './attributes.js';
import { safely } from './nodes.js';

/** By element, the attribute values that stand only until they are undone. */
const standing = new WeakMap<Element, Map<string, string | null>>();

/** Whether the attribute's present value is one of these edits, and not the page's. */
export function isTemporary(element: Element, name: string): boolean {
  return standing.get(element)?.get(name) === element.getAttribute(name);
}

/** Changes to the page's own DOM that can all be taken back. */
export class TemporaryEdits {
  readonly #undoSteps: (() => void)[] = [];

  setAttribute(target: Element, name: string, value: string | null): void {
    const element = safely(target);
    const original = element.getAttribute(name);
    writeAttribute(element, name, value);
    standing.set(target, new Map(standing.get(target)).set(name, value));
    this.onUndo(() => {
      standing.get(target)!.delete(name);
      // Any other value is a newer one from the page.
      if (element.getAttribute(name) === value) writeAttribute(element, name, original);
    });
  }

  onUndo(step: () => void): void {
    this.#undoSteps.unshift(step);
  }

  undo(): void {
    for (const step of this.#undoSteps.splice(0)) step();
  }
}
