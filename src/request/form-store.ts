import { rootOf, safely, shadowHostOf, unshadowed } from '../dom/nodes.js';
import { createPart, partOf } from '../dom/parts.js';
import { ownerOf, type Wrapper } from '../guard/wrapper.js';

/** The detached forms of one document or shadow root, and the hosts that they can live in. */
export interface FormStore {
  readonly hosts: Set<Element>;
  readonly forms: Set<Element>;
  /** For each form that has left its host for the time of a submission, what it now stands in. */
  readonly lodgings: Map<Element, Element>;
  madeHost?: Element;
}

/** For a button that had one, the form that the server wrote for browsers with no script. */
export const fallbackForms = new WeakMap<Wrapper, HTMLFormElement>();

const stores = new WeakMap<Node, FormStore>();

export function storeOf(node: Node): FormStore {
  const root = rootOf(node);
  if (!stores.has(root)) {
    stores.set(root, { hosts: new Set(), forms: new Set(), lodgings: new Map() });
  }
  return stores.get(root)!;
}

/** Whether the form is detached, or one that the page wrote in a host. */
export function isHosted(form: Element): boolean {
  return [...storeOf(form).hosts].some((host) => host.contains(form));
}

/** The first host that the page wrote. */
function pageHost(store: FormStore): Element | undefined {
  for (const host of store.hosts) if (!partOf(host)) return host;
}

/** The host whose inputs and names count for a node: that of its root, or of a root around that. */
export function nearestHost(node: Node): Element | undefined {
  const outside = shadowHostOf(node);
  return pageHost(storeOf(node)) ?? (outside && nearestHost(outside));
}

function madeHost(store: FormStore, owner: Wrapper): Element {
  // A morph can turn the made host into the page's own, and the page can then remove that.
  if (!partOf(store.madeHost)) store.madeHost = createPart(owner, 'app-form-host', 'host');
  const host = store.madeHost!;
  const root = rootOf(owner);
  if (!host.isConnected) ((root as Partial<Document>).body ?? root).append(host);
  return host;
}

/** Puts a form in the page's host, or else in one that is made for the purpose. */
export function placeForm(store: FormStore, form: Element): void {
  const lodging = store.lodgings.get(form);
  const host = (!lodging && pageHost(store)) || madeHost(store, ownerOf(form)!);
  const child = lodging ?? form;
  if (safely(child).parentNode !== host) host.append(child);
}

/**
 * Nests a detached form in `wrappers`, outermost first, at the end of its root, where it inherits
 * nothing from around the page's host. The returned function brings it back.
 */
export function lodgeForm(form: HTMLFormElement, wrappers: Element[]): () => void {
  const store = storeOf(form);
  const lodging = wrappers.reduceRight((inner, outer) => (outer.append(inner), outer), form);
  store.lodgings.set(form, lodging);
  placeForm(store, form);
  return () => {
    if (store.lodgings.get(form) === lodging) store.lodgings.delete(form);
    if (lodging.contains(form)) unshadowed(form).remove();
    lodging.remove();
    settleForms(store);
  };
}

/** Puts back the forms that were removed, and drops the forms and hosts that cloning left behind. */
export function settleForms(store: FormStore): void {
  for (const form of store.forms) {
    if (storeOf(ownerOf(form)!) === store) placeForm(store, form);
  }
  for (const host of store.hosts) {
    const isNeeded = host === store.madeHost && (!pageHost(store) || store.lodgings.size);
    if (partOf(host) && !isNeeded) host.remove();
    for (const child of [...host.children]) {
      if (!store.forms.has(child) && partOf(safely(child))) host.removeChild(child);
    }
  }
}
