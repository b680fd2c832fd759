import { settings } from '../core/settings.js';
import { confirmInDialog } from './confirm-dialog.js';

/** Asks a plain question about a button or a form, in the page's own dialog or else in ours. */
export async function askUser(message: string, button: HTMLElement): Promise<boolean> {
  return (settings().confirm ?? confirmInDialog)(message, button);
}
