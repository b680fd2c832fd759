import { escape, tokenField } from '../layout.mjs';

/** `work` holds a reply back, as a server at work would. */
export function guard(work) {
  const received = { orders: 0, comments: 0 };
  const typed = { tickets: '2', comment: 'Looks good' };

  const tally = (name) => `
    <p class="tally"><label for="${name}">Requests at the server</label>
      <output id="${name}">${received[name]}</output></p>`;

  const page = (token) => ({
    title: 'Guard',
    lead: 'These are the page’s own native buttons. Double-click one, switch the guard off, and double-click it again.',
    isGuarded: false,
    head: '<script src="/demo/scripts/guard.js" defer></script>',
    body: `
      <div class="card setting">
        <label><input id="switch" type="checkbox" role="switch" checked autocomplete="off"> Guard these forms</label>
        <code id="markup"></code>
      </div>
      <div id="forms" class="pair" data-app-guard>
        <form class="card" action="/orders" method="post">
          <h2>A plain form</h2>
          <p class="hint">The browser sends it, and loads the next page.</p>
          ${tokenField(token)}
          <label class="field">Tickets <input id="tickets" name="tickets" type="number" min="1" value="${escape(typed.tickets)}" required data-draft></label>
          <button id="order" class="own-button">Place order</button>
          ${tally('orders')}
        </form>
        <form id="by-fetch" class="card" action="/comments" method="post">
          <h2>A <code>fetch</code> form</h2>
          <p class="hint">A script sends it, and knows nothing of the guard.</p>
          ${tokenField(token)}
          <label class="field">Comment <input id="text" name="comment" value="${escape(typed.comment)}" required data-draft></label>
          <input id="comment" class="own-button" type="submit" value="Post comment">
          ${tally('comments')}
        </form>
      </div>
      <app-button-to id="reset" action="/tallies" method="delete" variant="secondary" size="small">Reset these two counts</app-button-to>`,
  });

  const back = { redirect: '/guard' };
  const receive =
    (name, field) =>
    ({ fields }) => {
      received[name]++;
      typed[field] = fields.get(field);
      return work(back);
    };
  return {
    'GET /guard': ({ token }) => ({ page: page(token) }),
    'POST /orders': receive('orders', 'tickets'),
    'POST /comments': receive('comments', 'comment'),
    'DELETE /tallies': () => {
      received.orders = received.comments = 0;
      return back;
    },
  };
}
