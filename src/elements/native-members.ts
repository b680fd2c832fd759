import type { Control } from '../control/button.js';
import { labelsOf } from '../control/labels.js';
import { isMoved, keptName } from '../control/moved-attributes.js';
import { defineAccessor } from '../control/properties.js';
import { writeAttribute } from '../core/attributes.js';
import { ControlHost } from './control-host.js';

/** The ARIA states that a button can have and that take `true`. */
const ARIA_STATES =
  'busy checked current disabled expanded haspopup hidden invalid pressed selected';

/** `ariaHasPopup` gives `aria-haspopup`, and `commandForElement` gives `commandfor`. */
function attributeOf(property: string): string {
  return property
    .replace(/^aria/, 'aria-')
    .replace(/Elements?$/, '')
    .toLowerCase();
}

/** Redefines a native property so that `null` and `undefined` remove its attribute. */
function reflect(
  prototype: Element,
  property: string,
  read: (value: string | null) => unknown,
  name = attributeOf(property),
): void {
  const storedAs = isMoved(name) ? keptName(name) : name;
  defineAccessor(
    prototype,
    property,
    (element) => read(element.getAttribute(name) ?? element.getAttribute(storedAs)),
    (element, value) => writeAttribute(element, name, value as string | null),
  );
}

/** Passes a property that holds elements on to the control. Setting one empties its attribute. */
function reflectElements(prototype: NativeMembers, property: string): void {
  defineAccessor(
    prototype,
    property,
    (element) => Reflect.get(element.control, property) ?? null,
    (element, value) => {
      writeAttribute(element, attributeOf(property), value ? '' : null);
      if (value) Reflect.set(element.control, property, value);
    },
  );
}

/** The control, or for a link a stand-in that is never validated. */
function fieldOf({ control }: NativeMembers): HTMLButtonElement | HTMLInputElement {
  if ('validity' in control) return control;
  return Object.assign(document.createElement('button'), { type: 'button' });
}

/** The members of a native button that the control answers for. */
export abstract class NativeMembers extends ControlHost {
  static {
    const { prototype } = this;
    const orEmpty = (value: string | null): string => value ?? '';
    const asWritten = (value: string | null): string | null => value;

    const aria = Object.keys(globalThis.Element?.prototype ?? {}).filter((name) =>
      name.startsWith('aria'),
    );
    const targets = ['popoverTargetElement', 'commandForElement', 'interestForElement'];
    for (const property of [...aria, ...targets, 'role']) {
      if (/Elements?$/.test(property)) reflectElements(prototype, property);
      else if (property !== 'ariaNotify') reflect(prototype, property, asWritten);
    }
    reflect(prototype, 'tabIndex', (value) => Number(value) || 0);

    // React sets a prop that is taken away to `undefined`, which would become that word.
    for (const property of ['accessKey', 'title', 'id', 'lang', 'slot']) {
      reflect(prototype, property, orEmpty);
    }
    reflect(prototype, 'className', orEmpty, 'class');

    // Without a property of the same name, React writes `aria-expanded={true}` as an empty value.
    for (const name of ARIA_STATES.split(' ').map((state) => `aria-${state}`)) {
      defineAccessor(
        prototype,
        name,
        (element) => element.getAttribute(name),
        // Preact takes a prop away by setting it to the empty string.
        (element, value) => writeAttribute(element, name, value === '' ? null : (value as string)),
      );
    }
  }

  /** The element that `popovertarget` names. */
  declare popoverTargetElement: Element | null;

  /** The element that `commandfor` names. */
  declare commandForElement: Element | null;

  abstract get control(): Control;

  /** The `<label>` elements that name the button. */
  get labels(): HTMLLabelElement[] {
    return labelsOf(this, this.control);
  }

  /** Whether the button is validated when its form is submitted. */
  get willValidate(): boolean {
    return fieldOf(this).willValidate;
  }

  /** The button's validity, as on a native button. */
  get validity(): ValidityState {
    return fieldOf(this).validity;
  }

  /** The message that was given to `setCustomValidity`. */
  get validationMessage(): string {
    return fieldOf(this).validationMessage;
  }

  /** Says whether the button is valid, and dispatches `invalid` if it is not. */
  checkValidity(): boolean {
    return fieldOf(this).checkValidity();
  }

  /** Does the same as `checkValidity`, and shows the user the message. */
  reportValidity(): boolean {
    return fieldOf(this).reportValidity();
  }

  /** Keeps the form from being submitted, until it is called with an empty message. */
  setCustomValidity(message: string): void {
    fieldOf(this).setCustomValidity(message);
  }

  /** Presses the control. */
  override click(): void {
    this.control.click();
  }

  /** Focuses the control. */
  override focus(options?: FocusOptions): void {
    this.control.focus(options);
  }

  /** Takes focus from the control. */
  override blur(): void {
    this.control.blur();
  }

  /**
   * React's spelling. React focuses a native button when it mounts, but not a custom element.
   * @internal
   */
  set autoFocus(isWanted: boolean) {
    this.toggleAttribute('autofocus', !!isWanted);
    if (isWanted && !this.isConnected) void this.updateComplete.then(() => this.focus());
  }
}
