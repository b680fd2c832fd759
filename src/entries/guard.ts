import { warnAboutRoots } from '../development/page-warnings.js';
import { prepareRoot } from '../dom/roots.js';
import { addStyles } from '../dom/styles.js';
import { keepTargetBusy } from '../guard/busy-until.js';
import { runIfFirst } from '../guard/copies.js';
import '../guard/install.js';
import styles from '../dialog/plain-buttons.css';

export { configure } from '../dom/settings.js';
export { busyUntil } from '../guard/busy-until.js';
export type { AppBusyChangeEvent } from '../dom/events.js';
export type { Labels, Settings } from '../dom/settings.js';

addStyles(styles);
if (DEVELOPMENT) warnAboutRoots();
if (typeof document !== 'undefined' && runIfFirst(keepTargetBusy)) prepareRoot(document);
