import type { ReactiveElement } from '@lit/reactive-element';
import type { Attributes } from '../dom/attributes.js';
import { isWrapper, type Wrapper, wrapperOf } from '../guard/wrapper.js';
import type { Fault, Intent } from '../request/intent.js';
import type { Content } from './content.js';

/** A symbol, as the member is not for pages. */
export const kind = Symbol('kind');

/** How a control is tied to its form. */
export interface Wiring {
  /** Attributes that count instead of the element's own. `undefined` hides one. */
  overrides?: Attributes;
  /** Whether the form is the button's alone, and stands elsewhere. */
  isDetached: boolean;
  fault?: Fault;
  /** Makes, moves or drops that form. It is called before the control is written. */
  apply?: () => void;
}

/** What differs between a button that submits the page's form and one with a request of its own. */
export interface ButtonKind {
  /** What these attributes ask for. */
  intentOf(button: Button, attributes: Attributes): Intent;
  /** The hidden inputs that belong to the button, and not to a form around it. */
  ownInputs(button: Button): Element[];
  /** The element's other name for an attribute of its control, as `action` is for `formaction`. */
  standIn(name: string): string | undefined;
  /** The page's form that it will submit once its control is up to date. */
  submittedForm(button: Button): Element | null | undefined;
  /** Changes nothing in the page. */
  describeWiring(button: Button, attributes: Attributes, content: Content): Wiring;
  /** Called before the update that precedes the page's click listeners. */
  prepareClick(button: Button, event: MouseEvent): void;
}

/** A button element, as the rest of the package sees it. */
export interface Button extends ReactiveElement, Wrapper {
  /** Reading this makes a detached form, if it is still to be made. */
  readonly form: HTMLFormElement | null;
  readonly [kind]: ButtonKind;
}

export function isButton(node: unknown): node is Button {
  return isWrapper(node);
}

/** Updates it at once, also for what has changed in the page around it. */
export function updateNow(button: Button): void {
  button.requestUpdate();
  void button.control;
}

export function hiddenInputsOf(button: Button): Element[] {
  return button[kind].ownInputs(button);
}

/** The button that an event passes through. */
export function buttonIn(event: Event): Button | undefined {
  return event.composedPath().find(isButton);
}

/** The button whose control this is. */
export function buttonOf(control: Node | null | undefined): Button | undefined {
  return wrapperOf(control) as Button | undefined;
}
