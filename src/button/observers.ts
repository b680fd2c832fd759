/**
 * Elements share observers, but not all the same one: a browser goes through all of an observer's
 * nodes when it adds one (Firefox) or reports a change (Chromium), which would take quadratic time.
 */
const ELEMENTS_PER_OBSERVER = 250;

/** Watches elements for changes, and nothing else in the page. */
export class ObserverPool {
  readonly #onChanges: MutationCallback;
  /** Weak, so that an observer goes when its elements have gone. */
  readonly #observers = new Set<WeakRef<MutationObserver>>();
  #newest?: MutationObserver;
  #watched = 0;

  constructor(onChanges: MutationCallback) {
    this.#onChanges = onChanges;
  }

  /** Starts to watch an element, and gives the observer that does so. */
  watch(element: Element, subtree: boolean): MutationObserver {
    if (this.#watched++ % ELEMENTS_PER_OBSERVER === 0) {
      this.#newest = new MutationObserver(this.#onChanges);
      this.#observers.add(new WeakRef(this.#newest));
    }
    const observer = this.#newest!;
    observer.observe(element, { subtree, childList: true, attributes: true, characterData: true });
    return observer;
  }

  /** Takes the changes that have not been reported yet. */
  takeRecords(): MutationRecord[] {
    return [...this.#observers].flatMap((reference) => {
      const observer = reference.deref();
      if (!observer) this.#observers.delete(reference);
      return observer?.takeRecords() ?? [];
    });
  }
}
