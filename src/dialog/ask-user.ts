import { safely } from '../dom/nodes.js';
import { settings } from '../dom/settings.js';
import { askInDialog } from './dialog.js';

/** Asks a plain question about a button or a form, in the page's own dialog or else in ours. */
export async function askUser(message: string, button: HTMLElement): Promise<boolean> {
  const { confirm } = settings();
  if (confirm) return confirm(message, button);
  return (await askInDialog({ message }, button, () => !safely(button).isConnected)) === 'accepted';
}
