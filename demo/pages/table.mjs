// A small back office. Every request is answered at once.
import { amountOf } from '../layout.mjs';
import { addressIn, backOffice, FILTERS } from './table-markup.mjs';
import { WORDS } from './table-words.mjs';

const SAMPLES = [
  ['Alder & Finch Books', 303],
  ['Bluewick Ferries', 1240.5, { isStarred: true }],
  ['Copperpot Kitchens', 86.4],
  ['Dunmarrow Nurseries', 2975],
  ['Emberline Glassworks', 412.8],
  ['Fernhollow Dairy', 158, { isPaid: true }],
  ['Greyspar Instruments', 6420, { isPaid: true, isStarred: true }],
];
const FIRST_ID = 101;

const PAGE = {
  title: 'Table',
  lead: 'A small back office whose server answers at once. Under Open, double-click a row’s “Mark as paid”: the next row comes under the pointer, but only one invoice is paid.',
  head: `<link rel="stylesheet" href="/demo/table.css">
    <script src="/dist/app-buttons.locales.min.js"></script>
    <script src="/demo/scripts/table.js" defer></script>`,
};

const newInvoice = (id, values) => ({ isPaid: false, isStarred: false, ...values, id });
const samples = () =>
  SAMPLES.map(([customer, total, flags], index) =>
    newInvoice(FIRST_ID + index, { customer, total, ...flags }),
  );

function viewOf(query) {
  const oneOf = (known, name) =>
    Object.keys(known).find((key) => key === query.get(name)) ?? Object.keys(known)[0];
  return {
    show: oneOf(FILTERS, 'show'),
    lang: oneOf(WORDS, 'lang'),
    edit: Number(query.get('edit')),
  };
}

function back(view, kind, message, { ids = [], focus } = {}) {
  const text = WORDS[view.lang][message].replace('#', ids.join(', '));
  return { redirect: addressIn(view, '/table'), [kind]: text, focus };
}

export function table() {
  let invoices = samples();
  let nextId = FIRST_ID + SAMPLES.length;

  const shownIn = (view) => invoices.filter(FILTERS[view.show]);
  const find = (id) => invoices.find((invoice) => invoice.id === Number(id));

  function show({ query, token }) {
    const view = viewOf(query);
    const edited = find(view.edit);
    const body = backOffice({ invoices: shownIn(view), edited, view, token });
    return {
      page: { ...PAGE, body, language: view.lang, direction: WORDS[view.lang].direction },
      focus: query.get('focus'),
    };
  }

  /**
   * A route that changes one row's invoice, or the selected ones. Focus goes to that `button` of
   * the row, or of the row that takes its place.
   */
  const change =
    (message, apply, button) =>
    ({ id, fields, query }) => {
      const view = viewOf(query);
      const chosen = (id ? [id] : [...new Set(fields.getAll('ids[]'))]).map(find).filter(Boolean);
      if (!chosen.length) return back(view, 'error', 'missing');

      const index = shownIn(view).indexOf(chosen[0]);
      chosen.forEach(apply);
      const next = shownIn(view)[index] ?? shownIn(view).at(-1);
      const focus = next ? id && `${button}-${next.id}` : `show-${view.show}`;
      return back(view, 'notice', message, { ids: chosen.map(({ id }) => id), focus });
    };
  const set = (values) => (invoice) => Object.assign(invoice, values);
  const remove = (invoice) => (invoices = invoices.filter((each) => each !== invoice));

  function add(values) {
    invoices.push(newInvoice(nextId++, values));
    return invoices.at(-1);
  }

  /** Widens the filter if it would hide the invoice. */
  function saved(invoice, view, focus) {
    const show = FILTERS[view.show](invoice) ? view.show : 'all';
    return back({ ...view, show }, 'notice', 'didSave', { ids: [invoice.id], focus });
  }

  function save({ id, fields, query }) {
    const view = viewOf(query);
    const values = {
      customer: fields.get('customer')?.trim(),
      total: amountOf(fields.get('total')),
    };
    if (!values.customer || !values.total) return back(view, 'error', 'invalid');
    if (fields.get('as') === 'paid') values.isPaid = true;
    if (fields.get('as') === 'starred') values.isStarred = true;
    if (!id) return saved(add(values), view);
    if (!find(id)) return back(view, 'error', 'missing');
    return saved(Object.assign(find(id), values), { ...view, edit: '' }, `more-${id}`);
  }

  function duplicate({ id, query }) {
    if (!find(id)) return back(viewOf(query), 'error', 'missing');
    const { customer, total } = find(id);
    const copy = add({ customer, total });
    return saved(copy, viewOf(query), `more-${copy.id}`);
  }

  return {
    'GET /table': show,
    'POST /invoices': save,
    'PATCH /invoices/:id': save,
    'POST /invoices/:id/copies': duplicate,
    'PUT /invoices/:id/star': change('didStar', set({ isStarred: true }), 'star'),
    'DELETE /invoices/:id/star': change('didUnstar', set({ isStarred: false }), 'star'),
    'PUT /invoices/:id/paid': change('didPay', set({ isPaid: true }), 'pay'),
    'DELETE /invoices/:id/paid': change('didReopen', set({ isPaid: false }), 'pay'),
    'DELETE /invoices/:id': change('didDelete', remove, 'more'),
    'PUT /invoices/paid': change('didPay', set({ isPaid: true })),
    'DELETE /invoices': change('didDelete', remove),
    'PUT /invoices': ({ query }) => {
      invoices = samples();
      nextId = FIRST_ID + SAMPLES.length;
      return back({ ...viewOf(query), edit: '' }, 'notice', 'didRestore');
    },
  };
}
