import { AMOUNT, amountOf, euros, MOST_EUROS, tokenField } from '../layout.mjs';

const ALL = [
  { id: 1, brand: 'Visa', digits: '4242', expiry: '04/31' },
  { id: 2, brand: 'Mastercard', digits: '4444', expiry: '11/30' },
  { id: 3, brand: 'Amex', digits: '0005', expiry: '08/32' },
];

const nameOf = ({ brand, digits }) => `${brand} ${digits}`;

const choice = (card, isChosen) => `
  <div class="choice">
    <label>
      <input id="card-${card.id}" type="radio" name="card" value="${card.id}" required data-draft
        ${isChosen ? 'checked' : ''}>
      <span class="bank-card" data-brand="${card.brand}"></span>
      <span><strong>${nameOf(card)}</strong> <small>Expires ${card.expiry}</small></span>
    </label>
    <app-button-to id="remove-${card.id}" action="/cards/${card.id}" method="delete" variant="secondary" size="small"
      aria-label="Remove ${nameOf(card)}" confirm-title="Remove ${nameOf(card)}?"
      confirm="You will no longer be able to pay with this card."
      confirm-label="Remove card" confirm-variant="danger">Remove</app-button-to>
  </div>`;

const RESTORE = `
  <p class="hint">Want your cards back?
    <app-button-to id="restore" action="/cards" method="put" appearance="inline">Restore them</app-button-to></p>`;

export function payment(work) {
  let cards = ALL;
  let lastUsed;
  const preferred = () => (cards.includes(lastUsed) ? lastUsed : cards[0]);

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
            ${cards.map((card) => choice(card, card === preferred())).join('') || '<p id="no-cards" class="hint">No cards are left.</p>'}
            ${cards === ALL ? '' : RESTORE}
          </fieldset>
          <label class="field">Amount in euros <input id="amount" name="amount" ${AMOUNT} data-draft></label>
        </form>
        <app-button id="pay" form="payment" size="large" block
          ${cards.length ? '' : 'soft-disabled aria-describedby="no-cards"'}>Pay now</app-button>
      </section>
      <p class="hint">Each Remove stands inside the payment form, and sends none of its fields.
        Pay stands outside the form, and Enter still presses it. No money moves.</p>`,
  });

  const back = (flash) => ({ redirect: '/payment', ...flash });
  return {
    'GET /payment': ({ token }) => ({ page: page(token) }),
    'POST /payments': ({ fields }) => {
      const card = cards.find(({ id }) => id === Number(fields.get('card')));
      const amount = amountOf(fields.get('amount'));
      if (!card) return back({ error: 'Nothing was paid. Choose a card.' });
      if (!amount) return back({ error: `Nothing was paid. Enter €0.01 to ${euros(MOST_EUROS)}.` });
      lastUsed = card;
      return work(back({ notice: `Paid ${euros(amount)} with ${nameOf(card)}.` }));
    },
    'DELETE /cards/:id': ({ id }) => {
      const index = cards.findIndex((card) => card.id === id);
      if (index < 0) return back({ error: 'That card was already removed.' });
      const notice = `Removed ${nameOf(cards[index])}.`;
      cards = cards.toSpliced(index, 1);
      const next = cards[index] ?? cards.at(-1);
      return back({ notice, focus: next ? `remove-${next.id}` : 'restore' });
    },
    'PUT /cards': () => {
      cards = ALL;
      return back({ notice: 'Restored the cards.', focus: 'amount' });
    },
  };
}
