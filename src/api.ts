// What the entries export. Importing this file defines no tag and brings no integration.
import { AppButtonTo } from './elements/app-button-to.js';
import { AppButton } from './elements/app-button.js';
import { AppFormHost } from './elements/app-form-host.js';

export { AppButton, AppButtonTo, AppFormHost };
export { configure } from './core/settings.js';
export { busyUntil } from './interaction/any-target.js';
export type { CsrfToken, Labels, Settings } from './core/settings.js';
export type { AppBusyChangeEvent, AppErrorEvent, AppToggleEvent } from './core/events.js';

declare global {
  interface HTMLElementTagNameMap {
    'app-button': AppButton;
    'app-button-to': AppButtonTo;
    'app-form-host': AppFormHost;
  }
}
