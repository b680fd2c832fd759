import { createPart } from '../../dom/parts.js';
import type { Control } from '../../guard/wrapper.js';

export interface KeptSubmitter {
  undoStart(formSubmission: object): void;
  restoreLabel(): void;
}

/**
 * Turbo disables a submitter, which costs it its focus. For `data-turbo-submits-with` it also
 * swaps the children, and later puts back copies, which a framework no longer knows.
 */
export function keepSubmitter(control: Control): KeptSubmitter {
  const wasDisabled = control.hasAttribute('disabled');
  const children = [...control.childNodes];
  // Parked in a part, the children can still be removed and reordered through the element.
  const parked = createPart(control, 'span', 'label');
  let busyText: string | undefined;

  return {
    undoStart(formSubmission) {
      control.toggleAttribute('disabled', wasDisabled);
      if (children.length && children[0]!.parentNode !== control) {
        // Turbo has no option to keep its copies out. This private member holds them, as read in
        // 7.3.0 and 8.0.23. If it goes, the label still comes back, but as a copy.
        Object.assign(formSubmission, { originalSubmitText: '' });
        parked.append(...children);
        busyText = control.textContent;
      }
    },
    restoreLabel() {
      // Any other text is a newer label from the page.
      if (control.textContent === busyText) control.replaceChildren(...parked.childNodes);
      busyText = undefined;
    },
  };
}
