// The first script of every test page: it reports what the page logs or throws, and what turns busy.
{
  const page = window.frameElement?.testPage;
  const text = (value) => value?.message ?? String(value);
  console.error = (first) => page?.errors.push(text(first));
  console.warn = (first) => page?.warnings.push(text(first));
  addEventListener(
    'app-busy-change',
    ({ target, detail }) => detail.busy && page?.wereBusy.add(target),
    true,
  );
  addEventListener('mousedown', ({ detail }) => page?.clickCounts.push(detail), true);
  addEventListener('error', (event) => page?.errors.push(event.message));
  addEventListener('unhandledrejection', (event) => page?.errors.push(text(event.reason)));
  addEventListener('securitypolicyviolation', (event) =>
    page?.errors.push(`CSP: ${event.violatedDirective}`),
  );
}
