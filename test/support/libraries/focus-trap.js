import { createFocusTrap } from 'focus-trap';

window.createFocusTrap = createFocusTrap;
