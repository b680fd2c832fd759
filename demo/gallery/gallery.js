/* global EXAMPLES, SPRITE, withIcons */
const root = document.documentElement;

/** The index's list for a group of examples, which is added when first asked for. */
function listFor(group) {
  const index = document.querySelector('#index');
  const find = () => index.querySelector(`[aria-label="${group}"]`);
  if (!find()) {
    const markup = `<div><strong>${group}</strong><ul aria-label="${group}"></ul></div>`;
    index.insertAdjacentHTML('beforeend', markup);
  }
  return find();
}

function addToIndex(group, title, id) {
  const name = title.replace(/^Recipe: (.)/, (_, initial) => initial.toUpperCase());
  listFor(group).insertAdjacentHTML(
    'beforeend',
    `<li><app-button href="#${id}" variant="ghost" size="small" block>${name}</app-button></li>`,
  );
}

addToIndex('Looks', 'Playground', 'playground');
document.body.insertAdjacentHTML('beforeend', SPRITE);
for (const { group, title, markup } of EXAMPLES) {
  const section = document.querySelector('template').content.firstElementChild.cloneNode(true);
  section.id = title.toLowerCase().replaceAll("'", '').replace(/\W+/g, '-');
  section.querySelector('h2').textContent = title;
  section.querySelector('.live').innerHTML = markup;
  section.querySelector('pre').textContent = withIcons(markup);
  section.querySelector('.source > app-button').ariaLabel = `Copy: ${title}`;
  document.querySelector('#to-index').before(section);
  addToIndex(group, title, section.id);
}

for (const button of document.querySelectorAll('.source > app-button')) {
  button.addEventListener('click', async () => {
    await navigator.clipboard.writeText(button.nextElementSibling.textContent);
    button.textContent = 'Copied';
  });
  button.addEventListener('focusout', () => (button.textContent = 'Copy'));
}

// Markup scrolls and never wraps, so a keyboard must be able to reach what does not fit.
const scrollWatcher = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
    else target.removeAttribute('tabindex');
  }
});
for (const source of document.querySelectorAll('pre')) scrollWatcher.observe(source);

// The recipe's dialog comes back, as nothing here opens it.
const dialog = document.querySelector('.live dialog');
dialog.addEventListener('close', () => dialog.show());
// Firefox and Safari would stop at the dialog itself, which here is only a frame.
dialog.tabIndex = -1;

// Opened as a file, the gallery points to where `npm start` serves the demo.
if (location.protocol === 'file:') document.querySelector('#demo').href = 'http://127.0.0.1:3000/';

const dark = document.querySelector('#dark');
dark.pressed = matchMedia('(prefers-color-scheme: dark)').matches;
dark.addEventListener('app-toggle', ({ detail }) => {
  root.style.colorScheme = detail.pressed ? 'dark' : 'light';
});
document.querySelector('#rtl').addEventListener('app-toggle', ({ detail }) => {
  root.dir = detail.pressed ? 'rtl' : 'ltr';
});

// The gallery has no server to send to.
document.addEventListener('submit', (event) => event.preventDefault());
