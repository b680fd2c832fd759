type Method = (...values: unknown[]) => unknown;

/** For each wrapper that has been taken away, the method that it stood for. */
const retired = new WeakMap<object, Method>();

/**
 * Sends the calls of a method through `around`, until the returned function is called. If the page
 * has wrapped the method meanwhile, its wrapper stays, and ours only hands calls on.
 */
export function wrapMethod<Target>(
  owner: object,
  name: string,
  around: (call: () => unknown, target: Target, values: unknown[]) => unknown,
): () => void {
  const methods = owner as Record<string, Method>;
  const original = methods[name];
  if (!original) return () => {};

  // A proxy keeps the name and the members of the function.
  const wrapper: Method = new Proxy(original, {
    apply(_, target: Target, values: unknown[]) {
      const call = (): unknown => Reflect.apply(original, target, values);
      return retired.has(wrapper) ? call() : around(call, target, values);
    },
  });
  // Not an assignment, which throws where a page has frozen the method.
  Reflect.set(methods, name, wrapper);

  return () => {
    retired.set(wrapper, original);
    let method = methods[name]!;
    while (retired.has(method)) method = retired.get(method)!;
    if (method !== methods[name]) Reflect.set(methods, name, method);
  };
}
