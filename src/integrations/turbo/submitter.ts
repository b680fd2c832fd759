import type { Control } from '../../control/button.js';
import { createPart } from '../../core/parts.js';

export interface KeptSubmitter {
  undoStart(submission: { originalSubmitText?: string }): void;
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
    undoStart(submission) {
      control.toggleAttribute('disabled', wasDisabled);
      if (children.length && children[0]!.parentNode !== control) {
        submission.originalSubmitText = '';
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
