const ALL = [101, 102, 103, 104];

export function table() {
  let invoices = ALL;

  const row = (id) => `
    <tr><th scope="row">Invoice ${id}</th><td>€${id * 3}.00</td><td>
      <app-button form="delete-invoice" formaction="/invoices/${id}" formmethod="delete"
        variant="danger" size="small" aria-label="Delete invoice ${id}">Delete</app-button>
    </td></tr>`;

  const body = () => `
    <p>All rows share one form, which stands in a form host and gets its token from there.</p>
    <table class="card">
      <thead><tr><th>Invoice</th><th>Total</th><th>Action</th></tr></thead>
      <tbody>${invoices.map(row).join('')}</tbody>
    </table>
    <app-button-to id="restore" action="/invoices" method="put" variant="secondary">Restore all</app-button-to>
    <app-form-host><form id="delete-invoice" method="post"></form></app-form-host>`;

  return {
    'GET /table': () => ({ page: { title: 'Table', body: body() } }),
    'DELETE /invoices/:id': ({ id }) => {
      invoices = invoices.filter((each) => each !== id);
      return { redirect: '/table', notice: `Deleted invoice ${id}.` };
    },
    'PUT /invoices': () => {
      invoices = ALL;
      return { redirect: '/table', notice: 'Restored the invoices.' };
    },
  };
}
