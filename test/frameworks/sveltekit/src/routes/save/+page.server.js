export const actions = {
  /** Takes as long as the test's server holds its answer back. */
  async default({ request, url }) {
    const body = new URLSearchParams({ by: (await request.formData()).get('by') });
    await fetch(url.searchParams.get('store'), { method: 'POST', body });
  },
};
