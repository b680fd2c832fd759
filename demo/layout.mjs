const PAGES = {
  '/payment': 'Payment',
  '/guard': 'Guard',
  '/account': 'Account',
  '/table': 'Table',
  '/article': 'Article',
  '/busy': 'Busy and confirm',
  '/turbo': 'Turbo',
  '/htmx': 'htmx',
  '/demo/gallery/index.html': 'Gallery',
};

export function escape(text) {
  return String(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function tokenField(token) {
  return `<input type="hidden" name="authenticity_token" value="${token}">`;
}

export function euros(amount, language = 'en') {
  return amount.toLocaleString(language, { style: 'currency', currency: 'EUR' });
}

export const MOST_EUROS = 100_000;
/** The attributes of a field that `amountOf` reads. */
export const AMOUNT = `type="number" min="0.01" max="${MOST_EUROS}" step="0.01" required`;

/** A number field sends what was typed, which may be `1e3`. Gives nothing for a wrong amount. */
export function amountOf(text) {
  const amount = Math.round(Number(text) * 100) / 100;
  return amount > 0 && amount <= MOST_EUROS ? amount : undefined;
}

export function serverCard({ count, last }) {
  return `
      <h2>The server</h2>
      <p class="tally">Submissions received <strong id="count">${count}</strong></p>
      <h3>Last request</h3>
      <pre id="last">${escape(last)}</pre>`;
}

export function layout(page, state, { notice = '', error, focus }) {
  const {
    title,
    lead,
    body,
    head = '',
    language = 'en',
    direction = 'ltr',
    isGuarded = true,
  } = page;
  const links = Object.entries(PAGES).map(
    ([path, name]) =>
      `<a href="${path}" ${name === title ? 'aria-current="page"' : ''}>${name}</a>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="csrf-param" content="authenticity_token">
  <meta name="csrf-token" content="${state.token}">
  <title>${title} · app-buttons</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="/dist/app-buttons.css">
  <link rel="stylesheet" href="/demo/demo.css">
  <script src="/dist/app-buttons.min.js"></script>
  <script src="/demo/scripts/page.js" defer></script>
  ${head}
</head>
<body ${isGuarded ? 'data-app-guard' : ''}>
  <header><strong class="brand">app-buttons</strong><nav aria-label="Demos" data-turbo="false">${links.join('')}</nav></header>
  <main class="columns" data-focus="${escape(focus ?? '')}">
    <hgroup><h1>${title}</h1><p>${lead}</p></hgroup>
    <div lang="${language}" dir="${direction}">
      ${body}
      <p id="notice" class="notice ${error ? 'error' : ''}" role="status">${escape(error ?? notice)}</p>
    </div>
    <section id="server" class="card">${serverCard(state)}</section>
  </main>
  <app-form-host></app-form-host>
</body>
</html>`;
}
