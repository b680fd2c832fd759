// For the Bootstrap and Tailwind pages. It runs before the package, while the markup is as written.
const live = document.querySelector('#live');

document.querySelector('pre').textContent = live.innerHTML
  .replace(/^ {8}/gm, '')
  .replaceAll('=""', '')
  .trim();

live.addEventListener('click', ({ target }) => {
  target.closest('app-button')?.busyUntil(new Promise((resolve) => setTimeout(resolve, 1500)));
});
