/* global demo */
// The guard page's script. It calls nothing of the package: the attribute does all the work.
const guardSwitch = document.querySelector('#switch');
const forms = document.querySelector('#forms');

function applySwitch() {
  forms.toggleAttribute('data-app-guard', guardSwitch.checked);
  document.querySelector('#markup').textContent = guardSwitch.checked
    ? '<div data-app-guard>'
    : '<div>';
  // The plain form loads the page anew.
  sessionStorage.guard = guardSwitch.checked ? 'on' : 'off';
}

guardSwitch.checked = sessionStorage.guard !== 'off';
guardSwitch.addEventListener('change', applySwitch);
applySwitch();

/** The server answers with the whole page, from which the counts are taken. */
async function send(form) {
  const body = new URLSearchParams(new FormData(form));
  const response = await fetch(form.action, { method: 'POST', body });
  if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  for (const id of ['comments', 'count', 'last']) {
    document.getElementById(id).textContent = page.getElementById(id).textContent;
  }
}

document.querySelector('#by-fetch').addEventListener('submit', (event) => {
  event.preventDefault();
  send(event.target).catch(({ message }) => demo.tell({ error: `Not posted. ${message}` }));
});
