import type { Button } from '../core/button.js';
import { createPart, partOf } from '../core/parts.js';

type Root = Document | ShadowRoot;

const stores = new WeakMap<Root, FormStore>();

/** The detached forms of one document or shadow root, and the host that they live in. */
export class FormStore {
  readonly #root: Root;
  readonly #hosts = new Set<Element>();
  readonly #owners = new Map<Element, Button>();
  #madeHost?: Element;

  private constructor(root: Root) {
    this.#root = root;
  }

  static of(node: Node): FormStore {
    const root = node.getRootNode() as Root;
    if (!stores.has(root)) stores.set(root, new FormStore(root));
    return stores.get(root)!;
  }

  get size(): number {
    return this.#owners.size;
  }

  /** The first host that the page wrote. */
  get pageHost(): Element | undefined {
    return [...this.#hosts].find((host) => !partOf(host));
  }

  ownerOf(form: Element): Button | undefined {
    return this.#owners.get(form);
  }

  /** Whether the form is detached, or one that the page wrote in a host. */
  holds(form: Element): boolean {
    return [...this.#hosts].some((host) => host.contains(form));
  }

  addForm(form: HTMLFormElement, owner: Button): void {
    this.#owners.set(form, owner);
    this.#place(form, owner);
  }

  removeForm(form: HTMLFormElement): void {
    this.#owners.delete(form);
    form.parentNode?.removeChild(form);
  }

  addHost(host: Element): void {
    this.#hosts.add(host);
  }

  removeHost(host: Element): void {
    this.#hosts.delete(host);
  }

  /** Drops the forms and hosts that cloning left behind, and puts back those that were removed. */
  settle(): void {
    for (const [form, owner] of this.#owners) this.#place(form, owner);

    for (const host of this.#hosts) {
      if (partOf(host) && (host !== this.#madeHost || this.pageHost)) host.remove();
      for (const child of [...host.children]) {
        if (partOf(child) && !this.#owners.has(child)) host.removeChild(child);
      }
    }
  }

  #place(form: Element, owner: Button): void {
    if (!owner.isConnected) return;
    const host = this.pageHost ?? this.#makeHost(owner);
    if (form.parentNode !== host) host.append(form);
  }

  #makeHost(owner: Button): Element {
    // A morph can turn the made host into the page's own, and the page can then remove that.
    if (!partOf(this.#madeHost)) this.#madeHost = createPart(owner, 'app-form-host', 'host');
    const host = this.#madeHost!;
    if (!host.isConnected) ((this.#root as Partial<Document>).body ?? this.#root).append(host);
    return host;
  }
}
