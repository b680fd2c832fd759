import { rootOf, safely } from '../dom/nodes.js';
import { keepBusyUntil } from '../guard/busy-until.js';
import { wrapperOf } from '../guard/wrapper.js';
import { prepareRoot } from './roots.js';

/** Of several copies of the package on a page, only the one that defined the tags hears presses. */
const OF_FIRST_COPY = Symbol.for('app-buttons.busyUntil');
const scope = globalThis as { [OF_FIRST_COPY]?: typeof keepTargetBusy };

function keepTargetBusy<T>(target: HTMLElement, promise: PromiseLike<T>): Promise<T> {
  if (safely(target).isConnected) prepareRoot(rootOf(target));
  return keepBusyUntil(wrapperOf(target) ?? target, promise);
}

export function serveOtherCopies(): void {
  scope[OF_FIRST_COPY] ??= keepTargetBusy;
}

/**
 * Keeps a button busy, or a form guarded, until the promise settles. The target is a form, a native
 * button or one of the elements. The result settles as the promise does.
 */
export function busyUntil<T>(target: HTMLElement, promise: PromiseLike<T>): Promise<T> {
  if (!target || safely(target).nodeType !== Node.ELEMENT_NODE) {
    throw new TypeError(
      'app-buttons: busyUntil takes a form or a button first, and then a promise.',
    );
  }
  return (scope[OF_FIRST_COPY] ?? keepTargetBusy)(target, promise);
}
