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

export function layout({ title, lead, body, head = '' }, { token, count, last, notice }) {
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
  <meta name="csrf-token" content="${token}">
  <title>${title} · app-buttons</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="/dist/app-buttons.css">
  <link rel="stylesheet" href="/demo/demo.css">
  <script src="/dist/app-buttons.min.js"></script>
  ${head}
</head>
<body>
  <header><strong class="brand">app-buttons</strong><nav aria-label="Demos" data-turbo="false">${links.join('')}</nav></header>
  <main class="columns">
    <hgroup><h1>${title}</h1><p>${lead}</p></hgroup>
    <div>
      ${notice && `<p class="notice" role="status">${escape(notice)}</p>`}
      ${body}
    </div>
    <section class="card">
      <h2>The server</h2>
      <p class="tally">Submissions received <strong id="count">${count}</strong></p>
      <h3>Last request</h3>
      <pre id="last">${escape(last)}</pre>
    </section>
  </main>
  <app-form-host></app-form-host>
</body>
</html>`;
}
