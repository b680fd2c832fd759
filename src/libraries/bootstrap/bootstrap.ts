import { register } from '../../guard/senders/integration.js';
import { isWrapper } from '../../guard/wrapper.js';

const TRIGGER =
  '[data-bs-dismiss],[data-bs-toggle]:not([data-bs-toggle=tooltip],[data-bs-toggle=popover])';

/**
 * Imported as a module it has no global. So this looks for the private number that it gives each
 * node on which it listens, as read in 5.3.9. Without that, the link is followed.
 */
function isLoaded(page: Document): boolean {
  return 'uidEvent' in page;
}

/** Bootstrap keeps a link that opens a modal from being followed, but only if its tag is `<a>`. */
register({
  name: 'bootstrap',

  onClick({ event }, button) {
    const isLinkTrigger =
      isWrapper(button) && button.control.localName === 'a' && button.matches(TRIGGER);
    if (isLinkTrigger && isLoaded(button.ownerDocument)) event!.preventDefault();
  },
});
