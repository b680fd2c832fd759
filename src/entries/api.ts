// What the entries export. Importing this file defines no tag and brings no integration.
import { AppButtonTo } from '../button-to/app-button-to.js';
import { AppFormHost } from '../button-to/app-form-host.js';
import { AppButton } from '../button/app-button.js';
import { warnAboutRoots } from '../development/page-warnings.js';
import { warnAboutElements } from '../development/warnings.js';
import '../button/install.js';

if (DEVELOPMENT) {
  warnAboutRoots();
  warnAboutElements();
}

export { AppButton, AppButtonTo, AppFormHost };
export { configure } from '../dom/settings.js';
export { busyUntil } from '../guard/busy-until.js';
export type { CsrfToken, Labels, Settings } from '../dom/settings.js';
export type { AppBusyChangeEvent, AppErrorEvent, AppToggleEvent } from '../dom/events.js';

declare global {
  interface HTMLElementTagNameMap {
    'app-button': AppButton;
    'app-button-to': AppButtonTo;
    'app-form-host': AppFormHost;
  }
}
