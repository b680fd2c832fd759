import * as api from './api.js';
import { defineElements } from './define.js';

defineElements();

// Assigned, not declared, so that it is global under `type="module"` too. The first copy stays.
const scope = globalThis as { AppButtons?: object };
scope.AppButtons ??= { ...api };
