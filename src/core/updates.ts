import { ReactiveElement } from 'lit';
import { PACKAGE } from './settings.js';

/** From the text of a label, through the label and the control, to the element. */
const DEEPEST_CHANGE = 3;

const pending = new Set<LightElement>();
const observers = new WeakMap<Node, MutationObserver>();
const deferred: (() => void)[] = [];
let batch: Promise<boolean> | undefined;
let flushing = false;

/**
 * A `ReactiveElement` without a shadow root, which updates whenever the page changes its
 * attributes or children. All instances share one update promise, and one observer for each root.
 */
export class LightElement extends ReactiveElement {
  /**
   * Lets a second copy of the package tell our definitions from a stranger's.
   * @internal
   */
  static readonly [PACKAGE] = true;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
    // Lit makes no promise of its own for an update that is already pending.
    this.isUpdatePending = true;
    super.requestUpdate(...change);
    pending.add(this);
    batch ??= Promise.resolve().then(() => {
      batch = undefined;
      flushUpdates();
      return true;
    });
  }

  protected override getUpdateComplete(): Promise<boolean> {
    // The observer may not have reported the latest change yet.
    this.requestUpdate();
    return batch!;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }
}

function noteChanges(records: MutationRecord[]): void {
  for (const record of records) {
    let node: Node | null = record.target;
    for (let depth = 0; node && depth <= DEEPEST_CHANGE; depth++, node = node.parentNode) {
      if (node instanceof LightElement) node.requestUpdate();
    }
  }
}

function observe(root: Node): void {
  observers
    .get(root)
    ?.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
}

export function watchRoot(root: Node): void {
  const observer = new MutationObserver((records) => {
    noteChanges(records);
    flushUpdates();
  });
  observers.set(root, observer);
  observe(root);
}

/** Puts off whatever runs the page's code until its changes are being observed again. */
export function afterUpdates(action: () => void): void {
  deferred.push(action);
}

/** Performs all pending updates now. `wanted` is updated even if it has never been connected. */
export function flushUpdates(wanted?: LightElement): void {
  if (flushing) return;
  flushing = true;
  wanted?.requestUpdate();

  // Each root's observer rests meanwhile, or our own writes would cost a second update.
  const resting = new Set<Node>();
  for (const element of pending) {
    const root = element.getRootNode();
    if (!resting.has(root)) {
      resting.add(root);
      noteChanges(observers.get(root)?.takeRecords() ?? []);
      observers.get(root)?.disconnect();
    }
    pending.delete(element);
    try {
      if (element.isConnected || element.hasUpdated || element === wanted) {
        element['performUpdate']();
      }
    } catch (error) {
      reportError(error);
    }
  }

  resting.forEach(observe);
  flushing = false;
  for (const action of deferred.splice(0)) action();
}
