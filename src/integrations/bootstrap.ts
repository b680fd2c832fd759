import type { Integration } from './integration.js';

const TRIGGER =
  '[data-bs-dismiss],[data-bs-toggle]:not([data-bs-toggle=tooltip],[data-bs-toggle=popover])';

/** Imported as a module it has no global, but it numbers each node on which it listens. */
function isLoaded(page: Document): boolean {
  return 'uidEvent' in page;
}

/** Bootstrap keeps a link that opens a modal from being followed, but only if its tag is `<a>`. */
export const bootstrap: Integration = {
  onClick({ event }, button) {
    const isLinkTrigger = button.control.localName === 'a' && button.matches(TRIGGER);
    if (isLinkTrigger && isLoaded(button.ownerDocument)) event!.preventDefault();
  },
};
