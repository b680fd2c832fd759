import { bootstrap } from './bootstrap.js';
import { browser } from './browser.js';
import { htmx } from './htmx/index.js';
import type { Integration } from './integration.js';
import { methodLinks } from './method-links.js';
import { railsUjs } from './rails-ujs.js';
import { turbo } from './turbo/index.js';
import { unpoly } from './unpoly.js';

export const integrations: Integration[] = [
  browser,
  methodLinks,
  turbo,
  htmx,
  unpoly,
  railsUjs,
  bootstrap,
];

/** Whether a library looks for this attribute of the element on the control. */
export function isLibraryAttribute(name: string, isDetached: boolean): boolean {
  return integrations.some((integration) => integration.forwards?.(name, isDetached));
}
