import { listenToForms } from '../dom/listeners.js';
import { onEachRoot, type Root } from '../dom/roots.js';
import { afterLoad } from '../dom/warn.js';
import { isRetired } from '../guard/copies.js';
import { warnOfMissingIntegrations } from './missing-integration.js';
import { watchForUnguardedRequest } from './unguarded-form.js';

/** Leaves time for an integration that the page loads with `import()`. */
const IMPORT_TIME = 500;

function watchRoot(target: Window | ShadowRoot, root: Root): void {
  if (!root.ownerDocument)
    afterLoad(root, () => setTimeout(warnOfMissingIntegrations, IMPORT_TIME));
  listenToForms(target, root, 'submit', (event: SubmitEvent, form) => {
    if (isRetired) return;
    // The library may have come later.
    warnOfMissingIntegrations();
    watchForUnguardedRequest(event, form);
  });
}

/** Call it after the guard is installed, so that a dropped press is never seen here. */
export function warnAboutRoots(): void {
  onEachRoot(watchRoot);
}
