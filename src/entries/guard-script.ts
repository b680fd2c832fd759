import { expose } from './global.js';
import * as api from './guard.js';

expose(api);
