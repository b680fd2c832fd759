// The back office's HTML. Every address carries the `view`: filter, language and edited invoice.
import { AMOUNT, escape, euros, tokenField } from '../layout.mjs';
import { WORDS } from './table-words.mjs';

export const FILTERS = {
  open: ({ isPaid }) => !isPaid,
  paid: ({ isPaid }) => isPaid,
  starred: ({ isStarred }) => isStarred,
  all: () => true,
};

export const addressIn = (view, path) =>
  `${path}?${new URLSearchParams(Object.entries(view).filter(([, value]) => value))}`;
const href = (view, path) => escape(addressIn(view, path));

const STROKE =
  'stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"';
const STAR = 'm12 3 2.8 5.8 6.2.9-4.5 4.4 1 6.3-5.5-3-5.5 3 1-6.3L3 9.7l6.2-.9z';
const symbol = (id, path, fill = 'none') =>
  `<symbol id="${id}" viewBox="0 0 24 24"><path d="${path}" fill="${fill}" ${STROKE}/></symbol>`;
const SPRITE = `<svg style="display: none">
  ${symbol('star', STAR)}
  ${symbol('star-filled', STAR, 'currentColor')}
  ${symbol('check', 'm4 13 5 5L20 7')}
  ${symbol('undo', 'M9 4 4 9l5 5M4 9h10a5.5 5.5 0 0 1 0 11h-3')}
  ${symbol('dots', [4, 11, 18].map((x) => `M${x} 12a1 1 0 0 0 2 0a1 1 0 0 0-2 0`).join(''))}
</svg>`;

function languageMenu(view, words) {
  const items = Object.entries(WORDS).map(
    ([lang, { name }]) => `
      <app-button-to action="${href({ ...view, lang }, '/table')}" method="get" lang="${lang}"
        ${lang === view.lang ? 'aria-current="true"' : ''}>${name}</app-button-to>`,
  );
  return `
    <app-button id="language" type="button" popovertarget="languages" variant="ghost" size="small" caret
      aria-label="${words.name}: ${words.language}">${words.name}</app-button>
    <div id="languages" class="app-button-menu" popover>${items.join('')}</div>`;
}

function filter(view, words) {
  const segments = Object.keys(FILTERS).map(
    (show) => `
      <label class="app-button" data-variant="secondary" data-size="small">
        <input id="show-${show}" type="radio" name="show" value="${show}" ${show === view.show ? 'checked' : ''}>
        ${words[show]}
      </label>`,
  );
  return `
    <form id="filter" action="/table" autocomplete="off">
      <div class="app-button-group" role="radiogroup" aria-label="${words.show}">${segments.join('')}</div>
      <input type="hidden" name="lang" value="${view.lang}">
      ${view.edit ? `<input type="hidden" name="edit" value="${view.edit}">` : ''}
    </form>`;
}

function bulkActions(view, words, token) {
  return `
    <form id="bulk" class="bulk" action="${href(view, '/invoices/paid')}" method="post">
      ${tokenField(token)}
      <label><input id="select-all" type="checkbox"> ${words.selectAll}</label>
      <span id="selected" role="status" data-text="${words.selected}"></span>
      <div class="actions">
        <app-button id="pay-selected" formmethod="put" variant="secondary" size="small"
          soft-disabled aria-describedby="selected">${words.pay}</app-button>
        <app-button id="delete-selected" formaction="${href(view, '/invoices')}" formmethod="delete"
          variant="danger" appearance="soft" size="small" soft-disabled aria-describedby="selected"
          confirm="${words.warning}" confirm-label="${words.delete}"
          data-one="${words.askOne}" data-many="${words.askMany}">${words.delete}</app-button>
      </div>
    </form>`;
}

function row({ id, customer, total, isPaid, isStarred }, view, words) {
  const name = words.invoice.replace('#', id);
  const action = (path) => `action="${href(view, `/invoices/${id}${path}`)}"`;
  const iconOnly = (icon, label) =>
    `icon="${icon}" tooltip="${label}" aria-label="${label}: ${name}" variant="ghost" size="small"`;
  return `
    <tr id="invoice-${id}">
      <td><input id="select-${id}" type="checkbox" form="bulk" name="ids[]" value="${id}" data-draft
        aria-label="${words.select}: ${name}"></td>
      <th scope="row"><bdi>${escape(customer)}</bdi>
        <small>${name} <span class="status ${isPaid ? 'paid' : ''}">${isPaid ? words.paid : words.open}</span></small></th>
      <td class="total">${euros(total, view.lang)}</td>
      <td class="row-actions">
        <app-button-to id="star-${id}" ${action('/star')} method="${isStarred ? 'delete' : 'put'}"
          aria-pressed="${isStarred}" ${iconOnly(isStarred ? 'star-filled' : 'star', words.star)}></app-button-to>
        <app-button-to id="pay-${id}" ${action('/paid')} method="${isPaid ? 'delete' : 'put'}"
          ${isPaid ? iconOnly('undo', words.reopen) : iconOnly('check', words.pay)}></app-button-to>
        <app-button id="more-${id}" type="button" popovertarget="menu-${id}" ${iconOnly('dots', words.more)}></app-button>
        <div id="menu-${id}" class="app-button-menu" popover>
          <app-button href="${href({ ...view, edit: id, focus: `customer-${id}` }, '/table')}">${words.edit}</app-button>
          <app-button-to ${action('/copies')}>${words.copy}</app-button-to>
          <hr>
          <app-button-to ${action('')} method="delete" variant="danger" confirm="${words.warning}"
            confirm-title="${words.askInvoice.replace('#', id)}" confirm-label="${words.delete}">${words.delete}</app-button-to>
        </div>
      </td>
    </tr>`;
}

function rows(invoices, view, words) {
  const headings = [words.select, words.customer, words.total, words.actions];
  return `
    <table class="invoices" aria-labelledby="invoices">
      <thead class="unseen"><tr>${headings.map((text) => `<th>${text}</th>`).join('')}</tr></thead>
      <tbody>${invoices.map((invoice) => row(invoice, view, words)).join('')}</tbody>
    </table>`;
}

function editor({ id, customer = '', total = '' } = {}, view, words, token) {
  return `
    <form id="editor" class="card" action="${href(view, id ? `/invoices/${id}` : '/invoices')}" method="post">
      <h2>${id ? words.invoice.replace('#', id) : words.new}</h2>
      ${tokenField(token)}
      ${id ? '<input type="hidden" name="_method" value="patch">' : ''}
      <div class="pair">
        <label class="field">${words.customer}
          <input id="customer-${id ?? 'new'}" name="customer" value="${escape(customer)}" required data-draft></label>
        <label class="field">${words.amount}
          <input id="total-${id ?? 'new'}" name="total" value="${total && total.toFixed(2)}" ${AMOUNT} data-draft></label>
      </div>
      <div class="actions">
        <div class="app-button-group">
          <app-button id="save">${words.save}</app-button>
          <app-button id="save-more" type="button" popovertarget="ways-to-save" caret tooltip="${words.waysToSave}"></app-button>
        </div>
        <div id="ways-to-save" class="app-button-menu" popover>
          <app-button name="as" value="paid">${words.savePaid}</app-button>
          <app-button name="as" value="starred">${words.saveStarred}</app-button>
        </div>
        ${id ? `<app-button id="cancel" href="${href({ ...view, edit: '', focus: `more-${id}` }, '/table')}" variant="ghost">${words.cancel}</app-button>` : ''}
      </div>
    </form>`;
}

export function backOffice({ invoices, edited, view, token }) {
  const words = WORDS[view.lang];
  const list = invoices.length
    ? bulkActions(view, words, token) + rows(invoices, view, words)
    : `<p class="hint">${words.none}</p>`;
  return `
    ${SPRITE}
    <section class="card office">
      <div class="office-title"><h2 id="invoices">${words.invoices}</h2>${languageMenu(view, words)}</div>
      ${filter(view, words)}
      ${list}
    </section>
    ${editor(edited, view, words, token)}
    <app-button-to id="restore" action="${href(view, '/invoices')}" method="put" variant="secondary"
      size="small">${words.restore}</app-button-to>`;
}
