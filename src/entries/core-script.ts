import { defineElements } from './define.js';
import { expose } from './global.js';
import * as api from './api.js';

defineElements();
expose(api);
