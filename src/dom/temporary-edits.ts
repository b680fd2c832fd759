import { writeAttribute } from './attributes.js';
import { safely } from './nodes.js';

interface Edit {
  name: string;
  value: string | null;
  /** Whether the page has written the attribute since, be it with the very same value. */
  isOverwritten?: boolean;
}

/** The attribute values of one element that stand only until they are undone. */
class StandingEdits {
  readonly all = new Set<Edit>();
  readonly #element: Element;
  readonly #observer = new MutationObserver((changes) => this.#notePagesWrites(changes));

  constructor(element: Element) {
    this.#element = element;
  }

  /** Makes a change of our own, which the observer must not take for the page's. */
  change(action: () => void): void {
    this.#notePagesWrites(this.#observer.takeRecords());
    this.#observer.disconnect();
    action();
    if (this.all.size) this.#observer.observe(this.#element, { attributes: true });
  }

  #notePagesWrites(changes: MutationRecord[]): void {
    for (const edit of this.all) {
      edit.isOverwritten ||= changes.some(({ attributeName }) => attributeName === edit.name);
    }
  }
}

const standing = new WeakMap<Element, StandingEdits>();

/** Whether the attribute's present value is one of these edits, and not the page's. */
export function isTemporary(element: Element, name: string): boolean {
  const edits = [...(standing.get(element)?.all ?? [])];
  return edits.some((edit) => edit.name === name && edit.value === element.getAttribute(name));
}

/** Changes to the page's own DOM that can all be taken back. */
export class TemporaryEdits {
  readonly #undoSteps: (() => void)[] = [];

  setAttribute(target: Element, name: string, value: string | null): void {
    const element = safely(target);
    const original = element.getAttribute(name);
    const edit: Edit = { name, value };
    const edits = standing.get(target) ?? new StandingEdits(target);
    standing.set(target, edits);
    edits.change(() => {
      edits.all.add(edit);
      writeAttribute(element, name, value);
    });
    this.onUndo(() =>
      edits.change(() => {
        edits.all.delete(edit);
        const isStillOurs = !edit.isOverwritten && element.getAttribute(name) === value;
        if (isStillOurs) writeAttribute(element, name, original);
      }),
    );
  }

  onUndo(step: () => void): void {
    this.#undoSteps.unshift(step);
  }

  undo(): void {
    for (const step of this.#undoSteps.splice(0)) step();
  }
}
