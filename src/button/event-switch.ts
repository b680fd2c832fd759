import type { ReactiveController } from '@lit/reactive-element';
import { words } from '../dom/attributes.js';

/** Enables and disables an element on the `window` events in `enable-on` and `disable-on`. */
export function eventSwitch(element: Element): ReactiveController {
  let view: Window | null = null;
  let types: string[] = [];

  const onEvent = ({ type }: Event): void => {
    element.toggleAttribute('disabled', words(element.getAttribute('disable-on')).includes(type));
  };
  const listenAfresh = (): void => {
    for (const type of types) view?.removeEventListener(type, onEvent, true);
    view = element.isConnected ? element.ownerDocument.defaultView : null;
    types = ['enable-on', 'disable-on'].flatMap((name) => words(element.getAttribute(name)));
    for (const type of types) view?.addEventListener(type, onEvent, true);
  };
  return { hostConnected: listenAfresh, hostUpdated: listenAfresh, hostDisconnected: listenAfresh };
}
