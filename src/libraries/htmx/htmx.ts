import { hasWrappers } from '../../guard/scope.js';
import { register } from '../../guard/senders/integration.js';
import { controlOf, isWrapper, ownerOf, type Wrapper } from '../../guard/wrapper.js';
import { copyFormContext, copyLinkContext } from './context.js';
import { isProcessed, tellSubmitter } from './htmx-internals.js';
import { hasVerbOnClick, htmxOf } from './selectors.js';
import { listenToVersion2 } from './version2.js';
import { listenToVersion4 } from './version4.js';

/** Whether the control links to anything but a place in this page. */
function isLinkAway({ control }: Wrapper): boolean {
  return control.matches('[href]:not([href^="#"]),[href="#"]');
}

function sendsOnClick(element: Element): boolean {
  const isLoaded = !!htmxOf(element.ownerDocument.defaultView!) || isProcessed(element);
  return isLoaded && hasVerbOnClick(element);
}

register({
  name: 'htmx',

  listen(view) {
    listenToVersion2(view);
    listenToVersion4(view);
  },

  takesClick: (button) => [button, controlOf(button)].some(sendsOnClick),

  onClick(submission, button) {
    if (!isWrapper(button)) return;
    const { view, event, form } = submission;
    const htmx = htmxOf(view);
    if (isLinkAway(button)) copyLinkContext(submission, button);
    // The control may be newer than htmx's last look at the page.
    htmx?.process(button.control);

    // htmx cancels the click of a native button or link that has a verb, so that only its own
    // request leaves.
    if (sendsOnClick(button) && (form || isLinkAway(button))) event!.preventDefault();
  },

  onSubmit(submission, form) {
    const owner = ownerOf(form);
    if (owner) copyFormContext(submission, form, owner);
    if (hasWrappers(form)) tellSubmitter(form, submission.submitter);
  },
});
