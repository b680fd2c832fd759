import { defineElements } from './elements/define.js';
import { AppButton, AppButtonTo, AppFormHost, configure } from './elements.js';

defineElements();

// Assigned, not declared, so that it is global under `type="module"` too. The first copy stays.
const scope = globalThis as { AppButtons?: object };
scope.AppButtons ??= { AppButton, AppButtonTo, AppFormHost, configure };
