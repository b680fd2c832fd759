import { listenToForms } from '../guard/presses.js';
import { warnOfMissingIntegrations } from './missing-integration.js';
import { watchForUnguardedRequest } from './unguarded-form.js';
import { afterLoad } from './warn.js';

/** Leaves time for an integration that the page loads with `import()`. */
const IMPORT_TIME = 500;

const watched = new WeakSet<Node>();

/** Call it once the root has the guard's listeners, so that a dropped press is never seen here. */
export function warnAboutRoot(root: Document | ShadowRoot): void {
  const page = root.ownerDocument ?? root;
  if (watched.has(root) || !page.defaultView) return;
  watched.add(root);

  if (root === page) afterLoad(page, () => setTimeout(warnOfMissingIntegrations, IMPORT_TIME));
  const target = root === page ? page.defaultView : root;
  listenToForms(target, root, 'submit', (event: SubmitEvent, form) => {
    // The library may have come later.
    warnOfMissingIntegrations();
    watchForUnguardedRequest(event, form);
  });
}
