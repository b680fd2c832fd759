/** Puts a script's exports on the global `AppButtons`. Those of an earlier script stay. */
export function expose(exported: object): void {
  // Assigned, not declared, so that it is global under `type="module"` too.
  const scope = globalThis as { AppButtons?: object };
  scope.AppButtons = Object.assign(scope.AppButtons ?? {}, { ...exported, ...scope.AppButtons });
}
