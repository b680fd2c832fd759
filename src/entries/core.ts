import { supportHappyDom } from '../button/happy-dom.js';
import { defineElements } from './define.js';

export * from './api.js';

supportHappyDom();
defineElements();
