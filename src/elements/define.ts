import { PACKAGE } from '../core/settings.js';
import { warnAboutRoot } from '../development/page-warnings.js';
import { serveOtherCopies } from '../interaction/any-target.js';
import { prepareRoot } from '../interaction/roots.js';
import { AppButtonTo } from './app-button-to.js';
import { AppButton } from './app-button.js';
import { AppFormHost } from './app-form-host.js';

/** Defines the tags that are free. Does nothing without a document, or for a second copy. */
export function defineElements(): void {
  if (typeof document === 'undefined') return;

  // The host is first, so that the buttons find the one that the page wrote.
  const elements = {
    'app-form-host': AppFormHost,
    'app-button': AppButton,
    'app-button-to': AppButtonTo,
  };
  for (const [tag, element] of Object.entries(elements)) {
    const existing = customElements.get(tag);
    if (!existing) {
      // The class `app-button` needs the styles even on a page with none of the elements.
      prepareRoot(document);
      serveOtherCopies();
      if (DEVELOPMENT) warnAboutRoot(document);
      customElements.define(tag, element);
    } else if (!(PACKAGE in existing)) {
      console.error(`app-buttons: another script has defined <${tag}>; rename or remove that one.`);
    }
  }
}
