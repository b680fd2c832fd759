import { defineElements } from './define.js';
import { supportHappyDom } from '../button/happy-dom.js';

export * from './api.js';

supportHappyDom();
defineElements();
