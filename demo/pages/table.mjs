const ALL = [101, 102, 103, 104];

const LEAD = 'All rows share one form, which stands in a form host and gets its token from there.';

export function table() {
  let invoices = ALL;

  const row = (id) => `
    <tr><th scope="row">Invoice ${id}</th><td>€${id * 3}.00</td><td>
      <app-button form="delete-invoice" formaction="/invoices/${id}" formmethod="delete"
        variant="danger" appearance="soft" size="small" aria-label="Delete invoice ${id}">Delete</app-button>
    </td></tr>`;

  const body = () => `
    <div class="card list"><table>
      <thead><tr><th>Invoice</th><th>Total</th><th>Action</th></tr></thead>
      <tbody>${invoices.map(row).join('')}</tbody>
    </table></div>
    <app-button-to id="restore" action="/invoices" method="put" variant="secondary">Restore all</app-button-to>
    <app-form-host><form id="delete-invoice" method="post"></form></app-form-host>`;

  return {
    'GET /table': () => ({ page: { title: 'Table', lead: LEAD, body: body() } }),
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
