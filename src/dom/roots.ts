// Each document or shadow root that the package works in gets one set of listeners and styles.

export type Root = Document | ShadowRoot;

/** `target` is where to listen: a document's window, or the shadow root, which form events never leave. */
export type RootSetup = (target: Window | ShadowRoot, root: Root) => void;

const setups: RootSetup[] = [];
const prepared = new WeakSet<Node>();
const references = new Set<WeakRef<Root>>();
const collected = new FinalizationRegistry<WeakRef<Root>>((gone) => references.delete(gone));

function run(setup: RootSetup, root: Root | undefined): void {
  const target = root?.ownerDocument ? root : root?.defaultView;
  if (target) setup(target, root!);
}

/** Sets a feature up in every root, whether that was prepared before or will be later. */
export function onEachRoot(setup: RootSetup): void {
  if (setups.includes(setup)) return;
  setups.push(setup);
  for (const reference of references) run(setup, reference.deref());
}

export function isPrepared(root: Root): boolean {
  return prepared.has(root);
}

export function prepareRoot(root: Root): void {
  if (prepared.has(root)) return;
  prepared.add(root);

  const page = root.ownerDocument ?? root;
  if (!page.defaultView) return;
  prepareRoot(page);

  const reference = new WeakRef(root);
  references.add(reference);
  collected.register(root, reference);
  for (const setup of setups) run(setup, root);
}
