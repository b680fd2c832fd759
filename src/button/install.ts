// Importing this file gives every root that is prepared what the elements need, and the guard too.
import { onEachRoot } from '../dom/roots.js';
import { addStyles } from '../dom/styles.js';
import { keepTargetBusy } from '../guard/busy-until.js';
import { takeOver } from '../guard/copies.js';
import { supplyRequestWriting } from '../guard/request-writer.js';
import { supplyWrapperSteps } from '../guard/steps.js';
import { formWriting } from '../request/form-data.js';
import { passToControl, repeatControlEvents } from './element-events.js';
import { actOnPress, prepareClick, prepareSubmit } from './element-press.js';
import { listenForEnter, passToDefault } from './enter-key.js';
import { trackFocus } from './focus.js';
import { finishHeldPress, listenForHeldPresses } from './held-press.js';
import '../guard/install.js';
import styles from './styles/index.css';

supplyRequestWriting(formWriting);
supplyWrapperSteps({
  finishHeldPress,
  passToControl,
  passToDefault,
  prepareClick,
  prepareSubmit,
  actOnPress,
});
onEachRoot((target, root) => {
  takeOver(keepTargetBusy);
  listenForHeldPresses(target);
  listenForEnter(target);
  repeatControlEvents(target, root);
  trackFocus(target);
});
addStyles(styles);
