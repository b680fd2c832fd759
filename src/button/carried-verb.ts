// A control that works with no script carries its element's verb as a field of its own:
// `name="_method" value="delete"`. That field must not be sent once the element has another verb.
import { type Attributes, keyword } from '../dom/attributes.js';
import { removedValue } from '../dom/overrides.js';
import type { Control } from '../guard/wrapper.js';
import { isOverride, methodFieldName } from '../request/method.js';
import type { Button } from './button.js';

/** The controls whose field has been seen to repeat the element's verb. Any other is the page's own. */
const carriers = new WeakSet<Control>();

export function carriesOutdatedVerb(
  button: Button,
  control: Control,
  attributes: Attributes,
): boolean {
  const verb = keyword(control.getAttribute('value'));
  if (!isOverride(verb) || button.hasAttribute('name')) return false;

  const fieldName = methodFieldName(button);
  const name = control.getAttribute('name') ?? fieldName;
  if (name !== fieldName) return false;
  const isCurrent = verb === keyword(attributes.formmethod);
  // A clone shows it by the name that we took from its original.
  if (isCurrent || removedValue(control, 'name') === fieldName) carriers.add(control);
  return !isCurrent && carriers.has(control);
}
