import { nearestHost } from './form-store.js';

/** Verbs that a form cannot send: they go as a POST with a `_method` field. */
export function isOverride(method: string | undefined): method is string {
  return method === 'put' || method === 'patch' || method === 'delete';
}

export function nativeMethod(method: string | undefined): string | undefined {
  return isOverride(method) ? 'post' : method;
}

/** The name of that field, for a form or a button in this place. */
export function methodFieldName(near: Node): string {
  return nearestHost(near)?.getAttribute('method-param')?.trim() || '_method';
}
