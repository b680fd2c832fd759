import { htmx } from './htmx.js';
import type { Integration } from './integration.js';
import { native } from './native.js';
import { turbo } from './turbo.js';

export const integrations: Integration[] = [native, turbo, htmx];
