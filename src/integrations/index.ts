import { htmx } from './htmx.js';
import type { Integration } from './integration.js';
import { native } from './native.js';
import { turbo } from './turbo.js';

export const integrations: Integration[] = [native, turbo, htmx];

/** Whether a library looks for this attribute of the element on the control. */
export function isLibraryAttribute(name: string, value: string, isDetached: boolean): boolean {
  return integrations.some((integration) => integration.forwards?.(name, value, isDetached));
}
