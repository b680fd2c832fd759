// Importing this file gives the guard to every root that is prepared. It prepares none itself.
import { onEachRoot } from '../dom/roots.js';
import { addStyles } from '../dom/styles.js';
import { trackUserInput } from '../dom/user-input.js';
import { freeCopiedControls } from './native-state.js';
import { browser } from './senders/browser.js';
import { listenForPresses } from './steps.js';
import styles from './styles.css';

onEachRoot((target, root) => {
  trackUserInput(target);
  listenForPresses(target, root);
  freeCopiedControls(target);
  if (target !== root) browser.listen!(target as Window);
});
addStyles(styles);
