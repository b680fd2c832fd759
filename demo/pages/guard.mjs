import { tokenField } from '../layout.mjs';

/** `work` holds a reply back, as a server at work would. */
export function guard(work) {
  const received = { orders: 0, comments: 0 };

  const tally = (name) => `
    <p class="tally"><label for="${name}">Requests at the server</label>
      <output id="${name}">${received[name]}</output></p>`;

  const page = (token) => ({
    title: 'Guard',
    lead: 'These are the page’s own native buttons. Double-click one, switch the guard off, and double-click it again.',
    head: '<script src="/demo/guard.js" defer></script>',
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
          <label class="field">Tickets <input name="tickets" type="number" min="1" value="2" required></label>
          <button id="order" class="own-button">Place order</button>
          ${tally('orders')}
        </form>
        <form id="by-fetch" class="card" action="/comments" method="post">
          <h2>A <code>fetch</code> form</h2>
          <p class="hint">A script sends it, and knows nothing of the guard.</p>
          ${tokenField(token)}
          <label class="field">Comment <input name="comment" value="Looks good" required></label>
          <input id="comment" class="own-button" type="submit" value="Post comment">
          ${tally('comments')}
        </form>
      </div>
      <p id="failure" role="alert"></p>
      <app-button-to id="reset" action="/tallies" method="delete" variant="secondary" size="small">Reset both counts</app-button-to>`,
  });

  const back = { redirect: '/guard' };
  const receive = (name) => () => {
    received[name]++;
    return work(back);
  };
  return {
    'GET /guard': ({ token }) => ({ page: page(token) }),
    'POST /orders': receive('orders'),
    'POST /comments': receive('comments'),
    'DELETE /tallies': () => {
      received.orders = received.comments = 0;
      return back;
    },
  };
}
