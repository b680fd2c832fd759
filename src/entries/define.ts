import { AppButtonTo } from '../button-to/app-button-to.js';
import { AppFormHost } from '../button-to/app-form-host.js';
import { AppButton } from '../button/app-button.js';
import { prepareRoot } from '../dom/roots.js';
import { PACKAGE } from '../dom/settings.js';
import { integrations } from '../guard/senders/integration.js';

/** On the global object: the integrations of the copy that defined the tags. */
const IN_USE = Symbol.for('app-buttons.integrations');
const scope = globalThis as { [IN_USE]?: typeof integrations };

/** An integration works only with its own copy of the core, and a second copy stays idle. */
function warnOfIdleIntegrations(): void {
  const inUse = scope[IN_USE]?.map(({ name }) => name);
  const idle = integrations
    .map(({ name }) => name)
    .filter((name) => inUse && !inUse.includes(name));
  if (idle.length) {
    console.warn(
      `app-buttons: a copy without ${idle.join(', ')} came first and is the one in use; remove it.`,
    );
  }
}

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
      scope[IN_USE] = integrations;
      customElements.define(tag, element);
    } else if (!(PACKAGE in existing)) {
      console.error(`app-buttons: another script has defined <${tag}>; rename or remove that one.`);
    }
  }
  warnOfIdleIntegrations();
}
