/** Takes as long as the test's server holds its answer back. */
async function save(fields) {
  'use server';
  const body = new URLSearchParams({ by: fields.get('by') });
  await fetch(fields.get('store'), { method: 'POST', body });
}

export default async function Page({ searchParams }) {
  const { store } = await searchParams;
  return (
    <form action={save}>
      <input type="hidden" name="store" value={store} />
      <button name="by" value="native">
        Save
      </button>
      <app-button>
        <button className="app-button" type="submit" name="by" value="element">
          Save
        </button>
      </app-button>
      <button name="by" value="last">
        Finish
      </button>
    </form>
  );
}
