import type { Button } from '../core/button.js';
import { rootOf } from '../core/dom.js';
import { createPart, partOf } from '../core/parts.js';

/** The detached forms of one document or shadow root, and the hosts that they can live in. */
export interface FormStore {
  readonly hosts: Set<Element>;
  readonly owners: Map<Element, Button>;
  madeHost?: Element;
}

const stores = new WeakMap<Node, FormStore>();

export function storeOf(node: Node): FormStore {
  const root = rootOf(node);
  if (!stores.has(root)) stores.set(root, { hosts: new Set(), owners: new Map() });
  return stores.get(root)!;
}

/** The button whose detached form this is. */
export function ownerOf(form: Element): Button | undefined {
  return storeOf(form).owners.get(form);
}

/** Whether the form is detached, or one that the page wrote in a host. */
export function isHosted(form: Element): boolean {
  return [...storeOf(form).hosts].some((host) => host.contains(form));
}

/** The first host that the page wrote. */
export function pageHost(store: FormStore): Element | undefined {
  return [...store.hosts].find((host) => !partOf(host));
}

/** Puts a form in the page's host, or else in one that is made for the purpose. */
export function placeForm(store: FormStore, form: Element, owner: Button): void {
  let host = pageHost(store);
  if (!host) {
    // A morph can turn the made host into the page's own, and the page can then remove that.
    if (!partOf(store.madeHost)) store.madeHost = createPart(owner, 'app-form-host', 'host');
    host = store.madeHost!;
    const root = rootOf(owner);
    if (!host.isConnected) ((root as Partial<Document>).body ?? root).append(host);
  }
  if (form.parentNode !== host) host.append(form);
}

/** Puts back the forms that were removed, and drops the forms and hosts that cloning left behind. */
export function settleForms(store: FormStore): void {
  for (const [form, owner] of store.owners) {
    if (storeOf(owner) === store) placeForm(store, form, owner);
  }
  for (const host of store.hosts) {
    if (partOf(host) && (host !== store.madeHost || pageHost(store))) host.remove();
    for (const child of [...host.children]) {
      if (partOf(child) && !store.owners.has(child)) host.removeChild(child);
    }
  }
}
