/**
 * Every node that the package makes carries this attribute. It survives cloning and serialising,
 * which is how a copy tells our nodes from the page's.
 */
const PART = 'data-app-part';

export type Part =
  | 'control'
  | 'label'
  | 'text'
  | 'icon'
  | 'icon-end'
  | 'form'
  | 'host'
  | 'status'
  | 'spinner'
  | 'dialog'
  | 'notice';

export function markPart<E extends Element>(element: E, part: Part): E {
  element.setAttribute(PART, part);
  return element;
}

/** `near` gives the document, as an element may have been moved into an iframe. */
export function createPart<Tag extends keyof HTMLElementTagNameMap>(
  near: Element,
  tag: Tag,
  part: Part,
): HTMLElementTagNameMap[Tag] {
  return markPart(near.ownerDocument.createElement(tag), part);
}

export function partOf(node: Node | null | undefined): Part | null | undefined {
  return (node as Partial<Element> | null | undefined)?.getAttribute?.(PART) as Part | null;
}

export function findPart(parent: Element, part: Part): Element | undefined {
  let child = parent.firstElementChild;
  while (child && partOf(child) !== part) child = child.nextElementSibling;
  return child ?? undefined;
}

/** The node that holds a control's label: its wrapper, or else the control itself. */
export function labelHolderOf(control: Element): Element {
  return findPart(control, 'label') ?? control;
}

export function isHiddenInput(node: Node): node is HTMLInputElement {
  return node.nodeName === 'INPUT' && (node as HTMLInputElement).type === 'hidden';
}

/** Whether a part stands around the page's content. */
export function holdsContent(part: Part | null | undefined): boolean {
  return part === 'control' || part === 'label';
}

/** The nodes that the page put into `parent`, in order, wherever in our parts they now stand. */
export function contentOf(parent: Node): ChildNode[] {
  const content: ChildNode[] = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    const part = partOf(node);
    if (!part) content.push(node);
    else if (holdsContent(part)) content.push(...contentOf(node));
  }
  return content;
}
