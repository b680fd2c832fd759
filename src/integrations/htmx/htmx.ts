import { ownerOf } from '../../request/form-store.js';
import { controlOf } from '../../request/wrapper.js';
import { register } from '../../senders/integration.js';
import { copyContext } from './context.js';
import { htmxAttribute, htmxOf } from './selectors.js';
import { listenToVersion2, tellSubmitter } from './version2.js';
import { listenToVersion4 } from './version4.js';

const VERB = /^(data-)?hx-(get|post|put|patch|delete|action)$/;

register({
  name: 'htmx',

  listen(view) {
    listenToVersion2(view);
    listenToVersion4(view);
  },

  onClick({ view, event, form }, button) {
    const library = htmxOf(view);
    // The control may be newer than htmx's last look at the page, or have a new `href`.
    library?.process(controlOf(button));

    // htmx cancels the click of a native button that has a verb, so that its form is not sent too.
    const hasVerb = button.getAttributeNames().some((name) => VERB.test(name));
    const navigates = form || controlOf(button).hasAttribute('href');
    const isOnClick = (htmxAttribute(button, 'trigger') ?? 'click').includes('click');
    if ((library || 'htmx-internal-data' in button) && hasVerb && isOnClick && navigates) {
      event!.preventDefault();
    }
  },

  onSubmit(submission, form) {
    const owner = ownerOf(form);
    if (owner) copyContext(submission, form, owner);
    if (submission.isLookedAfter) tellSubmitter(submission, form);
  },
});
