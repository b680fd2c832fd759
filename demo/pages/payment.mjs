import { tokenField } from '../layout.mjs';
import { slowly } from '../slow.mjs';

const ALL = [
  { id: 1, brand: 'Visa', digits: '4242', expiry: '04/31' },
  { id: 2, brand: 'Mastercard', digits: '4444', expiry: '11/30' },
  { id: 3, brand: 'Amex', digits: '0005', expiry: '08/32' },
];

const nameOf = ({ brand, digits }) => `${brand} ${digits}`;

const choice = (card, index) => `
  <div class="choice">
    <label>
      <input type="radio" name="card" value="${card.id}" required ${index ? '' : 'checked'}>
      <span class="bank-card" data-brand="${card.brand}"></span>
      <span><strong>${nameOf(card)}</strong> <small>Expires ${card.expiry}</small></span>
    </label>
    <app-button-to action="/cards/${card.id}" method="delete" variant="secondary" size="small"
      aria-label="Remove ${nameOf(card)}" confirm-title="Remove ${nameOf(card)}?"
      confirm="You will no longer be able to pay with this card."
      confirm-label="Remove card" confirm-variant="danger">Remove</app-button-to>
  </div>`;

const RESTORE = `
  <p class="hint">Want your cards back?
    <app-button-to id="restore" action="/cards" method="put" appearance="inline">Restore them</app-button-to></p>`;

export function payment() {
  let cards = ALL;

  const page = (token) => ({
    title: 'Payment',
    lead: 'Pay is sent once, however often you press it. Remove asks first, and then sends a request of its own.',
    body: `
      <section class="card">
        <h2>Top up your balance</h2>
        <form id="payment" action="/payments" method="post">
          ${tokenField(token)}
          <fieldset>
            <legend>Pay with</legend>
            ${cards.map(choice).join('') || '<p class="hint">No cards are left.</p>'}
            ${cards === ALL ? '' : RESTORE}
          </fieldset>
          <label class="field">Amount in euros <input name="amount" type="number" min="1" required></label>
        </form>
        <app-button id="pay" form="payment" size="large" block>Pay now</app-button>
      </section>
      <p class="hint">Each Remove stands inside the payment form, and sends none of its fields.
        Pay stands outside the form, and Enter still presses it. No money moves.</p>`,
  });

  const back = (notice) => ({ redirect: '/payment', notice });
  return {
    'GET /payment': ({ token }) => ({ page: page(token) }),
    'POST /payments': ({ fields }) => {
      const card = cards.find(({ id }) => id === Number(fields.get('card')));
      return card
        ? slowly(back(`Paid ${fields.get('amount')} with ${nameOf(card)}.`))
        : back('Choose a card.');
    },
    'DELETE /cards/:id': ({ id }) => {
      cards = cards.filter((card) => card.id !== id);
      return back('Removed the card.');
    },
    'PUT /cards': () => {
      cards = ALL;
      return back('Restored the cards.');
    },
  };
}
