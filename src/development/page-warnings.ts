import { listen, listenToForms, originOf } from '../dom/listeners.js';
import { safely } from '../dom/nodes.js';
import { onEachRoot, type Root } from '../dom/roots.js';
import { afterLoad, warn } from '../dom/warn.js';
import { isRetired } from '../guard/copies.js';
import { wrapperOf } from '../guard/wrapper.js';
import { warnOfMissingIntegrations } from './missing-integration.js';
import { watchForUnguardedRequest } from './unguarded-form.js';

/** Leaves time for an integration that the page loads with `import()`. */
const IMPORT_TIME = 500;

const NATIVE_WITH_QUESTION = ':is(button,a,input):is([confirm],[confirm-title])';

function warnOfNativeQuestion(control: Element | null | undefined): void {
  // A server that writes the control too may repeat the element's attributes on it.
  if (!control || isRetired || wrapperOf(control)?.matches('[confirm],[confirm-title]')) return;
  warn(control, '"confirm" asks nothing on a native control. Put it on an <app-button> around it.');
}

function watchRoot(target: Window | ShadowRoot, root: Root): void {
  afterLoad(root.ownerDocument ?? root, () =>
    root.querySelectorAll(NATIVE_WITH_QUESTION).forEach(warnOfNativeQuestion),
  );
  // The control may have come later.
  listen(target, 'click', (event) => {
    warnOfNativeQuestion(safely(originOf(event)).closest?.(NATIVE_WITH_QUESTION));
  });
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
