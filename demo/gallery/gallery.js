/* global EXAMPLES, SPRITE */
const root = document.documentElement;

document.body.insertAdjacentHTML('beforeend', SPRITE);
for (const { title, markup, layout = 'actions' } of EXAMPLES) {
  const section = document.querySelector('template').content.cloneNode(true);
  section.querySelector('h2').textContent = title;
  section.querySelector('.live').classList.add(layout);
  section.querySelector('.live').innerHTML = markup;
  section.querySelector('pre').textContent = markup;
  section.querySelector('.source > app-button').ariaLabel = `Copy: ${title}`;
  document.querySelector('main').append(section);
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
