import { writeAttribute } from './attributes.js';
import { safely } from './dom.js';

/** Changes to the page's own DOM that can all be taken back. */
export class TemporaryEdits {
  readonly #undoSteps: (() => void)[] = [];

  setAttribute(target: Element, name: string, value: string | null): void {
    const element = safely(target);
    const original = element.getAttribute(name);
    writeAttribute(element, name, value);
    this.onUndo(() => {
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
