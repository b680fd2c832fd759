const LEAD =
  'The last item is a POST with a token. It has no form around it, so it sits flat among the links.';

export function account() {
  let isLoggedIn = true;

  const body = () => `
    <nav class="card flat" aria-label="Account">
      <app-button href="/payment" variant="link">Billing</app-button>
      <app-button href="/table" variant="link">Invoices</app-button>
      <app-button-to id="session" action="${isLoggedIn ? '/logout' : '/login'}" variant="link">
        ${isLoggedIn ? 'Log out' : 'Log in'}
      </app-button-to>
    </nav>`;

  const setSession = (value, notice) => () => {
    isLoggedIn = value;
    return { redirect: '/account', notice };
  };
  return {
    'GET /account': () => ({ page: { title: 'Account', lead: LEAD, body: body() } }),
    'POST /logout': setSession(false, 'Logged out.'),
    'POST /login': setSession(true, 'Logged in.'),
  };
}
