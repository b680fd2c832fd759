/* global EXAMPLES, SPRITE */
const root = document.documentElement;

document.body.insertAdjacentHTML('beforeend', SPRITE);
for (const { title, markup } of EXAMPLES) {
  const section = document.querySelector('template').content.cloneNode(true);
  section.querySelector('h2').textContent = title;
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
