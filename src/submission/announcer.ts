import type { ReactiveController } from 'lit';
import type { Button } from '../core/button.js';
import { createPart } from '../core/parts.js';
import { labelFor } from '../core/settings.js';
import { isBusy } from './busy.js';
import { closestAround } from './surroundings.js';

/** Screen readers announce a change in a live region, not a region that arrives with its text. */
const SETTLING_TIME = 100;

/** What stands outside an open modal is not announced. */
const MODAL = 'dialog[open],[aria-modal=true]';

/** Says that the button turned busy, in a live region that lasts while it is. */
export function announceBusy(button: Button): void {
  const region = createPart(button, 'div', 'status');
  region.setAttribute('role', 'status');
  // Outside the body, no snapshot copies the region and no morph removes it.
  (closestAround(button, MODAL) ?? button.ownerDocument.documentElement).append(region);
  setTimeout(() => (region.textContent = labelFor(button, 'busy', 'Loading')), SETTLING_TIME);

  const remove = (): void => {
    region.remove();
    button.removeController(controller);
  };
  const controller: ReactiveController = {
    hostUpdated: () => isBusy(button) || remove(),
    hostDisconnected: remove,
  };
  button.addController(controller);
}
