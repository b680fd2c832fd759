import { tokenField } from '../layout.mjs';

export function payment() {
  const cards = new Map([
    [1, 'Visa 4242'],
    [2, 'Mastercard 4444'],
    [3, 'Amex 0005'],
  ]);

  const card = ([id, name], index) => `
    <div class="row">
      <label><input type="radio" name="card" value="${id}" required ${index ? '' : 'checked'}> ${name}</label>
      <app-button-to action="/cards/${id}" method="delete" variant="ghost" size="small"
        aria-label="Remove ${name}" confirm="Remove ${name}?">Remove</app-button-to>
    </div>`;

  const body = (token) => `
    <p>Each Remove stands inside the payment form and sends only its own request. Pay stands outside the form, and Enter presses it.</p>
    <form id="payment" class="card" action="/payments" method="post">
      ${tokenField(token)}
      <fieldset><legend>Card</legend>${[...cards].map(card).join('') || 'No cards are left.'}</fieldset>
      <label class="field">Amount <input name="amount" type="number" min="1" required></label>
    </form>
    <div class="fixed-bar"><app-button id="pay" form="payment" size="large">Pay now</app-button></div>`;

  return {
    'GET /payment': ({ token }) => ({ page: { title: 'Payment', body: body(token) } }),
    'POST /payments': ({ fields }) => {
      const name = cards.get(Number(fields.get('card')));
      return {
        redirect: '/payment',
        notice: name ? `Paid ${fields.get('amount')} with ${name}.` : 'Choose a card.',
      };
    },
    'DELETE /cards/:id': ({ id }) => {
      cards.delete(id);
      return { redirect: '/payment', notice: 'Removed the card.' };
    },
  };
}
