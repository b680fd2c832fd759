// A page may load several copies of the package. One guard runs: the first that has the elements,
// or else the first.

export type KeepBusy = <T>(target: HTMLElement, promise: PromiseLike<T>) => Promise<T>;

/** On the global object: the `busyUntil` of the running copy. */
const RUNNING = Symbol.for('app-buttons.busyUntil');
/** On the global object, while the running copy has no elements: the function that retires it. */
const RETIRE = Symbol.for('app-buttons.retire');
const scope = globalThis as { [RUNNING]?: KeepBusy; [RETIRE]?: () => void };

/** A retired guard sees its requests to their end, and follows no new ones. */
export let isRetired = false;

export function runningKeepBusy(): KeepBusy | undefined {
  return scope[RUNNING];
}

/** For a copy with no elements. Says whether it is the one to run. */
export function runIfFirst(keepBusy: KeepBusy): boolean {
  if (scope[RUNNING]) return false;
  scope[RUNNING] = keepBusy;
  scope[RETIRE] = () => {
    isRetired = true;
    scope[RUNNING] = scope[RETIRE] = undefined;
  };
  return true;
}

/** For a copy with the elements, which only its own guard knows. */
export function takeOver(keepBusy: KeepBusy): void {
  scope[RETIRE]?.();
  // The guard that has just retired may be this copy's own.
  isRetired = false;
  scope[RUNNING] ??= keepBusy;
}
