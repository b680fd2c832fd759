// Importing this file gives the guard to every root that is prepared. It prepares none itself.
import { trackGestures } from '../dom/gestures.js';
import { onEachRoot } from '../dom/roots.js';
import { addStyles } from '../dom/styles.js';
import { trackUserInput } from '../dom/user-input.js';
import { freeCopiesOnBack } from './native-state.js';
import { browser } from './senders/browser.js';
import { listenForPresses } from './steps.js';
import { trackUserActs } from './user-acts.js';
import styles from './styles.css';

onEachRoot((target, root) => {
  trackGestures(target);
  trackUserInput(target);
  trackUserActs(target);
  listenForPresses(target, root);
  if (target === root) return;
  browser.listen!(target as Window);
  freeCopiesOnBack(target as Window);
});
addStyles(styles);
