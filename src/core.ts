import { defineElements } from './elements/define.js';
import { supportHappyDom } from './elements/happy-dom.js';

export * from './api.js';

supportHappyDom();
defineElements();
