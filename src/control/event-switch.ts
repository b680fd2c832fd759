import type { ReactiveController } from 'lit';
import { words } from '../core/attributes.js';
import { listen } from '../core/listeners.js';

/** Enables and disables an element on the `window` events in `enable-on` and `disable-on`. */
export function eventSwitch(element: Element): ReactiveController {
  let listening: AbortController | undefined;

  const refresh = (): void => {
    listening?.abort();
    listening = new AbortController();
    if (!element.isConnected) return;

    for (const attribute of ['enable-on', 'disable-on']) {
      const apply = (): boolean => element.toggleAttribute('disabled', attribute === 'disable-on');
      for (const type of words(element.getAttribute(attribute))) {
        listen(element.ownerDocument.defaultView, type, apply, listening.signal);
      }
    }
  };
  return { hostConnected: refresh, hostUpdated: refresh, hostDisconnected: refresh };
}
