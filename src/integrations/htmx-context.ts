import { writeAttribute } from '../core/attributes.js';
import type { Button } from '../core/button.js';

interface Htmx {
  version: string;
  config: { implicitInheritance?: boolean };
  process(element: Element, force?: boolean): void;
}

/** What shapes a boosted request, or says where its result goes. */
const INHERITED = ['boost', 'target', 'select', 'swap', 'push-url', 'headers', 'confirm'];

const relativeTargets = new WeakMap<Element, Element | null | undefined>();

export function htmxOf(element: Element): Htmx | undefined {
  const { htmx } = element.ownerDocument.defaultView as { htmx?: Partial<Htmx> };
  // An element with the id "htmx" is a global too.
  return htmx?.process && (htmx as Htmx);
}

export function htmxAttribute(element: Element, name: string): string | null {
  return element.getAttribute(`hx-${name}`) ?? element.getAttribute(`data-hx-${name}`);
}

/** The nearest value of an attribute for a form in the button's place, and the element that has it. */
function inherited(button: Button, name: string, implicit: boolean): [string?, Element?] {
  for (let element: Element | null = button; element; element = element.parentElement) {
    // The button takes no part in a form around it, though it stands in the same boosted page.
    if (element.localName === 'form' && name !== 'boost') continue;
    const value =
      htmxAttribute(element, `${name}:inherited`) ??
      (implicit || element === button ? htmxAttribute(element, name) : null);
    if (value !== null) return [value, element];
  }
  return [];
}

export function copyInherited(form: HTMLFormElement, button: Button): void {
  const htmx = htmxOf(button);
  if (!htmx) return;

  // htmx 4 inherits only what is marked `:inherited`, unless it is told otherwise.
  const implicit = htmx.config.implicitInheritance ?? true;
  for (const name of INHERITED) {
    const [value, holder] = inherited(button, name, implicit);
    writeAttribute(form, `hx-${name}`, value);
    if (name === 'target') {
      // These would be resolved from the host, so the element is handed over with the request.
      const closest = /^closest (.+)/.exec(value ?? '')?.[1];
      const target = closest ? button.closest(closest) : value === 'this' ? holder : undefined;
      relativeTargets.set(form, target);
      if (target) form.setAttribute('hx-target', 'this');
    }
  }
  if (!form.hasAttribute('hx-boost') || button.closest('[hx-disable],[hx-ignore]')) {
    form.setAttribute('hx-boost', 'false');
  }
  // htmx learns of a form, and in version 2 of its action, only when it processes it.
  htmx.process(form, true);
}

export function applyRelativeTarget(request: { target: Element }, form: Element): void {
  request.target = relativeTargets.get(form) ?? request.target;
}
